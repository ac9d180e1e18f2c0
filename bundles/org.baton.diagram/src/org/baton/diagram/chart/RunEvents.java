package org.baton.diagram.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.baton.engine.trace.Commentary;
import org.baton.engine.trace.Route;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.RowKind;
import org.baton.engine.trace.Trace;
import org.baton.engine.value.Group;
import org.baton.engine.value.Value;
import org.baton.model.TimerStep;
import org.baton.model.TimerVerb;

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
                kind(row),
                row.position().step(),
                row.kind() == RowKind.START ? "Start" : row.name(),
                nodes(route),
                row.kind() == RowKind.MESSAGE
                        ? new Event.Link(route.interfaceName(), route.protocol())
                        : Event.Link.NONE,
                Collections.unmodifiableSet(traits),
                details(row),
                row.seq(),
                row.source());
    }

    private static Event.Kind kind(Row row) {
        return switch (row.kind()) {
            case START -> Event.Kind.START;
            case MESSAGE -> Event.Kind.MESSAGE;
            case ACTION -> Event.Kind.ACTION;
            case DATA -> Event.Kind.DATA;
            case TIMER -> row.source() instanceof TimerStep step ? kind(step.getVerb()) : Event.Kind.TIMER_EXPIRY;
            case CALL -> Event.Kind.CALL;
            case STALL -> Event.Kind.STALL;
        };
    }

    static Event.Kind kind(TimerVerb verb) {
        return switch (verb) {
            case START -> Event.Kind.TIMER_START;
            case STOP -> Event.Kind.TIMER_STOP;
            case EXPIRE -> Event.Kind.TIMER_EXPIRY;
        };
    }

    private static List<String> nodes(Route route) {
        List<String> nodes = new ArrayList<>(route.via().size() + 2);
        if (!route.from().isEmpty()) {
            nodes.add(route.from());
        }
        nodes.addAll(route.via());
        if (!route.to().isEmpty()) {
            nodes.add(route.to());
        }
        return Collections.unmodifiableList(nodes);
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
