package org.baton.diagram.network;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.baton.engine.plane.PacketPath;
import org.baton.engine.plane.PlaneEntry;
import org.baton.engine.plane.UserPlane;
import org.baton.engine.trace.Lifeline;
import org.baton.engine.trace.Role;
import org.baton.engine.trace.Snapshot;
import org.baton.engine.value.Atom;
import org.baton.engine.value.Group;
import org.baton.engine.value.Value;
import org.baton.lang.Vocabulary;
import org.baton.model.Lifetime;
import org.eclipse.jdt.annotation.Nullable;

/** The tunnels and the packets of one bearer at one moment. */
final class Traffic {
    /** Packets pass from one node to the next. */
    record Hop(Flow flow, String from, String to) {}

    /** @param held whether the node at its far end has the TEID or GRE key */
    record Tunnel(Flow flow, String id, boolean held) {}

    /** Packets get no further than this node. */
    record Halt(Flow flow, String node, PacketPath.End end) {}

    private final Snapshot snapshot;
    private final Map<String, PlaneEntry> byIn = new HashMap<>();
    private final Set<String> forwarding = new HashSet<>();
    /** A tunnel may end where forwarded packets arrive too. */
    private final Set<String> direct = new HashSet<>();

    private final Set<Hop> hops = new LinkedHashSet<>();
    private final Set<Halt> halts = new LinkedHashSet<>();
    private final Map<Link, Set<Tunnel>> tunnels = new LinkedHashMap<>();

    Traffic(Vocabulary vocabulary, Snapshot snapshot, UserPlane plane, String bearer) {
        this.snapshot = snapshot;
        List<PlaneEntry> entries = plane.entries().stream()
                .filter(entry -> entry.bearer().equals(bearer) || entry.bearer().isEmpty())
                .toList();
        plane.entries().forEach(entry -> byIn.putIfAbsent(entry.in().text(), entry));
        Set<Group> temporary = temporaryRecords(vocabulary);
        for (PlaneEntry entry : entries) {
            markForwarding(entry.forwardTo());
            // Before any node forwards into it, a forwarding tunnel shows by not being meant to last.
            if (!entry.uplink() && temporary.contains(entry.fields())) {
                markForwarding(entry.in());
            }
        }
        plane.copies(bearer, false).stream().filter(path -> !path.forwarded()).forEach(path -> path.hops()
                .forEach(hop -> direct.add(hop.text())));
        for (PlaneEntry entry : entries) {
            noteTunnel(entry, entry.out(), false);
            noteTunnel(entry, entry.forwardTo(), true);
        }
        plane.copies(bearer, false).forEach(path -> notePath(path, Flow.DOWNLINK));
        plane.copies(bearer, true).forEach(path -> notePath(path, Flow.UPLINK));
    }

    Set<Hop> hops() {
        return hops;
    }

    Set<Halt> halts() {
        return halts;
    }

    Map<Link, Set<Tunnel>> tunnels() {
        return tunnels;
    }

    private Set<Group> temporaryRecords(Vocabulary vocabulary) {
        Set<Group> records = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Lifeline node : snapshot.lifelines()) {
            for (Role role : node.roles()) {
                Group context = snapshot.of(role);
                context.keys().stream()
                        .filter(name -> vocabulary.lifetime(name) == Lifetime.TEMPORARY)
                        .forEach(name -> collect(context.get(name), records));
            }
        }
        return records;
    }

    private static void collect(@Nullable Value value, Set<Group> records) {
        if (value instanceof Group group) {
            records.add(group);
            group.keys().forEach(key -> collect(group.get(key), records));
        }
    }

    /** A forwarding tunnel goes on for as long as its packets are passed into further tunnels. */
    private void markForwarding(@Nullable Atom start) {
        Atom endpoint = start;
        while (endpoint != null && endpoint.isEndpoint() && forwarding.add(endpoint.text())) {
            PlaneEntry next = byIn.get(endpoint.text());
            endpoint = next == null ? null : next.out();
        }
    }

    private void noteTunnel(PlaneEntry from, @Nullable Atom to, boolean forwards) {
        if (to == null || !to.isEndpoint()) {
            return;
        }
        Flow plain = from.uplink() ? Flow.UPLINK : Flow.DOWNLINK;
        Flow flow = !forwards && direct.contains(to.text()) ? plain : flow(to, plain);
        for (Lifeline node : snapshot.lifelines()) {
            if (node.address().equals(to.address()) && !node.id().equals(from.node())) {
                tunnels.computeIfAbsent(Link.of(from.node(), node.id()), it -> new LinkedHashSet<>())
                        .add(new Tunnel(flow, to.id(), byIn.containsKey(to.text())));
            }
        }
    }

    private void notePath(PacketPath path, Flow direction) {
        List<String> nodes = path.nodes();
        for (int i = 1; i < nodes.size(); i++) {
            Flow flow = path.forwarded() ? flow(path.hops().get(i - 1), direction) : direction;
            hops.add(new Hop(flow, nodes.get(i - 1), nodes.get(i)));
        }
        if (!path.arrives()) {
            halts.add(new Halt(direction, nodes.get(nodes.size() - 1), path.end()));
        }
    }

    private Flow flow(Atom endpoint, Flow otherwise) {
        return forwarding.contains(endpoint.text()) ? Flow.FORWARDING : otherwise;
    }
}
