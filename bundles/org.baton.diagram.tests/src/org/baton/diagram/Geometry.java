package org.baton.diagram;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.baton.diagram.chart.Event;
import org.baton.diagram.chart.Frame;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.Ink;
import org.baton.diagram.shape.Picture;
import org.baton.diagram.shape.Shape;

/** What must hold for every picture. */
final class Geometry {
    private Geometry() {}

    static void assertSound(Diagram diagram, String name) {
        assertSound(diagram.picture(), name);
        double bottom = diagram.headerStrip().bottom();
        for (Part<Event> row : diagram.rows()) {
            assertTrue(
                    row.bounds().y() >= bottom,
                    () -> name + ": " + row.subject().name() + " is in the row above");
            bottom = row.bounds().bottom();
            assertInside(row.bounds(), row, name);
            for (Part<Frame> frame : diagram.frames()) {
                if (frame.bounds().intersects(row.bounds())) {
                    assertInside(frame.bounds(), row, name);
                }
            }
        }
        diagram.headers().forEach(header -> assertInside(header.bounds(), header, name));
    }

    private static void assertInside(Bounds area, Part<?> part, String name) {
        for (Shape.Text text : Samples.texts(part.shapes())) {
            assertTrue(area.contains(text.bounds()), () -> name + ": '" + text.text() + "' leaves " + area);
        }
    }

    /** Nothing leaves the page, no label overlaps another, and none is painted over. */
    static void assertSound(Picture picture, String name) {
        Bounds page = new Bounds(0, 0, picture.width(), picture.height());
        List<Shape> shapes = picture.shapes();
        Bounds[] bounds = shapes.stream().map(Shape::bounds).toArray(Bounds[]::new);
        List<Integer> above = new ArrayList<>();
        for (int i : IntStream.range(0, bounds.length)
                .boxed()
                .sorted(Comparator.comparing(it -> bounds[it].y()))
                .toList()) {
            assertTrue(page.contains(bounds[i]), () -> name + ": off the page: " + shapes.get(i));
            above.removeIf(other -> bounds[other].bottom() <= bounds[i].y());
            for (int other : above) {
                Shape earlier = shapes.get(Math.min(i, other));
                Shape later = shapes.get(Math.max(i, other));
                if (earlier instanceof Shape.Text && covers(later) && bounds[i].intersects(bounds[other])) {
                    fail(name + ": " + later + " overlaps " + earlier);
                }
            }
            above.add(i);
        }
    }

    static void assertLabelsApart(Picture picture, String name) {
        assertSound(
                new Picture("", picture.width(), picture.height(), List.copyOf(Samples.texts(picture.shapes()))), name);
    }

    private static boolean covers(Shape shape) {
        return !(shape instanceof Shape.Box box) || box.fill() != Ink.NONE;
    }
}
