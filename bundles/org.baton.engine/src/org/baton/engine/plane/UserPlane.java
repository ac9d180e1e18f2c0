package org.baton.engine.plane;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.baton.engine.trace.Snapshot;
import org.baton.engine.value.Atom;
import org.eclipse.jdt.annotation.Nullable;

/** Follows packets through the entries of one snapshot. A hop resolves by endpoint or channel, never by role. */
public final class UserPlane {
    private static final Comparator<String> BY_NUMBER =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    private final List<PlaneEntry> entries;
    private final Map<String, List<PlaneEntry>> byIn = new HashMap<>();

    public UserPlane(Snapshot snapshot) {
        entries = List.copyOf(PlaneEntry.in(snapshot));
        for (PlaneEntry entry : entries) {
            byIn.computeIfAbsent(entry.in().text(), it -> new ArrayList<>()).add(entry);
        }
    }

    public List<PlaneEntry> entries() {
        return entries;
    }

    /** The bearers into which packets can enter, the default one first. */
    public List<String> bearers() {
        Set<String> bearers = new TreeSet<>(BY_NUMBER);
        for (PlaneEntry entry : entries) {
            if (entry.in().kind() == Atom.Kind.EDGE) {
                bearers.add(entry.bearer());
            }
        }
        return List.copyOf(bearers);
    }

    /** Of the default bearer. */
    public PacketPath downlink() {
        return bearers().stream().findFirst().map(this::downlink).orElse(PacketPath.NONE);
    }

    /** Of the default bearer. */
    public PacketPath uplink() {
        return bearers().stream().findFirst().map(this::uplink).orElse(PacketPath.NONE);
    }

    public PacketPath downlink(String bearer) {
        return shown(copies(bearer, false));
    }

    public PacketPath uplink(String bearer) {
        return shown(copies(bearer, true));
    }

    /** The path of each copy of a packet: more than one where a node duplicates, the delivered copy first. */
    public List<PacketPath> copies(String bearer, boolean uplink) {
        List<PacketPath> paths = new ArrayList<>();
        for (PlaneEntry entry : entries) {
            if (entry.in().kind() == Atom.Kind.EDGE
                    && entry.uplink() == uplink
                    && entry.bearer().equals(bearer)) {
                follow(entry, new Packet(entry.node()), paths);
                break;
            }
        }
        return paths;
    }

    /** A copy that arrives, else the forwarded one. */
    private static PacketPath shown(List<PacketPath> copies) {
        return copies.stream()
                .filter(PacketPath::arrives)
                .findFirst()
                .orElse(copies.isEmpty() ? PacketPath.NONE : copies.get(copies.size() - 1));
    }

    private void follow(PlaneEntry entry, Packet packet, List<PacketPath> paths) {
        if (!packet.enters(entry)) {
            paths.add(packet.ended(PacketPath.End.DROPPED));
            return;
        }
        switch (entry.action()) {
            case "deliver" -> send(entry, entry.out(), packet, paths);
            case "forward" -> send(entry, entry.forwardTo(), packet.forwarded(), paths);
            case "duplicate" -> {
                send(entry, entry.out(), packet.copy(), paths);
                send(entry, entry.forwardTo(), packet.forwarded(), paths);
            }
            case "buffer" -> paths.add(packet.ended(PacketPath.End.BUFFERED));
            default -> paths.add(packet.ended(PacketPath.End.DROPPED));
        }
    }

    private void send(PlaneEntry from, @Nullable Atom to, Packet packet, List<PacketPath> paths) {
        if (to != null && to.kind() == Atom.Kind.EDGE) {
            paths.add(packet.ended(PacketPath.End.ARRIVED));
            return;
        }
        PlaneEntry next = to == null ? null : receiver(from, to);
        if (next == null) {
            paths.add(packet.ended(PacketPath.End.DROPPED));
        } else {
            follow(next, packet, paths);
        }
    }

    /** One GRE key serves a whole PDN connection, so there a packet may change to the first bearer that has it. */
    private @Nullable PlaneEntry receiver(PlaneEntry from, Atom to) {
        PlaneEntry shared = null;
        for (PlaneEntry entry : byIn.getOrDefault(to.text(), List.of())) {
            if (entry.uplink() != from.uplink()) {
                continue;
            }
            if (entry.bearer().equals(from.bearer())) {
                return entry;
            }
            boolean anyBearer = entry.bearer().isEmpty() || from.bearer().isEmpty();
            if (shared == null && (anyBearer || to.kind() == Atom.Kind.GRE_KEY)) {
                shared = entry;
            }
        }
        return shared;
    }
}
