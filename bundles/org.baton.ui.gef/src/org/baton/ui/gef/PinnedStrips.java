package org.baton.ui.gef;

import org.baton.diagram.Diagram;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.Viewport;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.swt.graphics.Rectangle;

/** Keeps a diagram's headers at the top of the viewer and its legend at the bottom, while the rows scroll. */
final class PinnedStrips {
    /** Rounding can put the edge of a strip this far inside its bounds in the layout. */
    private static final int EDGE = 2;

    private final ZoomingViewer viewer;
    private final FigureCanvas canvas;

    PinnedStrips(ZoomingViewer viewer, FigureCanvas canvas) {
        this.viewer = viewer;
        this.canvas = canvas;
    }

    void pin(Diagram diagram, double scale) {
        if (!viewer.getEditPartRegistry().containsKey(DiagramParts.Strip.HEADERS)) {
            return;
        }
        double top = canvas.getViewport().getViewLocation().y / scale;
        double bottom = top + canvas.getClientArea().height / scale;
        double rise = Math.ceil(bottom - diagram.legend().bounds().bottom());
        figure(DiagramParts.Strip.HEADERS).slide((int) top);
        figure(DiagramParts.Strip.LEGEND).slide((int) Math.min(0, rise));
    }

    /** Most steps scroll under strips that keep their place on the screen, and need not paint those again. */
    void scrollUnder(Diagram diagram, double scale, int x, int y) {
        Viewport viewport = canvas.getViewport();
        viewer.update();
        boolean wereAway = areAway();
        int fromX = viewport.getViewLocation().x;
        viewport.setViewLocation(x, y);
        // At another scale, rounding moves them by a part of a pixel.
        if (wereAway && areAway() && viewport.getViewLocation().x == fromX && scale == 1) {
            Rectangle client = canvas.getClientArea();
            int top = (int) diagram.headerStrip().height() - EDGE;
            int bottom = client.height - (int) diagram.legend().bounds().height() + EDGE;
            viewer.updateWithin(new Rectangle(0, top, client.width, bottom - top));
        }
    }

    private boolean areAway() {
        return figure(DiagramParts.Strip.HEADERS).isAway()
                && figure(DiagramParts.Strip.LEGEND).isAway();
    }

    private PinnedFigure figure(DiagramParts.Strip strip) {
        return (PinnedFigure) ((GraphicalEditPart) viewer.getEditPartRegistry().get(strip)).getFigure();
    }
}
