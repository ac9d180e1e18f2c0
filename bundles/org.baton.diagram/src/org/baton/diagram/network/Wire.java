package org.baton.diagram.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.Pen;
import org.baton.diagram.shape.Point;
import org.baton.diagram.shape.Shape;

/** A line of one or more straight pieces. */
record Wire(List<Point> points) {
    Wire reversed() {
        List<Point> back = new ArrayList<>(points);
        Collections.reverse(back);
        return new Wire(back);
    }

    double length() {
        double length = 0;
        for (int i = 1; i < points.size(); i++) {
            length += distance(points.get(i - 1), points.get(i));
        }
        return length;
    }

    /** The point at a distance along it, moved to its right. */
    Point at(double along, double aside) {
        double rest = along;
        int i = 1;
        for (; i < points.size() - 1 && rest > distance(points.get(i - 1), points.get(i)); i++) {
            rest -= distance(points.get(i - 1), points.get(i));
        }
        return moved(points.get(i - 1), points.get(i - 1), points.get(i), rest, aside);
    }

    /** A parallel line to its right. */
    Wire shifted(double aside) {
        int last = points.size() - 1;
        return new Wire(IntStream.rangeClosed(0, last)
                .mapToObj(i -> moved(
                        points.get(i), points.get(Math.max(0, i - 1)), points.get(Math.min(last, i + 1)), 0, aside))
                .toList());
    }

    /** Without the ends that lie in these boxes. */
    Wire between(Bounds from, Bounds to) {
        return leaving(from).reversed().leaving(to).reversed();
    }

    private Wire leaving(Bounds box) {
        Point inside = points.get(0);
        Point next = points.get(1);
        double dx = next.x() - inside.x();
        double dy = next.y() - inside.y();
        double sideways = dx == 0 ? 1 : ((dx > 0 ? box.right() : box.x()) - inside.x()) / dx;
        double upOrDown = dy == 0 ? 1 : ((dy > 0 ? box.bottom() : box.y()) - inside.y()) / dy;
        double part = Math.max(0, Math.min(0.99, Math.min(sideways, upOrDown)));
        List<Point> cut = new ArrayList<>(points);
        cut.set(0, new Point(inside.x() + dx * part, inside.y() + dy * part));
        return new Wire(cut);
    }

    boolean crosses(Bounds box) {
        for (int i = 1; i < points.size(); i++) {
            if (crosses(points.get(i - 1), points.get(i), box)) {
                return true;
            }
        }
        return false;
    }

    double distanceTo(Point point) {
        return IntStream.range(1, points.size())
                .mapToDouble(i -> distance(point, nearest(points.get(i - 1), points.get(i), point)))
                .min()
                .orElseThrow();
    }

    /** The line, with a head at its end. */
    List<Shape> arrow(Pen pen) {
        double length = length();
        double head = 6 + pen.width();
        List<Point> shaft = new ArrayList<>(points);
        shaft.set(shaft.size() - 1, at(length - head + 1, 0));
        List<Point> tip = List.of(at(length, 0), at(length - head, head * 0.45), at(length - head, -head * 0.45));
        return List.of(new Shape.Line(shaft, pen), new Shape.Polygon(tip, pen.ink(), Pen.NONE));
    }

    /** They miss each other if either axis, or the line itself, parts them. */
    private static boolean crosses(Point from, Point to, Bounds box) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double offX = box.centerX() - (from.x() + to.x()) / 2;
        double offY = box.centerY() - (from.y() + to.y()) / 2;
        return 2 * Math.abs(offX) <= box.width() + Math.abs(dx)
                && 2 * Math.abs(offY) <= box.height() + Math.abs(dy)
                && 2 * Math.abs(offX * dy - offY * dx) <= box.width() * Math.abs(dy) + box.height() * Math.abs(dx);
    }

    private static Point nearest(Point from, Point to, Point point) {
        double length = Math.max(distance(from, to), 1e-9);
        double along =
                ((point.x() - from.x()) * (to.x() - from.x()) + (point.y() - from.y()) * (to.y() - from.y())) / length;
        return moved(from, from, to, Math.max(0, Math.min(length, along)), 0);
    }

    /** A point moved along and aside, in the direction from one point to another. */
    private static Point moved(Point point, Point from, Point to, double along, double aside) {
        double length = Math.max(distance(from, to), 1e-9);
        double dx = (to.x() - from.x()) / length;
        double dy = (to.y() - from.y()) / length;
        return new Point(point.x() + dx * along - dy * aside, point.y() + dy * along + dx * aside);
    }

    private static double distance(Point a, Point b) {
        return Math.hypot(a.x() - b.x(), a.y() - b.y());
    }
}
