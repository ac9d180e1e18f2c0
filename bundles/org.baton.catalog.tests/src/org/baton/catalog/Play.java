package org.baton.catalog;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.engine.plane.UserPlane;
import org.baton.engine.trace.Ie;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.RowKind;
import org.baton.engine.trace.StepRef;
import org.baton.engine.trace.Trace;
import org.baton.engine.value.Group;
import org.baton.engine.value.Value;

/** One run of a shipped procedure, in the terms in which a clause is read. */
record Play(Trace trace) {
    /** @param options as in {@code "outcome=reject sgw-change=no"} */
    static Play of(String procedure, String options) {
        return of(procedure, scenario(options));
    }

    static Play of(String procedure, Scenario scenario) {
        return new Play(Executor.run(Catalog.shipped().procedure(procedure), scenario));
    }

    static Scenario scenario(String options) {
        Scenario scenario = Scenario.DEFAULT;
        for (String option : options.split(" +")) {
            if (!option.isEmpty()) {
                scenario = scenario.with(option.split("=")[0], option.split("=")[1]);
            }
        }
        return scenario;
    }

    /** The procedure's own messages, as in {@code 2 source-enb>source-mme Handover Required}. */
    List<String> messages() {
        return messages(0);
    }

    /** Those of calls too, down to this depth. */
    List<String> messages(int depth) {
        return trace.rows().stream()
                .filter(row -> row.kind() == RowKind.MESSAGE && row.position().depth() <= depth)
                .map(row -> row.position().step() + " " + row.route().from() + ">"
                        + row.route().to() + " " + row.name())
                .toList();
    }

    /** The last row of a step such as {@code preparation/5a}, or the nth of {@code execution/19#2}. */
    Row row(String step) {
        return trace.at(StepRef.parse(step));
    }

    /** The first row of this name. */
    Row first(String name) {
        return trace.rows().stream()
                .filter(row -> row.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Whether the later row has to wait for the earlier one, directly or through others. */
    boolean orders(String earlier, String later) {
        return orders(row(earlier), row(later));
    }

    boolean orders(Row earlier, Row later) {
        BitSet awaited = new BitSet();
        awaited.set(later.seq());
        for (int seq = later.seq(); seq >= 0; seq = awaited.previousSetBit(seq - 1)) {
            trace.rows().get(seq).predecessors().forEach(awaited::set);
        }
        return awaited.get(earlier.seq());
    }

    List<String> ieNames(String step) {
        return row(step).ies().stream()
                .filter(ie -> !ie.inferred())
                .map(Ie::name)
                .toList();
    }

    /** @param path keys and fields inside the IE */
    String ie(String step, String name, String... path) {
        return below(row(step).ie(name).orElse(null), path);
    }

    /** What the node holds after the step; empty if nothing. */
    String holds(String step, String node, String... path) {
        return below(row(step).snapshot().of(trace.lifeline(node).orElseThrow()), path);
    }

    String holdsAtEnd(String node, String... path) {
        return below(trace.last().snapshot().of(trace.lifeline(node).orElseThrow()), path);
    }

    String downlink(String step) {
        return new UserPlane(row(step).snapshot()).downlink().toString();
    }

    String uplink(String step) {
        return new UserPlane(row(step).snapshot()).uplink().toString();
    }

    String downlinkAtEnd() {
        return new UserPlane(trace.last().snapshot()).downlink().toString();
    }

    private static String below(Value value, String... path) {
        for (String key : path) {
            value = value instanceof Group group ? group.get(key) : null;
        }
        return Objects.toString(value, "");
    }
}
