package org.baton.ui.gef;

import java.util.List;
import org.baton.diagram.Part;
import org.baton.diagram.shape.Ink;
import org.baton.diagram.shape.Pen;
import org.baton.diagram.shape.Shape;
import org.eclipse.draw2d.Graphics;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A node's name, ringed while the node is selected. */
final class HeaderFigure extends PartFigure {
    private boolean ringed;

    HeaderFigure(Part<?> header, Colours colours) {
        super(header, colours);
    }

    void ring(boolean on) {
        ringed = on;
        repaint();
    }

    @Override
    @NonNullByDefault({})
    protected void paintFigure(Graphics graphics) {
        super.paintFigure(graphics);
        if (ringed) {
            Shape ring = new Shape.Box(part().bounds(), 4, Ink.NONE, new Pen(Ink.ACCENT, 3, 0));
            ShapePainter.paint(graphics, List.of(ring), colours());
        }
    }
}
