package org.baton.export.picture;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.util.Matrix;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.Ink;
import org.baton.diagram.shape.Painter;
import org.baton.diagram.shape.Palette;
import org.baton.diagram.shape.Pen;
import org.baton.diagram.shape.Point;
import org.baton.diagram.shape.Shape;
import org.baton.diagram.shape.Typeface;

/** Paints on a PDF page whose y axis has been turned downward. */
record PdfPainter(PDPageContentStream page, Palette palette, Function<Typeface, PDFont> fonts) implements Painter {
    /** How far from a corner the control points of a quarter circle are, in radii. */
    private static final float BEND = 0.4477f;

    private interface Drawing {
        void draw() throws IOException;
    }

    @Override
    public void line(Shape.Line line) {
        outline(Ink.NONE, line.pen(), () -> path(line.points()));
    }

    @Override
    public void polygon(Shape.Polygon polygon) {
        outline(polygon.fill(), polygon.pen(), () -> {
            path(polygon.points());
            page.closePath();
        });
    }

    @Override
    public void box(Shape.Box box) {
        outline(box.fill(), box.pen(), () -> rectangle(box.area(), (float) box.radius()));
    }

    @Override
    public void text(Shape.Text text) {
        unchecked(() -> {
            page.setNonStrokingColor(colour(text.style().ink()));
            page.beginText();
            page.setFont(fonts.apply(text.style().face()), text.style().size());
            page.setTextMatrix(new Matrix(1, 0, 0, -1, (float) text.x(), (float) text.baseline()));
            for (Stretch stretch : Stretch.of(text)) {
                show(stretch);
            }
            page.endText();
        });
    }

    /** What the font lacks shows as boxes, but can still be searched and copied. */
    @SuppressWarnings("deprecation") // PDFBox has no other way to write the text in place, where Poppler looks for it.
    private void show(Stretch stretch) throws IOException {
        if (stretch.inFont()) {
            page.showText(stretch.glyphs());
            return;
        }
        String hex = HexFormat.of().formatHex(stretch.text().getBytes(StandardCharsets.UTF_16));
        page.appendRawCommands("/Span <</ActualText <" + hex + ">>> BDC\n");
        page.showText("□".repeat(stretch.text().length()));
        page.endMarkedContent();
    }

    private void path(List<Point> points) throws IOException {
        page.moveTo((float) points.get(0).x(), (float) points.get(0).y());
        for (Point point : points.subList(1, points.size())) {
            page.lineTo((float) point.x(), (float) point.y());
        }
    }

    private void rectangle(Bounds area, float radius) throws IOException {
        float left = (float) area.x();
        float top = (float) area.y();
        float right = (float) area.right();
        float bottom = (float) area.bottom();
        if (radius == 0) {
            page.addRect(left, top, right - left, bottom - top);
            return;
        }
        float bend = BEND * radius;
        page.moveTo(left + radius, top);
        page.lineTo(right - radius, top);
        page.curveTo(right - bend, top, right, top + bend, right, top + radius);
        page.lineTo(right, bottom - radius);
        page.curveTo(right, bottom - bend, right - bend, bottom, right - radius, bottom);
        page.lineTo(left + radius, bottom);
        page.curveTo(left + bend, bottom, left, bottom - bend, left, bottom - radius);
        page.lineTo(left, top + radius);
        page.curveTo(left, top + bend, left + bend, top, left + radius, top);
        page.closePath();
    }

    private void outline(Ink fill, Pen pen, Drawing path) {
        unchecked(() -> {
            if (fill != Ink.NONE) {
                page.setNonStrokingColor(colour(fill));
                path.draw();
                page.fill();
            }
            if (pen.ink() != Ink.NONE) {
                page.setStrokingColor(colour(pen.ink()));
                page.setLineWidth((float) pen.width());
                page.setLineDashPattern(pen.dash() == 0 ? new float[0] : new float[] {pen.dash(), Pen.GAP}, 0);
                path.draw();
                page.stroke();
            }
        });
    }

    private PDColor colour(Ink ink) {
        int rgb = palette.rgb(ink);
        float[] parts = {(rgb >> 16) / 255f, (rgb >> 8 & 0xff) / 255f, (rgb & 0xff) / 255f};
        return new PDColor(parts, PDDeviceRGB.INSTANCE);
    }

    private static void unchecked(Drawing drawing) {
        try {
            drawing.draw();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
