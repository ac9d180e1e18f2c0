package org.baton.ui.gef.design;

import org.baton.diagram.shape.Point;
import org.eclipse.gef.Request;

/** A drag, in the diagram's coordinates. Its type is one of GEF's request constants. */
final class Drag extends Request {
    private final Point from;
    private Point to;

    Drag(String type, Point from) {
        super(type);
        this.from = from;
        this.to = from;
    }

    Point from() {
        return from;
    }

    Point to() {
        return to;
    }

    void reach(Point point) {
        to = point;
    }
}
