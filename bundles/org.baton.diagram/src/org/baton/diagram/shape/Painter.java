package org.baton.diagram.shape;

/** Puts shapes on a screen or in a file. A fill or a pen whose ink is {@link Ink#NONE} is left out. */
public interface Painter {
    void line(Shape.Line line);

    void polygon(Shape.Polygon polygon);

    void box(Shape.Box box);

    void text(Shape.Text text);
}
