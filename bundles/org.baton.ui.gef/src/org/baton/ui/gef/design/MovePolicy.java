package org.baton.ui.gef.design;

import java.util.List;
import java.util.Optional;
import org.baton.diagram.Part;
import org.baton.diagram.chart.Participant;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.Point;
import org.baton.diagram.shape.Shape;
import org.baton.edit.design.Gap;
import org.baton.edit.design.Spot;
import org.baton.model.Node;

/** Drags a node sideways, or the selected steps up or down. */
final class MovePolicy extends DragPolicy {
    private final Part<?> part;

    MovePolicy(DesignViewer viewer, Part<?> part) {
        super(viewer, REQ_MOVE);
        this.part = part;
    }

    @Override
    List<Shape> feedback(Drag drag) {
        if (!(part.subject() instanceof Participant)) {
            return Signs.slot(board().slotAt(drag.to().y()));
        }
        List<Part<Participant>> lifelines = board().diagram().lifelines();
        int column = board().columnAt(drag.to().x());
        Bounds next = lifelines.get(Math.min(column, lifelines.size() - 1)).bounds();
        double x = column < lifelines.size() ? next.x() : next.right();
        return List.of(Signs.line(new Point(x, next.y()), new Point(x, next.bottom())));
    }

    @Override
    Optional<Runnable> gesture(Drag drag) {
        if (board().spotOf(part).orElseThrow().element() instanceof Node node) {
            int column = board().columnAt(drag.to().x());
            return Optional.of(() -> viewer().gestures().moveNode(node, column));
        }
        List<Spot> steps = Spot.steps(viewer().selection());
        Gap gap = board().slotAt(drag.to().y()).gap();
        boolean intoItself = steps.stream().anyMatch(step -> step.holds(gap.anchor()));
        return steps.isEmpty() || intoItself
                ? Optional.empty()
                : Optional.of(() -> viewer().gestures().move(steps, gap));
    }
}
