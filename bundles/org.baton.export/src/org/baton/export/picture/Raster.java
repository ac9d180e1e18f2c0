package org.baton.export.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.Ink;
import org.baton.diagram.shape.Painter;
import org.baton.diagram.shape.Palette;
import org.baton.diagram.shape.Pen;
import org.baton.diagram.shape.Picture;
import org.baton.diagram.shape.Point;
import org.baton.diagram.shape.Shape;
import org.baton.diagram.shape.TextStyle;
import org.baton.diagram.shape.Typeface;
import org.baton.lang.BadInputException;

/** Paints shapes into pixels with Java 2D, which needs no display. */
public final class Raster implements Painter {
    private static final Map<Typeface, Font> FONTS = new ConcurrentHashMap<>();

    static {
        // Otherwise AWT connects to the window system, which fails without a display and hangs beside SWT on macOS.
        System.setProperty("java.awt.headless", "true");
    }

    private final Graphics2D graphics;
    private final Palette palette;

    private Raster(Graphics2D graphics, Palette palette) {
        this.graphics = graphics;
        this.palette = palette;
    }

    /** The picture's size, in pixels, of one of its sides. */
    public static int pixels(int length, double scale) {
        return (int) Math.max(1, Math.ceil(length * scale));
    }

    /** Rows of pixels of the scaled picture, each pixel as {@code 0xRRGGBB}. */
    public static int[] rows(Picture picture, Palette palette, double scale, int firstRow, int rows) {
        BufferedImage image = new BufferedImage(pixels(picture.width(), scale), rows, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(new Color(palette.rgb(Ink.PAPER)));
        graphics.fillRect(0, 0, image.getWidth(), rows);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.translate(0, -firstRow);
        graphics.scale(scale, scale);
        graphics.translate(0.5, 0.5);
        Bounds visible = new Bounds(0, firstRow / scale, picture.width(), rows / scale).grown(0, 8);
        Raster painter = new Raster(graphics, palette);
        for (Shape shape : picture.shapes()) {
            if (shape.bounds().intersects(visible)) {
                shape.paint(painter);
            }
        }
        graphics.dispose();
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    @Override
    public void line(Shape.Line line) {
        draw(path(line.points()), Ink.NONE, line.pen());
    }

    @Override
    public void polygon(Shape.Polygon polygon) {
        Path2D path = path(polygon.points());
        path.closePath();
        draw(path, polygon.fill(), polygon.pen());
    }

    @Override
    public void box(Shape.Box box) {
        Bounds area = box.area();
        double arc = 2 * box.radius();
        draw(
                new RoundRectangle2D.Double(area.x(), area.y(), area.width(), area.height(), arc, arc),
                box.fill(),
                box.pen());
    }

    @Override
    public void text(Shape.Text text) {
        TextStyle style = text.style();
        graphics.setColor(new Color(palette.rgb(style.ink())));
        double x = text.x();
        for (Stretch stretch : Stretch.of(text)) {
            Font font = stretch.inFont()
                    ? FONTS.computeIfAbsent(style.face(), Raster::load)
                    : new Font(Font.SANS_SERIF, Font.PLAIN, 1);
            graphics.setFont(font.deriveFont((float) style.size()));
            graphics.drawString(stretch.text(), (float) x, (float) text.baseline());
            x += style.width(stretch.text());
        }
    }

    /** Whether a font of this machine has a character that the bundled one lacks. */
    public static boolean hasSubstituteFor(int codePoint) {
        return new Font(Font.SANS_SERIF, Font.PLAIN, 1).canDisplay(codePoint);
    }

    private static Font load(Typeface face) {
        try {
            return Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(face.bytes()));
        } catch (FontFormatException | IOException | LinkageError e) {
            throw new BadInputException("this Java cannot draw text (" + e.getMessage()
                    + "); install fontconfig and make sure that the folder for temporary files can be written,"
                    + " or export SVG or PDF");
        }
    }

    private static Path2D path(List<Point> points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0).x(), points.get(0).y());
        for (Point point : points.subList(1, points.size())) {
            path.lineTo(point.x(), point.y());
        }
        return path;
    }

    private void draw(java.awt.Shape outline, Ink fill, Pen pen) {
        if (fill != Ink.NONE) {
            graphics.setColor(new Color(palette.rgb(fill)));
            graphics.fill(outline);
        }
        if (pen.ink() != Ink.NONE) {
            float[] dashes = pen.dash() == 0 ? null : new float[] {pen.dash(), Pen.GAP};
            graphics.setStroke(
                    new BasicStroke((float) pen.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
            graphics.setColor(new Color(palette.rgb(pen.ink())));
            graphics.draw(outline);
        }
    }
}
