package org.baton.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.baton.diagram.shape.Picture;
import org.baton.export.picture.Paper;
import org.baton.export.picture.Png;
import org.baton.export.picture.Raster;
import org.baton.lang.Phrases;

/**
 * What a file will look like: its pages if it is a picture, else the start of its text.
 *
 * @param summary its size, in a few words
 */
public record Preview(List<Picture> pages, String text, String summary) {
    private static final int MOST_BYTES = 100_000;

    /** @throws BadInputException if the export would be refused */
    public static Preview of(Export export, Format format) {
        format.check(export.subject());
        return switch (format) {
            case SVG -> picture(export.picture(), 1);
            case PNG -> {
                Picture picture = export.picture();
                Png.check(picture, export.scale());
                yield picture(picture, export.scale());
            }
            case PDF -> {
                List<Picture> pages = export.paper() == Paper.LONG
                        ? List.of(export.picture())
                        : export.pages(export.paper().sheet());
                yield new Preview(pages, "", Phrases.count(pages.size(), "page"));
            }
            case HTML ->
                new Preview(
                        List.of(export.picture()),
                        "",
                        "Steps through this run and every named scenario, in any browser");
            default -> text(export, format);
        };
    }

    private static Preview picture(Picture picture, double scale) {
        String size = Raster.pixels(picture.width(), scale) + " × " + Raster.pixels(picture.height(), scale);
        return new Preview(List.of(picture), "", size + " pixels");
    }

    private static Preview text(Export export, Format format) {
        Start start = new Start();
        List<String> remarks = new ArrayList<>();
        try {
            Exporter.write(export, format, start, remarks::add);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String text = start.kept.toString(StandardCharsets.UTF_8).replace("\ufeff", "");
        boolean cut = start.size > MOST_BYTES;
        remarks.add(0, (start.size + 999) / 1000 + " kB" + (cut ? ", of which this is the start" : ""));
        return new Preview(
                List.of(), cut ? text.substring(0, text.length() - 1) + "…" : text, String.join("; ", remarks));
    }

    /** Keeps the first bytes, and counts all. */
    private static final class Start extends OutputStream {
        final ByteArrayOutputStream kept = new ByteArrayOutputStream();
        long size;

        @Override
        public void write(int value) {
            if (size++ < MOST_BYTES) {
                kept.write(value);
            }
        }
    }
}
