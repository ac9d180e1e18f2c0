package org.baton.ui.gef;

import java.util.ArrayList;
import java.util.List;
import org.baton.diagram.Diagram;
import org.baton.diagram.Part;
import org.baton.diagram.chart.Event;
import org.baton.diagram.shape.Bounds;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPartFactory;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The edit parts of one diagram. A layout is immutable, so they listen to nothing, and a new layout gets new ones. */
@NonNullByDefault({})
final class DiagramParts implements EditPartFactory {
    /** The models of the two strips that stay in sight. */
    enum Strip {
        HEADERS,
        LEGEND
    }

    private final Diagram diagram;
    private final Colours colours;

    DiagramParts(Diagram diagram, Colours colours) {
        this.diagram = diagram;
        this.colours = colours;
    }

    @Override
    public EditPart createEditPart(EditPart parent, Object model) {
        EditPart part;
        if (model == Strip.HEADERS) {
            part = new Piece(pinned(diagram.headerStrip()), diagram.headers());
        } else if (model == Strip.LEGEND) {
            part = new Piece(pinned(diagram.legend().bounds()), List.of(diagram.legend()));
        } else if (model instanceof Part<?> piece) {
            part = new Piece(figure(parent, piece), List.of());
        } else {
            part = new Piece(page(), pieces());
        }
        part.setModel(model);
        return part;
    }

    private IFigure figure(EditPart parent, Part<?> piece) {
        if (parent.getModel() == Strip.HEADERS) {
            return new HeaderFigure(piece, colours);
        }
        return piece.subject() instanceof Event ? new RowFigure(piece, colours) : new PartFigure(piece, colours);
    }

    private IFigure pinned(Bounds area) {
        return new PinnedFigure(new Rectangle(0, (int) area.y(), width(), (int) area.height()), colours);
    }

    private IFigure page() {
        Figure page = new Figure();
        page.setPreferredSize(new Dimension(width(), diagram.height()));
        return page;
    }

    private int width() {
        return diagram.width() + RowFigure.GUTTER;
    }

    private List<Object> pieces() {
        List<Object> pieces = new ArrayList<>(diagram.lifelines());
        pieces.addAll(diagram.bands());
        pieces.addAll(diagram.frames());
        pieces.addAll(diagram.sections());
        pieces.addAll(diagram.rows());
        pieces.addAll(List.of(Strip.LEGEND, Strip.HEADERS));
        return pieces;
    }

    private static final class Piece extends AbstractGraphicalEditPart {
        private final IFigure drawing;
        private final List<?> pieces;

        Piece(IFigure drawing, List<?> pieces) {
            this.drawing = drawing;
            this.pieces = pieces;
        }

        @Override
        protected IFigure createFigure() {
            return drawing;
        }

        @Override
        protected List<?> getModelChildren() {
            return pieces;
        }

        @Override
        protected void createEditPolicies() {
            // A run is only looked at.
        }

        @Override
        public void setSelected(int state) {
            super.setSelected(state);
            if (drawing instanceof HeaderFigure header) {
                header.ring(state != SELECTED_NONE);
            }
        }
    }
}
