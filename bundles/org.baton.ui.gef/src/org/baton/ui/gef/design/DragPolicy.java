package org.baton.ui.gef.design;

import java.util.List;
import java.util.Optional;
import org.baton.diagram.shape.Shape;
import org.baton.edit.design.Board;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.GraphicalEditPolicy;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;

/** Answers one type of drag: with feedback while it lasts, and with a command that is one edit of the text. */
abstract class DragPolicy extends GraphicalEditPolicy {
    private final DesignViewer viewer;
    private final String type;

    DragPolicy(DesignViewer viewer, String type) {
        this.viewer = viewer;
        this.type = type;
    }

    abstract List<Shape> feedback(Drag drag);

    /** Nothing if a drop there would change nothing. */
    abstract Optional<Runnable> gesture(Drag drag);

    final DesignViewer viewer() {
        return viewer;
    }

    final Board board() {
        return viewer.board();
    }

    @Override
    public final void showSourceFeedback(@Nullable Request request) {
        if (request instanceof Drag drag && drag.getType().equals(type)) {
            viewer.sketch().show(this, feedback(drag));
        }
    }

    @Override
    public final void eraseSourceFeedback(@Nullable Request request) {
        viewer.sketch().show(this, List.of());
    }

    @Override
    public final @Nullable Command getCommand(@Nullable Request request) {
        Optional<Runnable> gesture =
                request instanceof Drag drag && drag.getType().equals(type) ? gesture(drag) : Optional.empty();
        return gesture.isEmpty()
                ? null
                : new Command() {
                    @Override
                    public void execute() {
                        // The edit replaces the edit parts, which the tool is still using.
                        Display.getCurrent().asyncExec(gesture.get());
                    }
                };
    }
}
