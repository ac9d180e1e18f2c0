package org.baton.diagram.network;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.baton.engine.plane.UserPlane;
import org.baton.engine.trace.Lifeline;
import org.baton.engine.trace.Route;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.Snapshot;
import org.baton.engine.trace.Trace;
import org.baton.lang.Vocabulary;
import org.baton.model.Interface;

/** What stays the same throughout a run: the nodes, and each link that a message or a packet ever takes. */
public final class Network {
    private static final int REPORT_WIDTH = 900;
    private static final int REPORT_HEIGHT = 480;
    private static final int MOST_IDLE_LINKS = 3;

    private final Trace trace;
    private final Map<Link, Set<String>> interfaces = new LinkedHashMap<>();
    private final Map<Link, Integer> mostTunnels = new LinkedHashMap<>();
    private final Set<String> bearers = new LinkedHashSet<>();

    public Network(Trace trace) {
        this.trace = trace;
        for (Row row : trace.rows()) {
            noteRoute(row.route());
            noteUserPlane(row.snapshot());
        }
        mostTunnels.keySet().forEach(this::note);
        trace.lifelines().forEach(this::attach);
    }

    /** Each bearer that exists at some time, the default one first. */
    public List<String> bearers() {
        return List.copyOf(bearers);
    }

    /** At a size that suits a report. */
    public NetworkLayout layOut() {
        return layOut(REPORT_WIDTH, REPORT_HEIGHT);
    }

    /** Lying or standing, whichever suits this room better. It comes out larger if it needs more. */
    public NetworkLayout layOut(int width, int height) {
        return new NetworkLayout(this, Grid.fitting(trace, width, height));
    }

    Trace trace() {
        return trace;
    }

    Set<Link> links() {
        return interfaces.keySet();
    }

    boolean carriesPackets(Link link) {
        return mostTunnels.containsKey(link);
    }

    int mostTunnels(Link link) {
        return mostTunnels.getOrDefault(link, 0);
    }

    /** The interfaces that the run names on a link, else those that the dictionary has between such nodes. */
    String name(Link link) {
        Set<String> named = new LinkedHashSet<>(interfaces.getOrDefault(link, Set.of()));
        if (carriesPackets(link)) {
            offered(link).stream().filter(this::isForUserData).forEach(it -> named.add(it.getName()));
        }
        if (!named.isEmpty()) {
            return String.join(", ", named);
        }
        if (carriesPackets(link) && offered(link).isEmpty()) {
            return userDataProtocol(type(link.first()));
        }
        return offered(link).stream().map(Interface::getName).distinct().collect(Collectors.joining(" / "));
    }

    /** Stands in where the specifications name no reference point, as for a forwarding tunnel between gateways. */
    private String userDataProtocol(String type) {
        Vocabulary vocabulary = trace.program().vocabulary();
        return trace.lifelines().stream()
                .flatMap(other -> vocabulary.interfacesBetween(type, other.type()).stream())
                .filter(this::isForUserData)
                .map(it -> Objects.toString(it.getProtocol(), ""))
                .findFirst()
                .orElse("");
    }

    private String type(String node) {
        return trace.lifeline(node).map(Lifeline::type).orElse("");
    }

    /** A node that takes no part in the run gets the links that the dictionary gives it, so that it does not float. */
    private void attach(Lifeline node) {
        if (links().stream()
                .noneMatch(
                        link -> link.first().equals(node.id()) || link.second().equals(node.id()))) {
            trace.lifelines().stream()
                    .filter(other -> other != node
                            && !offered(Link.of(node.id(), other.id())).isEmpty())
                    .limit(MOST_IDLE_LINKS)
                    .forEach(other -> note(Link.of(node.id(), other.id())));
        }
    }

    /** The dictionary gives no latency to an interface that carries only user data, and so tells which protocols do. */
    private boolean isForUserData(Interface candidate) {
        return trace.program().vocabulary().interfaces().stream()
                .anyMatch(it -> it.getLatencyMs() == 0 && Objects.equals(it.getProtocol(), candidate.getProtocol()));
    }

    private List<Interface> offered(Link link) {
        return trace.program().vocabulary().interfacesBetween(type(link.first()), type(link.second()));
    }

    private void noteRoute(Route route) {
        for (Link link : Link.along(route)) {
            Set<String> names = note(link);
            if (route.via().isEmpty() && !route.interfaceName().isEmpty()) {
                names.add(route.interfaceName());
            }
        }
    }

    private void noteUserPlane(Snapshot snapshot) {
        UserPlane plane = new UserPlane(snapshot);
        bearers.addAll(plane.bearers());
        for (String bearer : bearers) {
            Traffic traffic = new Traffic(trace.program().vocabulary(), snapshot, plane, bearer);
            traffic.hops().forEach(hop -> mostTunnels.putIfAbsent(Link.of(hop.from(), hop.to()), 0));
            traffic.tunnels().forEach((link, tunnels) -> mostTunnels.merge(link, tunnels.size(), Math::max));
        }
    }

    private Set<String> note(Link link) {
        return interfaces.computeIfAbsent(link, it -> new LinkedHashSet<>());
    }
}
