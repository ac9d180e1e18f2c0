package org.baton.diagram;

import java.util.List;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.Shape;

/**
 * A piece of a diagram that can be pointed at. All coordinates are the diagram's. Parts are equal only to themselves.
 *
 * @param <T> what it shows
 */
public final class Part<T> {
    private final T subject;
    private final Bounds bounds;
    private final List<Shape> shapes;

    Part(T subject, Bounds bounds, List<Shape> shapes) {
        this.subject = subject;
        this.bounds = bounds;
        this.shapes = List.copyOf(shapes);
    }

    public T subject() {
        return subject;
    }

    /** The area that belongs to it. An outline on its edge reaches half a pixel beyond. */
    public Bounds bounds() {
        return bounds;
    }

    public List<Shape> shapes() {
        return shapes;
    }
}
