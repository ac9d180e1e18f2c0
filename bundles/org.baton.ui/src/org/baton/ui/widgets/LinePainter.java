package org.baton.ui.widgets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/** Draws the lines of a tree in their colours. It is several times quicker than JFace's styled labels. */
final class LinePainter {
    private static final int ICON_WIDTH = 20;
    private static final int GAP = 8;
    private static final int WASH_ALPHA = 30;
    private static final int RULE_ALPHA = 90;

    private static final double NAME_SHARE = 0.6;
    private static final Pattern TELLING_END = Pattern.compile("(?<= )[0-9]\\w{3,11}$|\\[\\w+][\\w.-]{0,16} *$");

    private static final int MOST_REMEMBERED = 2000;

    /** Most texts are the same at the next step, and measuring takes as long as drawing. */
    private final Map<Measure, Fitted> fitted = new HashMap<>();

    /** Kept, since asking the tree is a round trip to the display server. */
    private Rectangle area = new Rectangle(0, 0, 0, 0);

    private record Measure(String text, boolean bold, int room) {}

    private record Fitted(String text, int width, int height) {}

    LinePainter(Tree tree) {
        tree.addListener(SWT.Resize, event -> area = tree.getClientArea());
        tree.addListener(SWT.EraseItem, event -> event.detail &= ~SWT.FOREGROUND);
        tree.addListener(SWT.PaintItem, this::paint);
    }

    /** The room that the lines have. */
    Rectangle area() {
        return area;
    }

    private void paint(Event event) {
        if (!(event.item.getData() instanceof Line line)) {
            return;
        }
        GC gc = event.gc;
        Rectangle cell = ((TreeItem) event.item).getBounds(0);
        int x = cell.x;
        int width = area.width;
        line.wash().ifPresent(hue -> tint(event, hue, WASH_ALPHA, 0, width));
        Icon icon = line.icon();
        if (icon != null) {
            gc.drawImage(icon.image(), x, event.y + (event.height - 16) / 2);
            x += ICON_WIDTH;
        }
        Optional<Prose> beside = line.beside();
        if (beside.isEmpty()) {
            write(event, line.text(), x, width);
        } else {
            tint(event, Hue.MUTED, RULE_ALPHA, width / 2, 1);
            write(event, line.text(), x, width / 2 - GAP);
            write(event, beside.get(), x + width / 2 - GAP, width);
        }
    }

    private static void tint(Event event, Hue hue, int alpha, int x, int width) {
        event.gc.setBackground(hue.color());
        event.gc.setAlpha(alpha);
        event.gc.fillRectangle(x, event.y, width, event.height);
        event.gc.setAlpha(255);
    }

    private void write(Event event, Prose prose, int left, int right) {
        GC gc = event.gc;
        List<Prose.Span> spans = prose.spans();
        int x = left;
        for (int i = 0; i < spans.size() && x < right; i++) {
            Prose.Span span = spans.get(i);
            if ((event.detail & SWT.SELECTED) == 0) {
                gc.setForeground(span.hue().color());
            }
            Fitted text = fit(gc, span, right - x);
            int forName = (int) ((right - x) * NAME_SHARE);
            // A long name in grey leaves room for its value.
            if (span.hue() == Hue.MUTED && i + 1 < spans.size() && text.width > forName) {
                text = fit(gc, span, right - x - fit(gc, spans.get(i + 1), right - x - forName).width);
            }
            gc.setFont(font(span));
            int y = event.y + (event.height - text.height) / 2;
            gc.drawString(text.text, x, y, true);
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
