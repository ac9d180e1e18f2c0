package org.baton.export.picture;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;
import org.baton.diagram.Diagram;
import org.baton.diagram.chart.Chart;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.Ink;
import org.baton.diagram.shape.Palette;
import org.baton.diagram.shape.Pen;
import org.baton.diagram.shape.Picture;
import org.baton.diagram.shape.Shape;
import org.baton.diagram.shape.Typeface;

/** Writes a vector PDF with real text and the font embedded. */
public final class Pdf {
    /** Readers refuse a page with a side of more units than this, so a longer one gets larger units. */
    private static final double MOST_UNITS = 14_400;

    /** Larger units came with 1.6, and replacement text with 1.5. */
    private static final float VERSION = 1.6f;

    private final PDDocument document;
    private final Palette palette;
    private final Map<Typeface, PDFont> fonts = new EnumMap<>(Typeface.class);

    private Pdf(PDDocument document, Palette palette) {
        this.document = document;
        this.palette = palette;
    }

    public static void write(Chart chart, Palette palette, Paper paper, OutputStream file) throws IOException {
        try (PDDocument document = new PDDocument()) {
            Pdf pdf = new Pdf(document, palette);
            if (paper == Paper.LONG) {
                pdf.longPage(Diagram.inOnePiece(chart).picture());
            } else {
                pdf.pages(chart, paper.sheet());
            }
            document.getDocumentInformation().setTitle(chart.title());
            document.getDocumentInformation().setCreator("Baton");
            document.getDocument().setVersion(VERSION);
            document.setDocumentId(pdf.checksum());
            document.save(file, CompressParameters.NO_COMPRESSION);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private void longPage(Picture picture) throws IOException {
        double unit = Math.ceil(Math.max(picture.width(), picture.height()) * Sheet.POINTS_PER_PIXEL / MOST_UNITS);
        double scale = Sheet.POINTS_PER_PIXEL / unit;
        PDPage page =
                new PDPage(new PDRectangle((float) (picture.width() * scale), (float) (picture.height() * scale)));
        if (unit > 1) {
            page.setUserUnit((float) unit);
        }
        draw(picture, page, scale, 0);
    }

    private void pages(Chart chart, Sheet sheet) throws IOException {
        for (Picture picture : sheet.pages(chart)) {
            PDPage page = new PDPage(new PDRectangle((float) sheet.width(), (float) sheet.height()));
            draw(picture, page, sheet.scaleOf(picture), Sheet.MARGIN);
        }
    }

    private void draw(Picture picture, PDPage page, double scale, double margin) throws IOException {
        document.addPage(page);
        PDRectangle size = page.getMediaBox();
        try (PDPageContentStream content = new PDPageContentStream(document, page)) {
            PdfPainter painter = new PdfPainter(content, palette, face -> fonts.computeIfAbsent(face, this::embed));
            painter.box(new Shape.Box(new Bounds(0, 0, size.getWidth(), size.getHeight()), 0, Ink.PAPER, Pen.NONE));
            float left = (float) (size.getWidth() - picture.width() * scale) / 2;
            content.transform(
                    new Matrix((float) scale, 0, 0, (float) -scale, left, (float) (size.getHeight() - margin)));
            content.setLineJoinStyle(1);
            picture.paint(painter);
        }
    }

    /** Files are told apart by an identifier, whose default, the time of day, would make each export differ. */
    private long checksum() throws IOException {
        CRC32 checksum = new CRC32();
        for (PDPage page : document.getPages()) {
            try (InputStream content = page.getContents()) {
                content.transferTo(new CheckedOutputStream(OutputStream.nullOutputStream(), checksum));
            }
        }
        return checksum.getValue();
    }

    private PDFont embed(Typeface face) {
        try {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(face.bytes()));
            document.registerTrueTypeFontForClosing(font);
            // A ligature would make "notification" unsearchable, and narrower than it was laid out.
            font.setEnableGsub(false);
            return PDType0Font.load(document, font, true);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
