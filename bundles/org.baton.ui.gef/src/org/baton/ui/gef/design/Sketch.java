package org.baton.ui.gef.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.baton.diagram.shape.Shape;
import org.baton.ui.gef.Colours;
import org.baton.ui.gef.ShapePainter;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The feedback of all tools and policies: over the rows, and under the strips that stay in sight. */
final class Sketch extends Figure {
    private static final int STRIPS = 2;

    private final Colours colours;
    private final Map<Object, List<Shape>> shapes = new LinkedHashMap<>();

    Sketch(IFigure page, Colours colours) {
        this.colours = colours;
        setBounds(new Rectangle(0, 0, page.getPreferredSize().width, page.getPreferredSize().height));
        page.add(this, page.getChildren().size() - STRIPS);
    }

    /** Replaces what the owner has shown so far. */
    void show(Object owner, List<Shape> drawn) {
        if (!drawn.equals(shapes.getOrDefault(owner, List.of()))) {
            shapes.put(owner, drawn);
            shapes.values().removeIf(List::isEmpty);
            repaint();
        }
    }

    @Override
    public boolean containsPoint(int x, int y) {
        return false;
    }

    @Override
    @NonNullByDefault({})
    protected void paintFigure(Graphics graphics) {
        shapes.values().forEach(drawn -> ShapePainter.paint(graphics, drawn, colours));
    }
}
