package org.baton.ui.gef;

import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.ScalableLayeredPane;
import org.eclipse.gef.editparts.ScalableRootEditPart;
import org.eclipse.gef.editparts.ZoomManager;
import org.eclipse.gef.ui.parts.ScrollingGraphicalViewer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** GEF's scrolling viewer, made to paint only in paint events and to scale natively, so it is sharp on any screen. */
@NonNullByDefault({})
final class ZoomingViewer extends ScrollingGraphicalViewer {
    ZoomingViewer(Composite parent) {
        setControl(new RepaintingCanvas(parent));
        setRootEditPart(new Root());
        canvas().setVerticalScrollBarVisibility(FigureCanvas.ALWAYS);
    }

    FigureCanvas canvas() {
        return getFigureCanvas();
    }

    ZoomManager zoom() {
        return ((ScalableRootEditPart) getRootEditPart()).getZoomManager();
    }

    /** Draw2d would scroll by copying pixels, and take the pinned strips along. */
    private final class RepaintingCanvas extends FigureCanvas {
        RepaintingCanvas(Composite parent) {
            super(parent, SWT.DOUBLE_BUFFERED, ZoomingViewer.this.getLightweightSystem());
        }

        @Override
        public void scrollToX(int x) {
            getViewport().setHorizontalLocation(x);
        }

        @Override
        public void scrollToY(int y) {
            getViewport().setVerticalLocation(y);
        }
    }

    private static final class Root extends ScalableRootEditPart {
        @Override
        protected ScalableLayeredPane createScaledLayers() {
            ScalableLayeredPane layers = new ScalableLayeredPane() {
                @Override
                protected void paintClientArea(Graphics graphics) {
                    graphics.scale(getScale());
                    graphics.pushState();
                    paintChildren(graphics);
                    graphics.popState();
                    graphics.restoreState();
                }
            };
            layers.add(getPrintableLayers(), PRINTABLE_LAYERS);
            return layers;
        }
    }
}
