package org.baton.ui.gef;

import org.baton.diagram.Part;
import org.baton.diagram.shape.Bounds;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Draws one part of a diagram, where the layout put it. */
class PartFigure extends Figure {
    /** Room for an outline on the part's edge. */
    private static final int BLEED = 2;

    private final Part<?> part;
    private final Colours colours;

    PartFigure(Part<?> part, Colours colours) {
        this.part = part;
        this.colours = colours;
        setBounds(rectangle(part.bounds().grown(BLEED, BLEED)));
    }

    static Rectangle rectangle(Bounds area) {
        int x = (int) Math.floor(area.x());
        int y = (int) Math.floor(area.y());
        return new Rectangle(x, y, (int) Math.ceil(area.right()) - x, (int) Math.ceil(area.bottom()) - y);
    }

    final Part<?> part() {
        return part;
    }

    final Colours colours() {
        return colours;
    }

    @Override
    @NonNullByDefault({})
    protected void paintFigure(Graphics graphics) {
        ShapePainter.paint(graphics, part.shapes(), colours);
    }
}
