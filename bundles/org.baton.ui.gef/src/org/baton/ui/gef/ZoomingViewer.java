package org.baton.ui.gef;

import java.util.Optional;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.ScalableLayeredPane;
import org.eclipse.gef.editparts.ScalableRootEditPart;
import org.eclipse.gef.editparts.ZoomManager;
import org.eclipse.gef.ui.parts.ScrollingGraphicalViewer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;

/** GEF's scrolling viewer, made to paint only in paint events and to scale natively, so it is sharp on any screen. */
@NonNullByDefault({})
final class ZoomingViewer extends ScrollingGraphicalViewer {
    private Optional<Rectangle> limit = Optional.empty();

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

    /** Hands the figures' damage to the window system now. */
    void update() {
        getLightweightSystem().getUpdateManager().performUpdate();
    }

    /** For damage that is known to change nothing outside an area. */
    void updateWithin(Rectangle area) {
        limit = Optional.of(area);
        try {
            update();
        } finally {
            limit = Optional.empty();
        }
    }

    /** Draw2d would scroll by copying pixels, and take the pinned strips along. */
    private final class RepaintingCanvas extends FigureCanvas {
        RepaintingCanvas(Composite parent) {
            super(parent, SWT.DOUBLE_BUFFERED, ZoomingViewer.this.getLightweightSystem());
        }

        @Override
        public void redraw(int x, int y, int width, int height, boolean all) {
            Rectangle area = new Rectangle(x, y, width, height);
            limit.ifPresent(area::intersect);
            super.redraw(area.x, area.y, area.width, area.height, all);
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
