package org.baton.cli;

import java.util.ArrayList;
import java.util.List;
import org.baton.engine.compare.Change;
import org.baton.engine.compare.Comparison;
import org.baton.engine.compare.Difference;
import org.baton.engine.compare.Pair;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.Trace;
import org.baton.export.table.Columns;
import org.baton.export.table.Table;
import org.eclipse.jdt.annotation.Nullable;

/** What {@code baton diff} prints. */
final class DiffReport {
    private DiffReport() {}

    private record Line(Pair pair, Difference difference) {}

    /** A line for each step that only one run has, and for each difference between two matched steps. */
    static Table<?> table(Comparison comparison) {
        List<Line> lines = new ArrayList<>();
        for (Pair pair : comparison.pairs()) {
            if (pair.left() == null || pair.right() == null) {
                lines.add(new Line(pair, new Difference(pair.change(), "", nodes(pair.left()), nodes(pair.right()))));
            }
            pair.differences().forEach(difference -> lines.add(new Line(pair, difference)));
        }
        return new Table<>(lines)
                .text("change", it -> it.difference.change().id())
                .text("step", it -> step(it.pair.left()))
                .text("against_step", it -> step(it.pair.right()))
                .text("name", it -> it.pair.row().name())
                .text("ie", it -> it.difference.ie())
                .text("old", it -> it.difference.before())
                .text("new", it -> it.difference.after());
    }

    static Columns text(Comparison comparison) {
        Columns text = new Columns()
                .under(0, "--- " + caption(comparison.left()))
                .under(0, "+++ " + caption(comparison.right()));
        if (comparison.differs()) {
            text.under(0, "").row("", "STEP", "AGAINST", "NODES", "NAME");
            String phase = "";
            for (Pair pair : comparison.pairs()) {
                if (pair.change() == Change.SAME) {
                    continue;
                }
                Row row = pair.row();
                phase = Captions.heading(phase, row, text);

                text.row(
                        pair.change().sign(),
                        number(pair.left()),
                        number(pair.right()),
                        FlowText.nodes(row),
                        Captions.name(row));
                pair.differences()
                        .forEach(it -> text.under(3, "  " + it.change().sign() + " " + it));
            }
        }
        return text.under(0, "").under(0, comparison.describe());
    }

    private static String caption(Trace trace) {
        return trace.program().procedure().getName() + ": " + Captions.choices(trace);
    }

    private static String step(@Nullable Row row) {
        return row == null ? "" : row.position().toString();
    }

    private static String number(@Nullable Row row) {
        return row == null ? "" : row.position().step();
    }

    private static String nodes(@Nullable Row row) {
        return row == null ? "" : row.route().arrow();
    }
}
