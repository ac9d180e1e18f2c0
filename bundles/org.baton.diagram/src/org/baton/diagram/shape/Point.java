package org.baton.diagram.shape;

import java.util.List;

public record Point(double x, double y) {
    /** Points from x, y, x, y, …. */
    public static List<Point> list(double... coordinates) {
        Point[] points = new Point[coordinates.length / 2];
        for (int i = 0; i < points.length; i++) {
            points[i] = new Point(coordinates[2 * i], coordinates[2 * i + 1]);
        }
        return List.of(points);
    }
}
