package org.baton.ui.gef;

import java.util.List;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.Ink;
import org.baton.diagram.shape.Painter;
import org.baton.diagram.shape.Pen;
import org.baton.diagram.shape.Point;
import org.baton.diagram.shape.Shape;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;

/** Paints the layout's shapes with Draw2d. */
public final class ShapePainter implements Painter {
    /** Draw2d takes whole numbers, so everything is drawn this many times too large and scaled down. */
    static final int FINE = 8;

    private final Graphics graphics;
    private final Colours colours;

    private ShapePainter(Graphics graphics, Colours colours) {
        this.graphics = graphics;
        this.colours = colours;
    }

    /** Leaves the graphics as they were. They must scale natively, which Draw2d's {@code ScaledGraphics} do not. */
    public static void paint(Graphics graphics, List<Shape> shapes, Colours colours) {
        Rectangle clip = graphics.getClip(new Rectangle());
        Bounds visible = new Bounds(clip.x - 1, clip.y - 1, clip.width + 2, clip.height + 2);
        graphics.pushState();
        graphics.scale(1.0 / FINE);
        graphics.setAntialias(SWT.ON);
        graphics.setLineJoin(SWT.JOIN_ROUND);
        ShapePainter painter = new ShapePainter(graphics, colours);
        for (Shape shape : shapes) {
            if (shape.bounds().intersects(visible)) {
                shape.paint(painter);
            }
        }
        graphics.popState();
    }

    @Override
    public void line(Shape.Line line) {
        if (take(line.pen())) {
            graphics.drawPolyline(fine(line.points()));
        }
    }

    @Override
    public void polygon(Shape.Polygon polygon) {
        boolean outlined = take(polygon.pen());
        if (outlined) {
            // SWT shifts a filled polygon by the half pixel by which it shifted the last line, whichever that was.
            graphics.drawPolyline(new int[0]);
        }
        if (take(polygon.fill())) {
            graphics.fillPolygon(fine(polygon.points()));
        }
        if (outlined) {
            graphics.drawPolygon(fine(polygon.points()));
        }
    }

    @Override
    public void box(Shape.Box box) {
        Pen pen = box.pen();
        if (box.radius() > 0 && box.fill() != Ink.NONE && pen.ink() != Ink.NONE && pen.dash() == 0) {
            // The same picture as a fill and an outline, but several times quicker around curves.
            fill(box, pen.width() / 2, pen.ink());
            fill(box, -pen.width() / 2, box.fill());
            return;
        }
        fill(box, 0, box.fill());
        if (take(pen)) {
            int corner = fine(2 * box.radius());
            graphics.drawRoundRectangle(fine(box.area()), corner, corner);
        }
    }

    private void fill(Shape.Box box, double beyond, Ink ink) {
        if (take(ink)) {
            int corner = fine(2 * Math.max(0, box.radius() + beyond));
            graphics.fillRoundRectangle(fine(box.area().grown(beyond, beyond)), corner, corner);
        }
    }

    @Override
    public void text(Shape.Text text) {
        Fonts.Sized font = Fonts.of(text.style());
        graphics.setForegroundColor(colours.of(text.style().ink()));
        graphics.drawTextLayout(
                Lettering.of(text.text(), font.font()), fine(text.x()), fine(text.baseline()) - font.ascent());
    }

    private boolean take(Ink fill) {
        graphics.setBackgroundColor(colours.of(fill));
        return fill != Ink.NONE;
    }

    private boolean take(Pen pen) {
        if (pen.ink() == Ink.NONE) {
            return false;
        }
        graphics.setForegroundColor(colours.of(pen.ink()));
        graphics.setLineWidth(fine(pen.width()));
        if (pen.dash() > 0) {
            graphics.setLineDash(new int[] {fine(pen.dash()), fine(Pen.GAP)});
        } else {
            graphics.setLineStyle(SWT.LINE_SOLID);
        }
        return true;
    }

    private static int[] fine(List<Point> points) {
        int[] coordinates = new int[2 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            coordinates[2 * i] = fine(points.get(i).x());
            coordinates[2 * i + 1] = fine(points.get(i).y());
        }
        return coordinates;
    }

    private static Rectangle fine(Bounds area) {
        return new Rectangle(fine(area.x()), fine(area.y()), fine(area.width()), fine(area.height()));
    }

    private static int fine(double length) {
        return (int) Math.round(length * FINE);
    }
}
