package org.baton.ui.gef.design;

import java.util.List;
import java.util.Optional;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.Point;
import org.baton.diagram.shape.Shape;
import org.baton.edit.design.Gap;
import org.baton.model.Node;

/** Draws a message from lifeline to lifeline. */
final class ArrowPolicy extends DragPolicy {
    ArrowPolicy(DesignViewer viewer) {
        super(viewer, REQ_CONNECTION_END);
    }

    private double snapped(Point point) {
        return board().nodeAt(point.x()).map(board()::xOf).orElse(point.x());
    }

    @Override
    List<Shape> feedback(Drag drag) {
        Point start = new Point(
                snapped(drag.from()),
                board().slotAt(drag.from().y()).lineAt(drag.from().y()));
        double end = snapped(drag.to());
        return Signs.arrow(start, new Point(end == start.x() ? drag.to().x() : end, start.y()));
    }

    @Override
    Optional<Runnable> gesture(Drag drag) {
        Optional<Node> from = board().nodeAt(drag.from().x());
        Optional<Node> to = board().nodeAt(drag.to().x());
        if (from.equals(to)) {
            return Optional.empty();
        }
        Gap gap = board().slotAt(drag.from().y()).gap();
        return Optional.of(() -> {
            List<Shape> arrow = feedback(drag);
            viewer().sketch().show(Gestures.class, arrow);
            viewer().gestures().drawMessage(gap, from.get(), to.get(), viewer().toControl(Bounds.around(arrow)));
        });
    }
}
