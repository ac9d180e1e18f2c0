package org.baton.ui.gef.design;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.baton.diagram.Part;
import org.baton.diagram.shape.Point;
import org.baton.diagram.shape.Shape;
import org.baton.edit.design.Spot;

/** Drags one end of a message, or an action or a timer, to another lifeline. */
final class ReconnectPolicy extends DragPolicy {
    private final Part<?> part;

    ReconnectPolicy(DesignViewer viewer, Part<?> part) {
        super(viewer, REQ_RECONNECT_TARGET);
        this.part = part;
    }

    /** Which of the ends is under the point; negative if none is. */
    static int endAt(List<Point> ends, Point point) {
        return IntStream.range(0, ends.size())
                .filter(i -> Math.hypot(ends.get(i).x() - point.x(), ends.get(i).y() - point.y()) <= 2 * Signs.HANDLE)
                .findFirst()
                .orElse(-1);
    }

    @Override
    List<Shape> feedback(Drag drag) {
        List<Point> ends = board().ends(part);
        Point old = ends.get(endAt(ends, drag.from()));
        Point now = new Point(board().xOf(board().nodeAt(drag.to().x()).orElseThrow()), old.y());
        return List.of(Signs.line(old, now), Signs.handle(now));
    }

    @Override
    Optional<Runnable> gesture(Drag drag) {
        int end = endAt(board().ends(part), drag.from());
        Spot step = board().spotOf(part).orElseThrow();
        return board().nodeAt(drag.to().x())
                .filter(node -> !board().nodeAt(drag.from().x()).equals(Optional.of(node)))
                .map(node -> () -> viewer().gestures().reconnect(step, end, node));
    }
}
