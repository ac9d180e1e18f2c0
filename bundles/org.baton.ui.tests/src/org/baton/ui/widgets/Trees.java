package org.baton.ui.widgets;

import java.util.List;
import org.baton.ui.widgets.LineRows.Row;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Reads what a {@link LineTree} shows. Every method is for the UI thread. */
public final class Trees {
    private Trees() {}

    /** Of the lines that are not folded away. */
    public static List<String> texts(LineTree tree) {
        return tree.rows().all().stream().map(row -> text(row.line())).toList();
    }

    public static String text(Line line) {
        return line.words(" | ");
    }

    /** The first line that starts with the last of these, below one that starts with the one before, and so on. */
    public static Line line(LineTree tree, String... starts) {
        return row(tree, starts).line();
    }

    /** Scrolls to such a line, and gives a place on it. */
    public static Point pointOn(LineTree tree, String... starts) {
        Row row = row(tree, starts);
        tree.reveal(row);
        Rectangle bounds = tree.boundsOf(row);
        return tree.toDisplay(LinePainter.indent(row) + 30, bounds.y + bounds.height / 2);
    }

    private static Row row(LineTree tree, String... starts) {
        Row found = null;
        for (String start : starts) {
            Row above = found;
            if (above != null && !above.open()) {
                tree.setOpen(above, true);
            }
            found = tree.rows().all().stream()
                    .skip(above == null ? 0 : above.index() + 1)
                    .takeWhile(row -> above == null || row.depth() > above.depth())
                    .filter(row -> text(row.line()).startsWith(start))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("No '" + start + "' in\n" + String.join("\n", texts(tree))));
        }
        return found;
    }
}
