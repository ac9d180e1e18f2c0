package org.baton.engine.insight;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.engine.trace.Ie;
import org.baton.engine.trace.Lifeline;
import org.baton.engine.trace.Position;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.RowKind;
import org.baton.engine.trace.Trace;
import org.baton.engine.value.Group;
import org.baton.engine.value.Value;
import org.baton.lang.Program;
import org.eclipse.jdt.annotation.Nullable;

/** Finds a message, an IE or a value by any part of its text, in any letter case. */
public final class Search {
    private final String wanted;

    /** A hit in one of many procedures, with a scenario that shows it. */
    public record Found(Program program, Scenario scenario, Position position, String name, Hit hit) {}

    public Search(String text) {
        wanted = text.strip().toLowerCase(Locale.ROOT);
    }

    /** In the order of the rows; none for a blank text. */
    public List<Hit> in(Trace trace) {
        List<Hit> hits = new ArrayList<>();
        for (Row row : trace.rows()) {
            inStep(row, hits);
            inContexts(trace, row.seq(), hits);
        }
        return hits;
    }

    /**
     * Looks at the steps and IEs of many scenarios of each procedure, and gives each place once, in the plainest of them.
     *
     * @param cancelled asked now and then; once it holds, what has been found so far is returned
     */
    public List<Found> across(List<Program> programs, BooleanSupplier cancelled) {
        List<Found> found = new ArrayList<>();
        for (Program program : programs) {
            Map<List<Object>, Found> places = new LinkedHashMap<>();
            for (Scenario scenario : Variants.sample(program)) {
                if (!cancelled.getAsBoolean()) {
                    Executor.tryRun(program, scenario).ifPresent(trace -> collect(trace, scenario, places));
                }
            }
            found.addAll(places.values());
        }
        return found;
    }

    private void collect(Trace trace, Scenario scenario, Map<List<Object>, Found> places) {
        List<Hit> hits = new ArrayList<>();
        trace.rows().forEach(row -> inStep(row, hits));
        for (Hit hit : hits) {
            Row row = trace.row(hit.seq());
            places.putIfAbsent(
                    List.of(row.position(), row.name(), hit.where()),
                    new Found(trace.program(), scenario, row.position(), row.name(), hit));
        }
    }

    private void inStep(Row row, List<Hit> hits) {
        if (row.kind() != RowKind.START && matches(row.name())) {
            hits.add(new Hit(row.seq(), Hit.Kind.STEP, "", row.name()));
        }
        for (Ie ie : row.ies()) {
            inIe(row.seq(), ie.name(), ie.name(), ie.value(), hits);
        }
    }

    private void inIe(int seq, String name, String path, Value value, List<Hit> hits) {
        if (matches(name)) {
            hits.add(new Hit(seq, Hit.Kind.IE, path, value.toString()));
        } else if (value instanceof Group group) {
            for (int i = 0; i < group.count(); i++) {
                inIe(seq, group.isList() ? "" : group.key(i), group.pathTo(path, group.key(i)), group.value(i), hits);
            }
        } else if (matches(value.toString())) {
            hits.add(new Hit(seq, Hit.Kind.VALUE, path, value.toString()));
        }
    }

    private void inContexts(Trace trace, int seq, List<Hit> hits) {
        for (Lifeline node : trace.lifelines()) {
            Group before =
                    seq == 0 ? Group.RECORD : trace.row(seq - 1).snapshot().of(node);
            inContext(seq, node, "", before, trace.row(seq).snapshot().of(node), hits);
        }
    }

    private void inContext(int seq, Lifeline node, String path, @Nullable Value before, Value after, List<Hit> hits) {
        if (before != null && before.sameAs(after)) {
            return;
        }
        if (after instanceof Group group) {
            for (int i = 0; i < group.count(); i++) {
                Value old = before instanceof Group earlier ? earlier.get(group.key(i)) : null;
                inContext(seq, node, group.pathTo(path, group.key(i)), old, group.value(i), hits);
            }
        } else if (matches(after.toString())) {
            hits.add(new Hit(seq, Hit.Kind.CONTEXT, node.id() + ":" + path, after.toString()));
        }
    }

    private boolean matches(String text) {
        return !wanted.isEmpty() && text.toLowerCase(Locale.ROOT).contains(wanted);
    }
}
