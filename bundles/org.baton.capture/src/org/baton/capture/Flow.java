package org.baton.capture;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.baton.capture.wire.Cause;
import org.baton.capture.wire.Signal;
import org.baton.capture.wire.Signals;
import org.baton.capture.wire.Wire;
import org.baton.engine.Scenario;
import org.baton.engine.trace.Choices;
import org.baton.engine.trace.Lifeline;
import org.baton.engine.trace.Position;
import org.baton.engine.trace.Role;
import org.baton.engine.trace.Route;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.RowKind;
import org.baton.engine.trace.Trace;

/**
 * What one scenario puts on the wire.
 *
 * @param ports each node once for each of its interfaces, since a real node has an address for each
 * @param links for each link, its messages
 */
record Flow(
        Scenario scenario,
        Choices choices,
        List<Expected> messages,
        List<Port> ports,
        List<BitSet> links,
        Map<Signal, List<Integer>> bySignal) {
    record Port(Lifeline node, String interfaceName) {}

    static Flow of(Scenario scenario, Trace trace, Signals signals) {
        Flow flow = new Flow(
                scenario, trace.choices(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new HashMap<>());
        Map<List<Integer>, Integer> links = new HashMap<>();
        List<BitSet> upTo = new ArrayList<>();
        for (Row row : trace.rows()) {
            BitSet before = new BitSet();
            row.predecessors().forEach(seq -> before.or(upTo.get(seq)));
            upTo.add(before);
            Route route = row.route();
            Optional<Signal> signal =
                    row.kind() == RowKind.MESSAGE ? signals.of(route.protocol(), row.name()) : Optional.empty();
            if (signal.isPresent()) {
                int from = flow.port(trace, route.from(), route);
                int to = flow.port(trace, route.to(), route);
                int link = links.computeIfAbsent(List.of(Math.min(from, to), Math.max(from, to)), it -> links.size());
                flow.add(row, signal.get(), from, to, link, (BitSet) before.clone());
                before.set(flow.messages.size() - 1);
            }
        }
        return flow;
    }

    private int port(Trace trace, String node, Route route) {
        for (int i = 0; i < ports.size(); i++) {
            if (ports.get(i).node.id().equals(node)
                    && ports.get(i).interfaceName.equals(route.interfaceName())) {
                return i;
            }
        }
        ports.add(new Port(trace.lifeline(node).orElseThrow(), route.interfaceName()));
        return ports.size() - 1;
    }

    private void add(Row row, Signal signal, int from, int to, int link, BitSet before) {
        if (link == links.size()) {
            links.add(new BitSet());
        }
        links.get(link).set(messages.size());
        bySignal.computeIfAbsent(signal, it -> new ArrayList<>()).add(messages.size());
        Position at = row.position();
        messages.add(new Expected(
                row.seq(),
                signal,
                from,
                to,
                link,
                result(row, signal),
                before,
                at.failure(),
                at.toString(),
                row.commentary().citation()));
    }

    /** Outside a failure branch every answer accepts. Inside one, the model's cause says which. */
    private static Cause.Result result(Row row, Signal signal) {
        if (!signal.wire().isGtp() || !signal.isAnswer() || signal.isRequest()) {
            return Cause.Result.UNKNOWN;
        }
        return row.ie("Cause")
                .map(cause -> cause.toString().toLowerCase(Locale.ROOT).contains("accept")
                        ? Cause.Result.ACCEPTED
                        : row.position().failure() ? Cause.Result.REFUSED : Cause.Result.UNKNOWN)
                .orElse(row.position().failure() ? Cause.Result.UNKNOWN : Cause.Result.ACCEPTED);
    }

    /** Equal for two scenarios that no capture of these protocols could tell apart. */
    List<Object> shape(Set<Wire> wires) {
        List<Expected> seen = messages.stream()
                .filter(it -> wires.contains(it.signal().wire()))
                .toList();
        List<Object> shape = new ArrayList<>();
        for (Expected it : seen) {
            BitSet before = new BitSet();
            it.before().stream()
                    .map(i -> seen.indexOf(messages.get(i)))
                    .filter(i -> i >= 0)
                    .forEach(before::set);
            shape.add(List.of(
                    it.signal(),
                    roles(it.from()),
                    roles(it.to()),
                    ports.get(it.from()).interfaceName,
                    it.result(),
                    before));
        }
        return shape;
    }

    private List<String> roles(int port) {
        return node(port).roles().stream().map(Role::id).toList();
    }

    /** The indexes of the messages of this kind. */
    List<Integer> sending(Signal signal) {
        return bySignal.getOrDefault(signal, List.of());
    }

    Lifeline node(int port) {
        return ports.get(port).node;
    }
}
