package org.baton.ui.gef.design;

import java.util.List;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.Ink;
import org.baton.diagram.shape.Pen;
import org.baton.diagram.shape.Point;
import org.baton.diagram.shape.Shape;
import org.baton.edit.design.Board;

/** The shapes of the feedback. */
final class Signs {
    static final double HANDLE = 4.5;

    private static final Pen PEN = new Pen(Ink.ACCENT, 2, 0);

    private Signs() {}

    static Shape outline(Bounds area) {
        return new Shape.Box(area, 3, Ink.NONE, PEN);
    }

    static Shape handle(Point at) {
        return Shape.Box.circle(at.x(), at.y(), HANDLE, Ink.PAPER, PEN);
    }

    static Shape line(Point from, Point to) {
        return new Shape.Line(from.x(), from.y(), to.x(), to.y(), PEN.dashed(6));
    }

    static List<Shape> slot(Board.Slot slot) {
        return List.of(
                line(new Point(slot.left(), slot.y()), new Point(slot.right(), slot.y())),
                head(new Point(slot.left() + 8, slot.y()), 1));
    }

    static List<Shape> arrow(Point from, Point to) {
        return List.of(
                new Shape.Line(from.x(), from.y(), to.x(), to.y(), PEN),
                handle(from),
                head(to, Math.signum(to.x() - from.x())));
    }

    private static Shape head(Point tip, double direction) {
        double base = tip.x() - 10 * direction;
        return new Shape.Polygon(
                Point.list(tip.x(), tip.y(), base, tip.y() - 5, base, tip.y() + 5), Ink.ACCENT, Pen.NONE);
    }
}
