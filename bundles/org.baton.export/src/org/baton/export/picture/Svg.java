package org.baton.export.picture;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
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

/** Writes the plain SVG that Word and PowerPoint show: each element has all its attributes, and nothing is shared. */
public final class Svg implements Painter {
    private static final String FONTS = "Arial, '" + Typeface.FAMILY + "', Helvetica, sans-serif";
    private static final int CHUNK = 1 << 15;

    private final StringBuilder out;
    private final Map<Ink, String> colours = new EnumMap<>(Ink.class);
    private final boolean fontOnEachText;

    /** @param fontOnEachText false inside a page whose style sheet names the font */
    public Svg(StringBuilder out, Palette palette, boolean fontOnEachText) {
        this.out = out;
        this.fontOnEachText = fontOnEachText;
        for (Ink ink : Ink.values()) {
            colours.put(ink, ink == Ink.NONE ? "none" : palette.hex(ink));
        }
    }

    public static void write(Picture picture, Palette palette, OutputStream file) throws IOException {
        StringBuilder out = new StringBuilder(2 * CHUNK);
        out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" version=\"1.1\"");
        Svg svg = new Svg(out, palette, true);
        svg.attribute("width", picture.width());
        svg.attribute("height", picture.height());
        out.append(" viewBox=\"0 0 ")
                .append(picture.width())
                .append(' ')
                .append(picture.height())
                .append("\">\n");
        out.append("<title>").append(Markup.escape(picture.title())).append("</title>\n");
        svg.box(new Shape.Box(new Bounds(0, 0, picture.width(), picture.height()), 0, Ink.PAPER, Pen.NONE));
        // Half a pixel puts a line on whole coordinates onto one row of pixels, where it is sharp.
        out.append("<g transform=\"translate(0.5 0.5)\">\n");
        for (int next = 0; next < picture.shapes().size(); ) {
            next = svg.element(picture.shapes(), next);
            if (out.length() > CHUNK) {
                flush(out, file);
            }
        }
        flush(out.append("</g>\n</svg>\n"), file);
    }

    public void paint(List<Shape> shapes) {
        for (int next = 0; next < shapes.size(); ) {
            next = element(shapes, next);
        }
    }

    /** Writes the element that starts with this shape, and gives the index of the first shape after it. */
    private int element(List<Shape> shapes, int start) {
        if (!(shapes.get(start) instanceof Shape.Text first)) {
            shapes.get(start).paint(this);
            return start + 1;
        }
        List<Shape.Text> parts = new ArrayList<>(List.of(first));
        int next = start + 1;
        while (next < shapes.size()
                && shapes.get(next) instanceof Shape.Text part
                && part.anchor() == Shape.Anchor.PREVIOUS) {
            parts.add(part);
            next++;
        }
        textLine(parts);
        return next;
    }

    private static void flush(StringBuilder out, OutputStream file) throws IOException {
        file.write(out.toString().getBytes(StandardCharsets.UTF_8));
        out.setLength(0);
    }

    @Override
    public void line(Shape.Line line) {
        out.append("<polyline");
        points(line.points());
        finish(Ink.NONE, line.pen());
    }

    @Override
    public void polygon(Shape.Polygon polygon) {
        out.append("<polygon");
        points(polygon.points());
        finish(polygon.fill(), polygon.pen());
    }

    @Override
    public void box(Shape.Box box) {
        out.append("<rect");
        attribute("x", box.area().x());
        attribute("y", box.area().y());
        attribute("width", box.area().width());
        attribute("height", box.area().height());
        if (box.radius() > 0) {
            attribute("rx", box.radius());
        }
        finish(box.fill(), box.pen());
    }

    @Override
    public void text(Shape.Text text) {
        textLine(List.of(text));
    }

    /**
     * A line is one element, so its parts cannot run into each other in a wider font. A browser also squeezes it to
     * its length.
     */
    private void textLine(List<Shape.Text> parts) {
        Shape.Text first = parts.get(0);
        double length = parts.get(parts.size() - 1).bounds().right() - first.x();
        boolean centred = first.anchor() == Shape.Anchor.MIDDLE;
        out.append("<text");
        attribute("x", centred ? first.x() + length / 2 : first.x());
        attribute("y", first.baseline());
        if (centred) {
            attribute("text-anchor", "middle");
        }
        if (parts.stream().allMatch(it -> it.text().chars().allMatch(it.style().face()::has))) {
            attribute("textLength", length);
            attribute("lengthAdjust", "spacingAndGlyphs");
        }
        if (parts.stream().anyMatch(it -> it.text().contains("  "))) {
            // Chromium does not inherit this from the root, and would stretch the letters over the lost spaces.
            attribute("xml:space", "preserve");
        }
        if (fontOnEachText) {
            attribute("font-family", FONTS);
        }
        font(first.style(), Typeface.REGULAR);
        out.append('>').append(Markup.escape(first.text()));
        for (int i = 1; i < parts.size(); i++) {
            Shape.Text part = parts.get(i);
            out.append("<tspan");
            attribute(
                    "dx",
                    part.x() - parts.get(i - 1).bounds().right() - part.style().width(" "));
            font(part.style(), first.style().face());
            out.append("> ").append(Markup.escape(part.text())).append("</tspan>");
        }
        out.append("</text>\n");
    }

    private void font(TextStyle style, Typeface inherited) {
        Typeface face = style.face();
        attribute("font-size", style.size());
        if (face == Typeface.BOLD || inherited == Typeface.BOLD) {
            attribute("font-weight", face == Typeface.BOLD ? "bold" : "normal");
        }
        if (face == Typeface.ITALIC || inherited == Typeface.ITALIC) {
            attribute("font-style", face == Typeface.ITALIC ? "italic" : "normal");
        }
        attribute("fill", colours.get(style.ink()));
    }

    private void points(List<Point> points) {
        out.append(" points=\"");
        for (Point point : points) {
            number(point.x()).append(',');
            number(point.y()).append(' ');
        }
        out.setCharAt(out.length() - 1, '"');
    }

    private void finish(Ink fill, Pen pen) {
        attribute("fill", colours.get(fill));
        if (pen.ink() != Ink.NONE) {
            attribute("stroke", colours.get(pen.ink()));
            attribute("stroke-width", pen.width());
            if (pen.width() > 1.5) {
                attribute("stroke-linejoin", "round");
            }
            if (pen.dash() > 0) {
                out.append(" stroke-dasharray=\"")
                        .append(pen.dash())
                        .append(',')
                        .append(Pen.GAP)
                        .append('"');
            }
        }
        out.append("/>\n");
    }

    private void attribute(String name, String value) {
        out.append(' ').append(name).append("=\"").append(value).append('"');
    }

    private void attribute(String name, double value) {
        out.append(' ').append(name).append("=\"");
        number(value).append('"');
    }

    /** To a tenth, in any locale, and much faster than a formatter. */
    private StringBuilder number(double value) {
        long tenths = Math.round(Math.abs(value) * 10);
        out.append(value < 0 && tenths > 0 ? "-" : "").append(tenths / 10);
        return tenths % 10 == 0 ? out : out.append('.').append(tenths % 10);
    }
}
