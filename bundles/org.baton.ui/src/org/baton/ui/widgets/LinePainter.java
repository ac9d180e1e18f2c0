package org.baton.ui.widgets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.baton.ui.gef.Lettering;
import org.baton.ui.widgets.LineRows.Row;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;

/** Draws the rows of a {@link LineTree}. */
final class LinePainter {
    private static final int ICON_WIDTH = 20;
    private static final int INDENT = 18;
    private static final int TWISTIE = 4;
    private static final int PADDING = 6;
    private static final int GAP = 8;
    private static final int SELECTION_ALPHA = 52;
    private static final int WASH_ALPHA = 30;
    private static final int RULE_ALPHA = 90;

    private static final double NAME_SHARE = 0.6;
    private static final Pattern TELLING_END = Pattern.compile("(?<= )[0-9]\\w{3,11}$|\\[\\w+][\\w.-]{0,16} *$");

    private static final int MOST_REMEMBERED = 2000;

    /** Most texts are the same at the next step, and measuring takes as long as drawing. */
    private final Map<Measure, Fitted> fitted = new HashMap<>();

    private final int rowHeight;

    private record Measure(String text, boolean bold, int room) {}

    private record Fitted(String text, int width, int height) {}

    LinePainter(Control control) {
        GC gc = new GC(control);
        gc.setFont(Widgets.denseFont());
        rowHeight = Math.max(ICON_WIDTH, gc.getFontMetrics().getHeight() + PADDING);
        gc.dispose();
    }

    int rowHeight() {
        return rowHeight;
    }

    /** Where its icon or its text begins. */
    static int indent(Row row) {
        return (row.depth() + 1) * INDENT + 2;
    }

    void highlight(GC gc, Rectangle row, boolean focused) {
        tint(gc, focused ? Hue.ACCENT : Hue.MUTED, SELECTION_ALPHA, row);
        gc.setBackground((focused ? Hue.ACCENT : Hue.MUTED).color());
        gc.fillRectangle(row.x, row.y, 2, row.height);
    }

    void paint(GC gc, Row row, Rectangle bounds) {
        Line line = row.line();
        int x = indent(row);
        int width = bounds.width;
        line.wash().ifPresent(hue -> tint(gc, hue, WASH_ALPHA, bounds));
        if (!line.isLeaf()) {
            twistie(gc, x - INDENT / 2 - 1, bounds.y + rowHeight / 2, row.open());
        }
        Icon icon = line.icon();
        if (icon != null) {
            gc.drawImage(icon.image(), x, bounds.y + (rowHeight - 16) / 2);
            x += ICON_WIDTH;
        }
        // GTK lays its scroll bar over the last few pixels.
        int end = width - GAP;
        Optional<Prose> beside = line.beside();
        if (beside.isEmpty()) {
            write(gc, line.text(), bounds.y, x, end);
        } else {
            tint(gc, Hue.MUTED, RULE_ALPHA, new Rectangle(width / 2, bounds.y, 1, rowHeight));
            write(gc, line.text(), bounds.y, x, width / 2 - GAP);
            write(gc, beside.get(), bounds.y, x + width / 2 - GAP, end);
        }
    }

    /** A triangle of strips, which is sharp without smoothing. */
    private static void twistie(GC gc, int x, int y, boolean open) {
        gc.setBackground(Hue.MUTED.color());
        for (int i = 0; i <= TWISTIE; i++) {
            int reach = TWISTIE - i;
            if (open) {
                gc.fillRectangle(x - reach, y - 2 + i, 2 * reach + 1, 1);
            } else {
                gc.fillRectangle(x - 2 + i, y - reach, 1, 2 * reach + 1);
            }
        }
    }

    private static void tint(GC gc, Hue hue, int alpha, Rectangle area) {
        gc.setBackground(hue.color());
        gc.setAlpha(alpha);
        gc.fillRectangle(area);
        gc.setAlpha(255);
    }

    private void write(GC gc, Prose prose, int top, int left, int right) {
        List<Prose.Span> spans = prose.spans();
        int x = left;
        for (int i = 0; i < spans.size() && x < right; i++) {
            Prose.Span span = spans.get(i);
            gc.setForeground(span.hue().color());
            Fitted text = fit(gc, span, right - x);
            int forName = (int) ((right - x) * NAME_SHARE);
            // A long name in grey leaves room for its value.
            if (span.hue() == Hue.MUTED && i + 1 < spans.size() && text.width > forName) {
                text = fit(gc, span, right - x - fit(gc, spans.get(i + 1), right - x - forName).width);
            }
            int y = top + (rowHeight - text.height) / 2;
            Lettering.of(text.text, font(span)).draw(gc, x, y);
            if (span.struck()) {
                gc.drawLine(x, y + text.height / 2, x + text.width, y + text.height / 2);
            }
            x += text.width;
        }
    }

    private Fitted fit(GC gc, Prose.Span span, int room) {
        if (fitted.size() > MOST_REMEMBERED) {
            fitted.clear();
        }
        return fitted.computeIfAbsent(new Measure(span.text(), span.bold(), room), it -> {
            String text = span.text().replace('\n', ' ');
            gc.setFont(font(span));
            Point size = gc.stringExtent(text);
            return size.x > room
                    ? new Fitted(shortened(gc, text, size.x, room), room, size.y)
                    : new Fitted(text, size.x, size.y);
        });
    }

    private static Font font(Prose.Span span) {
        return span.bold() ? Widgets.denseBoldFont() : Widgets.denseFont();
    }

    /** A number at the end, such as a TEID, or the last part of a path says more than the middle does. */
    private static String shortened(GC gc, String text, int width, int room) {
        Matcher end = TELLING_END.matcher(text);
        String tail = "…" + (end.find() ? end.group() : "");
        if (gc.stringExtent(tail).x > room) {
            tail = "…";
        }
        int length = Math.max(0, (int) ((long) text.length() * room / width) - tail.length() + 1);
        while (length > 0 && gc.stringExtent(text.substring(0, length) + tail).x > room) {
            length--;
        }
        return text.substring(0, length) + tail;
    }
}
