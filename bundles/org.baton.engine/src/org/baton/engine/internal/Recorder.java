package org.baton.engine.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.baton.engine.trace.Commentary;
import org.baton.engine.trace.Ie;
import org.baton.engine.trace.Position;
import org.baton.engine.trace.Role;
import org.baton.engine.trace.Route;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.RowKind;
import org.baton.lang.BadInputException;
import org.baton.lang.Limits;
import org.baton.lang.Location;
import org.baton.model.Activity;

/** Collects the rows, with their order and their times. */
final class Recorder {
    private final Contexts contexts;
    private final Order order;
    private final Journal journal;
    private final List<Row> rows = new ArrayList<>();
    private final Map<String, Order.Seen> byStep = new HashMap<>();

    /** When a row ends, and what it waits for. */
    record Span(Order.Seen before, long endMs) {}

    Recorder(Contexts contexts, Order order, Journal journal) {
        this.contexts = contexts;
        this.order = order;
        this.journal = journal;
    }

    List<Row> rows() {
        return rows;
    }

    Row last() {
        return rows.get(rows.size() - 1);
    }

    void start(Commentary about) {
        rows.add(new Row(
                0,
                0,
                RowKind.START,
                Position.START,
                Route.NONE,
                "Start",
                List.of(),
                false,
                about,
                List.of(),
                contexts.snapshot(),
                null));
        journal.moveTo(1);
    }

    /** The node begins the next row as soon as it can, but not before {@code earliestMs}. */
    Span begin(Draft draft, Role actor, long earliestMs, long durationMs) {
        Order.Seen before = null;
        for (String step : draft.after()) {
            Order.Seen rowsOfStep = byStep.get(step);
            if (rowsOfStep != null) {
                before = before == null ? rowsOfStep : before.and(rowsOfStep);
            }
        }
        if (before == null) {
            before = order.seenBy(actor).rows().isEmpty() ? previous() : order.seenBy(actor);
        }
        long start = Math.max(before.timeMs(), earliestMs);
        order.learns(actor, before, rows.size(), start);
        return new Span(before, start + durationMs);
    }

    void reaches(Span span, Role receiver) {
        order.learns(receiver, span.before(), rows.size(), span.endMs());
    }

    /** For a row that takes no time and that no node waits for. */
    Span aside() {
        return new Span(previous(), last().timeMs());
    }

    private Order.Seen previous() {
        return new Order.Seen(List.of(last().seq()), last().timeMs());
    }

    void add(Draft draft, Span span, RowKind kind, Route route, String name) {
        add(draft, span, kind, route, name, List.of(), false);
    }

    void add(Draft draft, Span span, RowKind kind, Route route, String name, List<Ie> ies, boolean lost) {
        int seq = rows.size();
        Activity source = draft.source();
        if (seq >= Limits.ROWS) {
            String message = "the run passes the limit of " + Limits.ROWS + " rows";
            throw source == null ? new BadInputException(message) : new BadInputException(Location.of(source), message);
        }
        Position position = draft.position();
        remember(position, new Order.Seen(List.of(seq), span.endMs()));
        long time = Math.max(span.endMs(), last().timeMs());
        rows.add(new Row(
                seq,
                time,
                kind,
                position,
                route,
                name,
                ies,
                lost,
                draft.commentary(),
                span.before().rows(),
                contexts.snapshot(),
                source));
        journal.moveTo(seq + 1);
    }

    /** A row of a call is also a row of the calling step. */
    private void remember(Position position, Order.Seen row) {
        String step = position.step();
        for (int depth = position.depth(); depth >= 0; depth--) {
            byStep.merge(step, row, (earlier, later) -> samePhase(earlier, position) ? earlier.and(later) : later);
            step = step.substring(0, Math.max(0, step.lastIndexOf('.')));
        }
    }

    private boolean samePhase(Order.Seen earlier, Position position) {
        int seq = earlier.rows().get(0);
        return seq == rows.size() || rows.get(seq).position().phase().equals(position.phase());
    }

    /** Effects that have no row of their own show in the row before. */
    void withoutRow(Runnable effects) {
        journal.moveTo(rows.size() - 1);
        effects.run();
        rows.set(rows.size() - 1, last().withSnapshot(contexts.snapshot()));
        journal.moveTo(rows.size());
    }
}
