package org.baton.ui.compare;

import java.util.ArrayList;
import java.util.List;
import org.baton.engine.compare.Change;
import org.baton.engine.compare.Comparison;
import org.baton.engine.compare.Difference;
import org.baton.engine.compare.Pair;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.Trace;
import org.baton.lang.Phrases;
import org.baton.ui.run.Wording;
import org.baton.ui.widgets.Hue;
import org.baton.ui.widgets.Line;
import org.baton.ui.widgets.Prose;
import org.eclipse.jdt.annotation.Nullable;

/** A line for each pair of steps, and below it one for each thing that differs. A sign says what its colour does. */
final class PairLines {
    /** A step with more differences starts closed. */
    private static final int MOST_OPENED = 4;

    private PairLines() {}

    static List<Line> of(Comparison comparison, boolean onlyDifferences) {
        List<Line> lines = new ArrayList<>();
        String phase = "";
        for (Pair pair : comparison.pairs()) {
            if (onlyDifferences && pair.change() == Change.SAME) {
                continue;
            }
            String now = pair.row().position().phase();
            if (!now.equals(phase) && !now.isEmpty()) {
                lines.add(new Line(Line.NO_KEY, new Prose().bold(now, Hue.MUTED))
                        .beside(new Prose().bold(now, Hue.MUTED))
                        .wash(Hue.MUTED));
            }
            phase = now;
            lines.add(line(comparison, pair));
        }
        return lines;
    }

    private static Line line(Comparison comparison, Pair pair) {
        String key = (pair.left() == null ? "right " : "left ") + pair.row().seq();
        return new Line(key, step(comparison.left(), pair.left(), pair.change()))
                .beside(step(comparison.right(), pair.right(), pair.change()))
                .wash(pair.change() == Change.SAME ? null : hue(pair.change()))
                .subject(pair)
                .open(pair.differences().size() <= MOST_OPENED)
                .addAll(pair.differences().stream().map(PairLines::line).toList());
    }

    private static Prose step(Trace trace, @Nullable Row row, Change change) {
        return row == null
                ? new Prose()
                : sign(change)
                        .text(Wording.step(row))
                        .text(row.lost() ? "  lost" : "", Hue.BAD)
                        .muted("  " + Wording.route(trace, row.route()));
    }

    private static Line line(Difference difference) {
        return new Line(
                        difference.toString(),
                        difference.change() == Change.ADDED ? new Prose() : value(difference, difference.before()))
                .beside(difference.change() == Change.REMOVED ? new Prose() : value(difference, difference.after()))
                .detail(() -> new Prose()
                        .bold(Phrases.join(
                                " ",
                                difference.ie().isEmpty() ? "The step is" : difference.ie() + " is",
                                difference.change().id()))
                        .line()
                        .text(difference.before().isEmpty() ? "" : "Left:  " + difference.before())
                        .line()
                        .text(difference.after().isEmpty() ? "" : "Right:  " + difference.after()));
    }

    private static Prose value(Difference difference, String value) {
        return sign(difference.change())
                .muted(difference.ie().isEmpty() ? "" : difference.ie() + "  ")
                .text(value, hue(difference.change()));
    }

    private static Prose sign(Change change) {
        return new Prose().bold(change == Change.SAME ? "" : change.sign() + " ", hue(change));
    }

    static Hue hue(Change change) {
        return switch (change) {
            case SAME -> Hue.MUTED;
            case ADDED -> Hue.GOOD;
            case REMOVED -> Hue.BAD;
            case CHANGED -> Hue.NOTICE;
        };
    }
}
