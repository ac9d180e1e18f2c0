package org.baton.ui.gef.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.baton.diagram.Part;
import org.baton.diagram.chart.Participant;
import org.baton.diagram.shape.Shape;
import org.baton.edit.design.Board;
import org.eclipse.gef.editpolicies.SelectionEditPolicy;

/** Outlines a selected step or frame, and puts handles where a step meets its lifelines. A header rings itself. */
final class OutlinePolicy extends SelectionEditPolicy {
    private final DesignViewer viewer;
    private final Part<?> part;
    private Optional<Sketch> shownIn = Optional.empty();

    OutlinePolicy(DesignViewer viewer, Part<?> part) {
        this.viewer = viewer;
        this.part = part;
    }

    @Override
    protected void showSelection() {
        if (!(part.subject() instanceof Participant)) {
            List<Shape> shapes = new ArrayList<>(List.of(Signs.outline(Board.outline(part))));
            viewer.board().ends(part).forEach(end -> shapes.add(Signs.handle(end)));
            viewer.sketch().show(this, shapes);
            shownIn = Optional.of(viewer.sketch());
        }
    }

    @Override
    protected void hideSelection() {
        shownIn.ifPresent(sketch -> sketch.show(this, List.of()));
    }
}
