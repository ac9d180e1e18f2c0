package org.baton.ui.gef.design;

import java.util.List;
import java.util.Optional;
import org.baton.diagram.Part;
import org.baton.diagram.chart.Chart;
import org.baton.diagram.chart.Participant;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.Palette;
import org.baton.diagram.shape.Point;
import org.baton.edit.design.Board;
import org.baton.edit.design.Gap;
import org.baton.edit.design.Spot;
import org.baton.lang.Program;
import org.baton.model.Procedure;
import org.baton.ui.gef.DiagramViewer;
import org.baton.ui.gef.Workings;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;

/** A procedure with all its branches, to be edited with the mouse. No GEF type shows in its API. */
public final class DesignViewer {
    private static final int EDGE = 24;

    private final DiagramViewer diagram;
    private final GraphicalViewer viewer;
    private final Gestures gestures;
    private Procedure procedure;
    private Board board;
    private Sketch sketch;
    private List<Spot> selection = List.of();
    private Optional<Gap> caret = Optional.empty();

    public DesignViewer(Composite parent, Program program, Palette palette, Gestures gestures) {
        this.gestures = gestures;
        procedure = program.procedure();
        diagram = new DiagramViewer(parent, Board.chartOf(program), palette);
        viewer = new Workings(diagram).viewer();
        board = new Board(diagram.diagram(), procedure);
        sketch = equip();
        diagram.onLayout(() -> {
            if (sketch.getParent() != page().getFigure()) {
                board = new Board(diagram.diagram(), procedure);
                sketch = equip();
                select(selection, caret);
            }
        });
        diagram.control().setDragDetect(false);
        EditDomain domain = new EditDomain();
        // The document has the one history, so GEF's own stack keeps no more than it must.
        domain.getCommandStack().setUndoLimit(1);
        domain.addViewer(viewer);
        domain.setDefaultTool(new DesignTool(this));
        domain.loadDefaultTool();
    }

    /** Each layout has new edit parts. */
    private Sketch equip() {
        for (Part<?> part : board.parts()) {
            EditPart editPart = editPart(part);
            editPart.installEditPolicy(EditPolicy.SELECTION_FEEDBACK_ROLE, new OutlinePolicy(this, part));
            editPart.installEditPolicy(EditPolicy.PRIMARY_DRAG_ROLE, new MovePolicy(this, part));
            editPart.installEditPolicy(EditPolicy.CONNECTION_ENDPOINTS_ROLE, new ReconnectPolicy(this, part));
        }
        page().installEditPolicy(EditPolicy.GRAPHICAL_NODE_ROLE, new ArrowPolicy(this));
        return new Sketch(page().getFigure(), new Workings(diagram).colours());
    }

    /** For its control, zoom and palette. */
    public DiagramViewer diagram() {
        return diagram;
    }

    public Board board() {
        return board;
    }

    /** @throws BadInputException if it has too many rows; nothing changes then */
    public void show(Program program) {
        Chart chart = Board.chartOf(program);
        procedure = program.procedure();
        selection = List.of();
        caret = Optional.empty();
        diagram.show(chart);
    }

    /** @param gap where a line is to show that the next step goes */
    public void select(List<Spot> spots, Optional<Gap> gap) {
        selection = spots;
        caret = gap;
        viewer.deselectAll();
        spots.forEach(spot -> board.partOf(spot).map(this::editPart).ifPresent(viewer::appendSelection));
        sketch.show(Gap.class, gap.flatMap(board::slotOf).map(Signs::slot).orElse(List.of()));
    }

    /** Takes away the arrow that was drawn, once it has a name or is given up. */
    public void eraseArrow() {
        sketch.show(Gestures.class, List.of());
    }

    /** Scrolls to it, and gives the place of its name. */
    public Optional<Rectangle> reveal(Spot spot) {
        return board.partOf(spot).map(part -> {
            if (part.subject() instanceof Participant) {
                return diagram.boundsOf(part);
            }
            Rectangle name = toControl(Board.grip(part));
            int top = (int) (board.diagram().headerStrip().height()
                            * diagram.zoom().scale())
                    + EDGE;
            int bottom = canvas().getClientArea().height
                    - toControl(board.diagram().legend().bounds()).height
                    - EDGE;
            scrollBy(name.y < top ? name.y - top : Math.max(0, name.y + name.height - bottom));
            return toControl(Board.grip(part));
        });
    }

    public Rectangle toControl(Bounds area) {
        var box = new org.eclipse.draw2d.geometry.Rectangle(
                (int) area.x(), (int) area.y(), (int) area.width(), (int) area.height());
        page().getFigure().translateToAbsolute(box);
        return new Rectangle(box.x, box.y, box.width, box.height);
    }

    Point toDiagram(org.eclipse.draw2d.geometry.Point inControl) {
        var point = inControl.getCopy();
        page().getFigure().translateToRelative(point);
        return new Point(point.x, point.y);
    }

    /** The headers stay in sight, over the rows. */
    boolean isOverHeaders(int yInControl) {
        return yInControl
                < board.diagram().headerStrip().bottom() * diagram.zoom().scale();
    }

    /** Follows a drag that has come near the upper or the lower edge. */
    void scrollTowards(int yInControl) {
        int bottom = canvas().getClientArea().height
                - toControl(board.diagram().legend().bounds()).height;
        scrollBy(isOverHeaders(yInControl) ? -EDGE : yInControl > bottom ? EDGE : 0);
    }

    private void scrollBy(int pixels) {
        canvas().scrollToY(canvas().getViewport().getViewLocation().y + pixels);
    }

    private FigureCanvas canvas() {
        return (FigureCanvas) viewer.getControl();
    }

    GraphicalEditPart page() {
        return (GraphicalEditPart) viewer.getContents();
    }

    EditPart editPart(Part<?> part) {
        return (EditPart) viewer.getEditPartRegistry().get(part);
    }

    List<Spot> selection() {
        return selection;
    }

    Gestures gestures() {
        return gestures;
    }

    Sketch sketch() {
        return sketch;
    }
}
