package org.baton.diagram;

import java.util.List;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.Painter;
import org.baton.diagram.shape.Point;
import org.baton.diagram.shape.Shape;

/** Moves shapes up or down, keeping what lies between two heights. Only lifelines and frames ever cross those. */
record Slice(double top, double bottom, double shift, List<Shape> shapes) implements Painter {
    @Override
    public void line(Shape.Line line) {
        shapes.add(new Shape.Line(moved(line.points()), line.pen()));
    }

    @Override
    public void polygon(Shape.Polygon polygon) {
        shapes.add(new Shape.Polygon(moved(polygon.points()), polygon.fill(), polygon.pen()));
    }

    @Override
    public void box(Shape.Box box) {
        Bounds area = box.area();
        Bounds kept = Bounds.between(area.x(), moved(area.y()), area.right(), moved(area.bottom()));
        if (area.y() >= top && area.bottom() <= bottom) {
            shapes.add(new Shape.Box(kept, box.radius(), box.fill(), box.pen()));
            return;
        }
        // A frame stays open on the side where it goes on.
        shapes.add(new Shape.Line(kept.x(), kept.y(), kept.x(), kept.bottom(), box.pen()));
        shapes.add(new Shape.Line(kept.right(), kept.y(), kept.right(), kept.bottom(), box.pen()));
        for (double edge : List.of(area.y(), area.bottom())) {
            if (edge >= top && edge <= bottom) {
                shapes.add(new Shape.Line(kept.x(), edge + shift, kept.right(), edge + shift, box.pen()));
            }
        }
    }

    @Override
    public void text(Shape.Text text) {
        shapes.add(new Shape.Text(
                text.text(), text.x(), text.baseline() + shift, text.width(), text.style(), text.anchor()));
    }

    private List<Point> moved(List<Point> points) {
        return points.stream()
                .map(point -> new Point(point.x(), moved(point.y())))
                .toList();
    }

    private double moved(double y) {
        return Math.max(top, Math.min(bottom, y)) + shift;
    }
}
