package org.baton.ui.gef;

import org.baton.diagram.shape.Ink;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.draw2d.geometry.Translatable;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A strip that can slide over the rows. Its children keep the layout's coordinates wherever it is. */
@NonNullByDefault({})
final class PinnedFigure extends Figure {
    private final Rectangle home;
    private final Colours colours;

    PinnedFigure(Rectangle home, Colours colours) {
        this.home = home;
        this.colours = colours;
        setBounds(home);
    }

    /** Moves it by this much from where the layout put it. */
    void slide(int by) {
        setBounds(home.getTranslated(0, by));
    }

    boolean isAway() {
        return offset() != 0;
    }

    private int offset() {
        return getBounds().y - home.y;
    }

    @Override
    protected boolean useLocalCoordinates() {
        return true;
    }

    @Override
    public void translateToParent(Translatable point) {
        point.performTranslate(0, offset());
    }

    @Override
    public void translateFromParent(Translatable point) {
        point.performTranslate(0, -offset());
    }

    @Override
    public Rectangle getClientArea(Rectangle area) {
        return area.setBounds(home);
    }

    @Override
    protected void paintFigure(Graphics graphics) {
        Rectangle area = getBounds();
        graphics.setBackgroundColor(colours.of(Ink.PAPER));
        graphics.fillRectangle(area);
        if (isAway()) {
            graphics.setBackgroundColor(colours.of(Ink.LIFELINE));
            graphics.fillRectangle(area.x, offset() > 0 ? area.bottom() - 1 : area.y, area.width, 1);
        }
    }

    @Override
    protected void paintClientArea(Graphics graphics) {
        graphics.translate(0, offset());
        graphics.pushState();
        paintChildren(graphics);
        graphics.popState();
        graphics.restoreState();
    }
}
