package org.baton.ui.gef.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.baton.diagram.Part;
import org.baton.diagram.shape.Point;
import org.baton.diagram.shape.Shape;
import org.baton.edit.design.Board;
import org.baton.edit.design.Spot;
import org.eclipse.gef.tools.SelectionTool;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.widgets.Display;

/** The one tool. What is drawn can be selected and dragged, and a drag from anywhere else draws a message. */
final class DesignTool extends SelectionTool {
    private final DesignViewer viewer;

    DesignTool(DesignViewer viewer) {
        this.viewer = viewer;
    }

    private Point pointer() {
        return viewer.toDiagram(getLocation());
    }

    private Optional<Part<?>> partUnderPointer() {
        Board board = viewer.board();
        Point at = pointer();
        if (!viewer.isOverHeaders(getLocation().y)) {
            return board.partAt(at.x(), at.y());
        }
        return board.nodeAt(at.x())
                .flatMap(node -> board.partOf(Spot.of(node)))
                .filter(header -> header.bounds().x() <= at.x()
                        && at.x() <= header.bounds().right());
    }

    /** A selected step with a handle there. */
    private Optional<Part<?>> handleUnderPointer() {
        return viewer.selection().stream()
                .<Part<?>>flatMap(spot -> viewer.board().partOf(spot).stream())
                .filter(part -> ReconnectPolicy.endAt(viewer.board().ends(part), pointer()) >= 0)
                .findFirst();
    }

    @Override
    protected boolean handleButtonDown(int button) {
        viewer.sketch().show(this, List.of());
        if (!stateTransition(STATE_INITIAL, STATE_DRAG)) {
            setDragTracker(null);
            return true;
        }
        Optional<Part<?>> handle = handleUnderPointer();
        Optional<Part<?>> part = partUnderPointer();
        if (handle.isPresent()) {
            track(button, viewer.editPart(handle.get()), REQ_RECONNECT_TARGET, () -> {});
        } else if (part.isPresent()) {
            takeHold(button, part.get());
        } else {
            viewer.gestures()
                    .point(
                            viewer.board().slotAt(pointer().y()).gap(),
                            viewer.board().nodeAt(pointer().x()));
            track(button, viewer.page(), REQ_CONNECTION_END, () -> {});
        }
        return true;
    }

    private void takeHold(int button, Part<?> part) {
        Spot spot = viewer.board().spotOf(part).orElseThrow();
        List<Spot> selected = new ArrayList<>(viewer.selection());
        if (getCurrentInput().isShiftKeyDown() && !selected.isEmpty()) {
            viewer.gestures().select(selected.get(0).through(spot));
        } else if (getCurrentInput().isModKeyDown(SWT.MOD1)) {
            if (!selected.remove(spot)) {
                selected.add(spot);
            }
            viewer.gestures().select(selected);
        } else {
            // A press on one of several selected steps may be the start of dragging them all.
            Runnable selectAlone = () -> viewer.gestures().select(List.of(spot));
            if (!selected.contains(spot)) {
                selectAlone.run();
            }
            track(button, viewer.editPart(part), REQ_MOVE, selectAlone);
        }
    }

    private void track(int button, org.eclipse.gef.EditPart part, String type, Runnable onClick) {
        if (button == 1) {
            setDragTracker(new Dragging(viewer, part, new Drag(type, pointer()), onClick));
        }
    }

    @Override
    protected boolean handleDoubleClick(int button) {
        partUnderPointer()
                .filter(part -> button == 1)
                .flatMap(viewer.board()::spotOf)
                .ifPresent(spot ->
                        Display.getCurrent().asyncExec(() -> viewer.gestures().editLabel(spot)));
        return true;
    }

    /** Shows where an arrow would start. */
    @Override
    protected boolean handleMove() {
        // The button may have come up over a menu or a dialog.
        if (stateTransition(STATE_DRAG | STATE_DRAG_IN_PROGRESS | STATE_INVALID, STATE_INITIAL)) {
            setDragTracker(null);
        }
        Board board = viewer.board();
        boolean onHandle = handleUnderPointer().isPresent();
        boolean free = !onHandle && partUnderPointer().isEmpty() && !viewer.isOverHeaders(getLocation().y);
        double y = board.slotAt(pointer().y()).lineAt(pointer().y());
        List<Shape> start = board.nodeAt(pointer().x()).stream()
                .filter(node -> free)
                .map(node -> Signs.handle(new Point(board.xOf(node), y)))
                .toList();
        viewer.sketch().show(this, start);
        int cursor = onHandle ? SWT.CURSOR_SIZEWE : start.isEmpty() ? SWT.CURSOR_ARROW : SWT.CURSOR_CROSS;
        setDefaultCursor(Display.getCurrent().getSystemCursor(cursor));
        return true;
    }

    @Override
    protected boolean handleViewerExited() {
        viewer.sketch().show(this, List.of());
        return super.handleViewerExited();
    }

    /** The page has the keys. */
    @Override
    protected boolean handleKeyDown(@Nullable KeyEvent key) {
        return false;
    }
}
