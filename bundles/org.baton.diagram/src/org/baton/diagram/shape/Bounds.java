package org.baton.diagram.shape;

import java.util.List;

/** A rectangle. Units are pixels at 100%, and y grows downward. */
public record Bounds(double x, double y, double width, double height) {
    public static Bounds between(double left, double top, double right, double bottom) {
        return new Bounds(left, top, right - left, bottom - top);
    }

    /** The smallest rectangle around one or more shapes. */
    public static Bounds around(List<? extends Shape> shapes) {
        Bounds all = shapes.get(0).bounds();
        for (Shape shape : shapes) {
            all = all.union(shape.bounds());
        }
        return all;
    }

    static Bounds of(List<Point> points, double margin) {
        double left = Double.POSITIVE_INFINITY;
        double top = left;
        double right = -left;
        double bottom = -left;
        for (Point point : points) {
            left = Math.min(left, point.x());
            top = Math.min(top, point.y());
            right = Math.max(right, point.x());
            bottom = Math.max(bottom, point.y());
        }
        return between(left - margin, top - margin, right + margin, bottom + margin);
    }

    public double right() {
        return x + width;
    }

    public double bottom() {
        return y + height;
    }

    public double centerX() {
        return x + width / 2;
    }

    public double centerY() {
        return y + height / 2;
    }

    public Bounds grown(double sideways, double upAndDown) {
        return new Bounds(x - sideways, y - upAndDown, width + 2 * sideways, height + 2 * upAndDown);
    }

    public Bounds union(Bounds other) {
        return between(
                Math.min(x, other.x),
                Math.min(y, other.y),
                Math.max(right(), other.right()),
                Math.max(bottom(), other.bottom()));
    }

    /** Rectangles that only touch do not intersect. */
    public boolean intersects(Bounds other) {
        return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
    }

    public boolean contains(Bounds other) {
        return x <= other.x && y <= other.y && other.right() <= right() && other.bottom() <= bottom();
    }
}
