package org.baton.diagram;

import java.util.List;
import org.baton.diagram.chart.Event;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.Ink;
import org.baton.diagram.shape.Pen;
import org.baton.diagram.shape.Point;
import org.baton.diagram.shape.Shape;
import org.baton.diagram.shape.TextBlock;

/** The small signs of a sequence diagram, each around a point. */
final class Glyphs {
    static final int HEAD_LENGTH = 8;

    private Glyphs() {}

    /** @param direction 1 for right, -1 for left */
    static Shape arrowhead(double tip, double y, int direction, Ink ink) {
        double base = tip - direction * HEAD_LENGTH;
        return new Shape.Polygon(Point.list(tip, y, base, y - 4, base, y + 4), ink, Pen.NONE);
    }

    /** User data: a broad hollow arrow, which no message is mistaken for even in black and white. */
    static Shape broadArrow(double tail, double tip, double y, Ink fill, Pen pen) {
        double base = tip - Math.signum(tip - tail) * 9;
        return new Shape.Polygon(
                Point.list(tail, y - 2, base, y - 2, base, y - 5, tip, y, base, y + 5, base, y + 2, tail, y + 2),
                fill,
                pen);
    }

    static Shape relay(double x, double y, Ink ink) {
        return Shape.Box.circle(x, y, 3.5, Ink.PAPER, new Pen(ink, 1.4, 0));
    }

    static List<Shape> cross(double x, double y, Ink ink) {
        Pen pen = new Pen(ink, 2, 0);
        return List.of(
                new Shape.Line(x - 4, y - 4, x + 4, y + 4, pen), new Shape.Line(x - 4, y + 4, x + 4, y - 4, pen));
    }

    /** As in ITU-T Z.120: an hourglass for a start and a cross for a stop. An expired hourglass is full. */
    static List<Shape> timer(Event.Kind kind, double x, double y, Ink ink) {
        if (kind == Event.Kind.TIMER_STOP) {
            return cross(x, y, ink);
        }
        List<Point> hourglass = Point.list(x - 5, y - 6, x + 5, y - 6, x - 5, y + 6, x + 5, y + 6);
        return List.of(
                new Shape.Polygon(hourglass, kind == Event.Kind.TIMER_EXPIRY ? ink : Ink.PAPER, new Pen(ink, 1.2, 0)));
    }

    static Shape foldHandle(double x, double y, boolean folded, Ink ink) {
        List<Point> triangle = folded
                ? Point.list(x - 2, y - 4, x + 3, y, x - 2, y + 4)
                : Point.list(x - 4, y - 2, x + 4, y - 2, x, y + 3);
        return new Shape.Polygon(triangle, ink, Pen.NONE);
    }

    /** Paper to write on, which hides the lifelines behind a text. */
    static Shape backing(int left, int top, TextBlock text) {
        return new Shape.Box(
                new Bounds(left - 2, top + 1, text.width() + 4, text.height() - 1), 0, Ink.PAPER, Pen.NONE);
    }
}
