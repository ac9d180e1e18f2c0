package org.baton.ui.gef.design;

import java.util.List;
import org.baton.diagram.Part;
import org.baton.diagram.chart.Participant;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.tools.SimpleDragTracker;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Follows one drag, and asks the policies of the part at which it began. */
@NonNullByDefault({})
final class Dragging extends SimpleDragTracker {
    private final DesignViewer viewer;
    private final EditPart part;
    private final Drag drag;
    private final Runnable onClick;

    /** @param onClick runs if the button comes up where it went down */
    Dragging(DesignViewer viewer, EditPart part, Drag drag, Runnable onClick) {
        this.viewer = viewer;
        this.part = part;
        this.drag = drag;
        this.onClick = onClick;
    }

    @Override
    protected List<EditPart> createOperationSet() {
        return List.of(part);
    }

    @Override
    protected Request createSourceRequest() {
        return drag;
    }

    @Override
    protected void updateSourceRequest() {
        if (drag.getType().equals(REQ_MOVE) && !(((Part<?>) part.getModel()).subject() instanceof Participant)) {
            viewer.scrollTowards(getLocation().y);
        }
        drag.reach(viewer.toDiagram(getLocation()));
    }

    @Override
    protected Command getCommand() {
        return part.getCommand(drag);
    }

    @Override
    protected boolean handleButtonUp(int button) {
        // A quick drag may end where no move was reported.
        if (movedPastThreshold()) {
            handleDragStarted();
            handleDragInProgress();
        } else if (isInState(STATE_DRAG)) {
            onClick.run();
        }
        return super.handleButtonUp(button);
    }

    @Override
    protected String getCommandName() {
        return (String) drag.getType();
    }
}
