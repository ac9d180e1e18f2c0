package org.baton.diagram.shape;

import java.util.List;

/** All the shapes of a page whose corner is at 0, 0, to be painted in order on {@link Ink#PAPER}. */
public record Picture(String title, int width, int height, List<Shape> shapes) {
    public void paint(Painter painter) {
        for (Shape shape : shapes) {
            shape.paint(painter);
        }
    }
}
