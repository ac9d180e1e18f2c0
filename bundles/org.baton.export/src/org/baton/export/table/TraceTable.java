package org.baton.export.table;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.baton.engine.plane.UserPlane;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.Trace;

/** The rows of runs, in the columns of {@code baton run}. */
public final class TraceTable {
    private TraceTable() {}

    private record Line(int scenario, Row row, UserPlane plane) {}

    public static Table<?> of(Trace trace) {
        return of(List.of(trace));
    }

    /** The scenarios are numbered from 1. Only one trace is in use at a time. */
    public static Table<?> of(Iterable<Trace> traces) {
        return new Table<Line>(() -> new Lines(traces.iterator()))
                .number("scenario", Line::scenario)
                .number("seq", it -> it.row.seq())
                .number("time_ms", it -> it.row.timeMs())
                .number("depth", it -> it.row.position().depth())
                .text("phase", it -> it.row.position().phase())
                .text("step", it -> it.row.position().step())
                .text("kind", it -> it.row.kind().id())
                .text("from", it -> it.row.route().from())
                .text("to", it -> it.row.route().to())
                .text("via", it -> String.join(">", it.row.route().via()))
                .text("name", it -> it.row.name())
                .text("interface", it -> it.row.route().interfaceName())
                .column("ies", it -> new Cell.Ies(it.row.ies()))
                .text("downlink", it -> it.plane.downlink().toString())
                .text("uplink", it -> it.plane.uplink().toString());
    }

    private static final class Lines implements Iterator<Line> {
        private final Iterator<Trace> traces;
        private Iterator<Row> rows = Collections.emptyIterator();
        private int scenario;

        Lines(Iterator<Trace> traces) {
            this.traces = traces;
        }

        @Override
        public boolean hasNext() {
            return rows.hasNext() || traces.hasNext();
        }

        @Override
        public Line next() {
            if (!rows.hasNext()) {
                rows = traces.next().rows().iterator();
                scenario++;
            }
            Row row = rows.next();
            return new Line(scenario, row, new UserPlane(row.snapshot()));
        }
    }
}
