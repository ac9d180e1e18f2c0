package org.baton.diagram.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.baton.engine.trace.Lifeline;
import org.baton.engine.trace.Position;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.RowKind;
import org.baton.engine.trace.Trace;
import org.baton.lang.OptionInfo;
import org.baton.model.Node;
import org.baton.model.Procedure;

/** Turns the flat rows of a trace into phases and calls. */
final class RunChart {
    private final Trace trace;
    private final View view;
    private final RunEvents events;
    private final int end;
    private int next = 1;

    RunChart(Trace trace, View view) {
        this.trace = trace;
        this.view = view;
        events = new RunEvents(trace, view);
        end = Math.min(trace.last().seq(), view.until()) + 1;
    }

    Chart chart() {
        List<Entry> entries = new ArrayList<>();
        if (view.shows(Show.CONTROLS)) {
            entries.add(events.of(trace.row(0)));
        }
        while (next < end) {
            Position at = trace.row(next).position();
            List<Entry> steps = steps(at.phase(), 0);
            if (at.phase().isEmpty()) {
                entries.addAll(steps);
            } else {
                Frame.Kind kind = at.failure() ? Frame.Kind.FAILURE_PHASE : Frame.Kind.PHASE;
                entries.add(Frame.of(kind, at.phase(), steps, at.phase(), null));
            }
        }
        Procedure procedure = trace.program().procedure();
        return new Sieve(view).chart(procedure, scope(), participants(procedure), entries, ProtocolInks.of(trace));
    }

    private List<Entry> steps(String phase, int depth) {
        List<Entry> entries = new ArrayList<>();
        while (next < end && belongs(trace.row(next).position(), phase, depth)) {
            Row row = trace.row(next++);
            if (row.kind() == RowKind.CALL) {
                List<Entry> called = steps(phase, row.position().depth() + 1);
                called.add(0, events.of(row));
                entries.add(Frame.of(Frame.Kind.CALL, "", called, row.position().toString(), row.source()));
            } else {
                entries.add(events.of(row));
            }
        }
        return entries;
    }

    private static boolean belongs(Position at, String phase, int depth) {
        return depth == 0 ? at.phase().equals(phase) : at.depth() >= depth;
    }

    private List<Participant> participants(Procedure procedure) {
        Map<String, Node> declared = new HashMap<>();
        for (Node node : procedure.getNodes()) {
            declared.put(node.getName(), node);
        }
        List<Participant> participants = new ArrayList<>();
        for (Lifeline node : trace.lifelines()) {
            participants.add(new Participant(node.id(), node.label(), declared.get(node.id())));
        }
        return participants;
    }

    /** The values that differ from the defaults, which is what it takes to play the run again. */
    private String scope() {
        StringJoiner scope = new StringJoiner(", ");
        for (OptionInfo option : trace.program().offeredOptions()) {
            String value = trace.choices().value(option.name());
            if (option.values().indexOf(value) > 0) {
                scope.add(option.name() + " = " + value);
            }
        }
        new TreeMap<>(trace.choices().settings()).forEach((name, value) -> scope.add(name + " = " + value));
        if (end < trace.rows().size()) {
            scope.add("up to step " + trace.refOf(end - 1));
        }
        return scope.toString();
    }
}
