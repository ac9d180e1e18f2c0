package org.baton.diagram.chart;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.baton.engine.trace.Commentary;
import org.baton.engine.trace.Route;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.RowKind;
import org.baton.engine.trace.Skipped;
import org.baton.engine.trace.Trace;
import org.baton.engine.value.Group;
import org.baton.engine.value.Value;

/** What the diagram says about each row of a trace. */
final class RunEvents {
    private final Trace trace;
    private final View view;

    RunEvents(Trace trace, View view) {
        this.trace = trace;
        this.view = view;
    }

    Event of(Row row) {
        Route route = row.route();
        Set<Event.Trait> traits = EnumSet.noneOf(Event.Trait.class);
        if (row.lost()) {
            traits.add(Event.Trait.LOST);
        }
        if (row.commentary().isInferred()) {
            traits.add(Event.Trait.INFERRED);
        }
        return new Event(
                Event.Kind.of(row.kind(), row.source()),
                row.position().step(),
                row.kind() == RowKind.START ? "Start" : row.name(),
                route.nodes(),
                row.kind() == RowKind.MESSAGE ? Event.Link.of(route) : Event.Link.NONE,
                Collections.unmodifiableSet(traits),
                details(row),
                row.seq(),
                row.source());
    }

    Event of(Skipped step) {
        Wording wording = new Wording(Bindings.of(trace.program()), false);
        String why = (step.held() ? "not when " : "only when ") + wording.text(step.condition());
        return new Event(
                Event.Kind.of(step.kind(), step.source()),
                step.position().step(),
                step.name(),
                step.route().nodes(),
                Event.Link.NONE,
                Set.of(Event.Trait.SKIPPED),
                new Details(why, List.of(), "", List.of(), List.of()),
                Event.NO_ROW,
                step.source());
    }

    private Details details(Row row) {
        Commentary commentary = row.commentary();
        boolean explained = view.shows(Show.EXPLANATIONS) && row.seq() > 0 || row.kind() == RowKind.STALL;
        return new Details(
                "",
                view.shows(Show.IES) ? ies(row) : List.of(),
                explained ? commentary.explanation() : "",
                view.shows(Show.CHANGES) ? ContextChanges.of(trace, row.seq()) : List.of(),
                commentary.notes());
    }

    private static List<Details.Item> ies(Row row) {
        return row.ies().stream()
                .map(ie -> new Details.Item(ie.name(), lines(ie.value()), ie.inferred()))
                .toList();
    }

    /** A list of records gets a line for each. */
    private static String lines(Value value) {
        if (value instanceof Group list && list.isList() && list.size() > list.count() + 1) {
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < list.count(); i++) {
                text.append("\n[").append(list.key(i)).append("] ").append(list.value(i));
            }
            return text.toString();
        }
        return value.toString();
    }
}
