package org.baton.ui.widgets;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/** Draws the lines of a tree in their colours. It is several times quicker than JFace's styled labels. */
final class LinePainter {
    private static final int ICON_WIDTH = 20;

    private static final Pattern NUMBER_AT_END = Pattern.compile("(?<= )[0-9]\\w{3,11}$");

    private LinePainter() {}

    static void install(Tree tree) {
        tree.addListener(SWT.EraseItem, event -> event.detail &= ~SWT.FOREGROUND);
        tree.addListener(SWT.PaintItem, LinePainter::paint);
    }

    private static void paint(Event event) {
        if (!(event.item.getData() instanceof Line line)) {
            return;
        }
        GC gc = event.gc;
        Rectangle cell = ((TreeItem) event.item).getBounds(0);
        int x = cell.x;
        Icon icon = line.icon();
        if (icon != null) {
            gc.drawImage(icon.image(), x, event.y + (event.height - 16) / 2);
            x += ICON_WIDTH;
        }
        int right = ((Tree) event.widget).getClientArea().width;
        for (Prose.Span span : line.text().spans()) {
            if (x >= right) {
                break;
            }
            gc.setFont(span.bold() ? Widgets.denseBoldFont() : Widgets.denseFont());
            if ((event.detail & SWT.SELECTED) == 0) {
                gc.setForeground(span.hue().color());
            }
            String text = span.text().replace('\n', ' ');
            Point size = gc.stringExtent(text);
            int y = event.y + (event.height - size.y) / 2;
            gc.drawString(x + size.x > right ? shortened(gc, text, size.x, right - x) : text, x, y, true);
            if (span.struck()) {
                gc.drawLine(x, y + size.y / 2, x + size.x, y + size.y / 2);
            }
            x += size.x;
        }
    }

    /** A number at the end, such as a TEID, says more than the middle does. */
    private static String shortened(GC gc, String text, int width, int room) {
        Matcher number = NUMBER_AT_END.matcher(text);
        String tail = "…" + (number.find() ? number.group() : "");
        int length = Math.max(0, (int) ((long) text.length() * room / width) - tail.length() + 1);
        while (length > 0 && gc.stringExtent(text.substring(0, length) + tail).x > room) {
            length--;
        }
        return text.substring(0, length) + tail;
    }
}
