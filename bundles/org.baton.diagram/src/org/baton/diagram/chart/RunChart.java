package org.baton.diagram.chart;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.baton.engine.trace.Lifeline;
import org.baton.engine.trace.Position;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.Skipped;
import org.baton.engine.trace.Trace;
import org.baton.lang.OptionInfo;
import org.baton.model.Node;
import org.baton.model.Procedure;
import org.baton.model.Step;
import org.eclipse.jdt.annotation.Nullable;

/** Turns the flat rows of a trace into phases and calls. */
final class RunChart {
    private record Line(Position at, Event event) {}

    private final Trace trace;
    private final View view;
    private final RunEvents events;
    private final int end;
    private final Deque<Line> lines = new ArrayDeque<>();

    RunChart(Trace trace, View view) {
        this.trace = trace;
        this.view = view;
        events = new RunEvents(trace, view);
        end = Math.min(trace.last().seq(), view.until()) + 1;
    }

    Chart chart() {
        Deque<Skipped> skipped = skipped();
        for (Row row : trace.rows().subList(0, end)) {
            if (row.seq() > 0 || view.shows(Show.CONTROLS)) {
                lines.add(new Line(row.position(), events.of(row)));
            }
            while (!skipped.isEmpty() && skipped.peek().after() <= row.seq() && row.seq() < view.until()) {
                lines.add(new Line(skipped.peek().position(), events.of(skipped.poll())));
            }
        }
        List<Entry> entries = new ArrayList<>();
        while (!lines.isEmpty()) {
            Position at = lines.peek().at();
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

    /** Without the steps of shared fragments that no scenario of this procedure plays. */
    private Deque<Skipped> skipped() {
        Deque<Skipped> skipped = new ArrayDeque<>();
        if (view.shows(Show.SKIPPED)) {
            Set<@Nullable Step> possible = new HashSet<>();
            Chart.allBranches(trace.program(), View.FILE).events().forEach(event -> possible.add(event.source()));
            trace.skipped().stream()
                    .filter(step -> possible.contains(step.source()))
                    .forEach(skipped::add);
        }
        return skipped;
    }

    private List<Entry> steps(String phase, int depth) {
        List<Entry> entries = new ArrayList<>();
        while (!lines.isEmpty() && belongs(lines.peek().at(), phase, depth)) {
            Line line = lines.poll();
            Event event = line.event();
            if (event.kind() == Event.Kind.CALL && !event.is(Event.Trait.SKIPPED)) {
                List<Entry> called = new ArrayList<>(List.of(event));
                called.addAll(steps(phase, line.at().depth() + 1));
                called.set(0, event.along(Chart.nodesOf(called)));
                entries.add(Frame.of(Frame.Kind.CALL, "", called, line.at().toString(), event.source()));
            } else {
                entries.add(event);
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
