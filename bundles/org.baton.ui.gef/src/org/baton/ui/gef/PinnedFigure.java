package org.baton.ui.gef;

import java.util.Optional;
import org.baton.diagram.shape.Ink;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.draw2d.geometry.Translatable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;

/**
 * A strip that can slide over the rows. Its children keep the layout's coordinates wherever it is. Each scroll paints
 * it again, so it keeps a picture of them.
 */
@NonNullByDefault({})
final class PinnedFigure extends Figure {
    private final Rectangle home;
    private final Colours colours;
    private double scale = 1;
    private Optional<Image> picture = Optional.empty();

    PinnedFigure(Rectangle home, Colours colours) {
        this.home = home;
        this.colours = colours;
        setBounds(home);
    }

    /** Moves it by this much from where the layout put it. */
    void slide(int by, double zoom) {
        if (zoom != scale) {
            scale = zoom;
            forgetPicture();
        }
        setBounds(home.getTranslated(0, by));
    }

    void forgetPicture() {
        picture.ifPresent(Image::dispose);
        picture = Optional.empty();
    }

    @Override
    public void removeNotify() {
        forgetPicture();
        super.removeNotify();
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
    public void paint(Graphics graphics) {
        Rectangle area = getBounds();
        if (area.isEmpty()) {
            return;
        }
        if (picture.isEmpty()) {
            picture = Optional.of(new Image(Display.getCurrent(), this::draw, pixels(home.width), pixels(home.height)));
        }
        graphics.pushState();
        graphics.scale(1 / scale);
        graphics.drawImage(picture.get(), 0, (int) Math.floor(area.y * scale));
        graphics.popState();
        if (offset() != 0) {
            graphics.setBackgroundColor(colours.of(Ink.LIFELINE));
            graphics.fillRectangle(area.x, offset() > 0 ? area.bottom() - 1 : area.y, area.width, 1);
        }
    }

    private int pixels(int length) {
        return (int) Math.ceil(length * scale);
    }

    private void draw(GC gc, int width, int height) {
        gc.setBackground(colours.of(Ink.PAPER));
        gc.fillRectangle(0, 0, width, height);
        Graphics graphics = new SWTGraphics(gc);
        graphics.scale(scale);
        graphics.translate(0, -home.y);
        graphics.pushState();
        paintChildren(graphics);
        graphics.popState();
        graphics.dispose();
    }
}
