package org.baton.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.baton.diagram.shape.Palette;
import org.baton.diagram.shape.Picture;
import org.baton.diagram.shape.Shape;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.Trace;
import org.baton.export.html.Html;
import org.baton.export.picture.Pdf;
import org.baton.export.picture.Png;
import org.baton.export.picture.Raster;
import org.baton.export.picture.Svg;
import org.baton.export.source.Sources;
import org.baton.export.table.TableFormat;
import org.baton.export.table.TraceTable;
import org.baton.lang.BadInputException;
import org.baton.lang.Location;
import org.baton.lang.UserFiles;
import org.baton.lang.exchange.Xmi;
import org.baton.model.Unit;
import org.eclipse.jdt.annotation.Nullable;

/** Writes an export in any format. The same export always gives the same bytes. */
public final class Exporter {
    private static final int MOST_NAMED = 8;

    private final Export export;
    private final OutputStream out;
    private final Consumer<String> warnings;

    private Exporter(Export export, OutputStream out, Consumer<String> warnings) {
        this.export = export;
        this.out = out;
        this.warnings = warnings;
    }

    /**
     * Whatever goes wrong, a file that was there keeps its old content.
     *
     * @param warnings hears of what the file cannot show
     * @throws BadInputException if the format cannot hold this export, or the file cannot be written
     */
    public static void save(Export export, Format format, Path file, Consumer<String> warnings) {
        for (Unit unit : export.program().units()) {
            Path source = sourceOf(unit);
            if (source != null) {
                UserFiles.refuseSame(source, file);
            }
        }
        UserFiles.write(file, out -> write(export, format, out, warnings));
    }

    private static @Nullable Path sourceOf(Unit unit) {
        try {
            return Path.of(Location.of(unit).file());
        } catch (InvalidPathException e) {
            // A text that was never saved can have any name.
            return null;
        }
    }

    /** As {@link #save}. It leaves the stream open. */
    public static void write(Export export, Format format, OutputStream out, Consumer<String> warnings)
            throws IOException {
        format.check(export.subject());
        new Exporter(export, out, warnings).write(format);
    }

    private void write(Format format) throws IOException {
        // The other tools write in black, so their files never get a dark background.
        Palette onWhite = export.palette() == Palette.DARK ? Palette.LIGHT : export.palette();
        switch (format) {
            case SVG -> Svg.write(export.picture(), export.palette(), out);
            case PNG -> png();
            case PDF -> pdf();
            case HTML -> Html.write(export.run().get(), export.view(), export.palette(), out);
            case PLANTUML -> text(Sources.plantUml(export.chart(), onWhite));
            case MERMAID -> mermaid(Sources.mermaid(export.chart(), onWhite));
            case MSCGEN -> text(Sources.mscgen(export.chart(), onWhite));
            case MSC_GENERATOR -> text(Sources.mscGenerator(export.chart(), onWhite));
            case CSV -> table(TableFormat.CSV);
            case JSON -> table(TableFormat.JSON);
            case XMI -> Xmi.write(export.program().root(), out);
        }
    }

    private void png() throws IOException {
        Picture picture = export.picture();
        Png.write(picture, export.palette(), export.scale(), out);
        warnOfBoxes(picture, character -> !Raster.hasSubstituteFor(character));
    }

    private void pdf() throws IOException {
        Pdf.write(export.chart(), export.palette(), export.paper(), out);
        warnOfBoxes(export.picture(), character -> true);
    }

    private void warnOfBoxes(Picture picture, IntPredicate noSubstitute) {
        String missing = picture.shapes().stream()
                .flatMapToInt(shape -> shape instanceof Shape.Text text
                        ? text.text()
                                .codePoints()
                                .filter(it -> !text.style().face().has(it))
                        : IntStream.empty())
                .distinct()
                .filter(noSubstitute)
                .limit(MOST_NAMED)
                .mapToObj(Character::toString)
                .collect(Collectors.joining(" "));
        if (!missing.isEmpty()) {
            warnings.accept(
                    "the font lacks some characters (" + missing + "), which show as boxes; SVG and HTML keep them");
        }
    }

    private void mermaid(String source) throws IOException {
        text(source);
        if (source.length() > Sources.MERMAID_TEXT_LIMIT) {
            warnings.accept("Mermaid draws at most " + Sources.MERMAID_TEXT_LIMIT
                    + " characters unless its maxTextSize is raised, and this has " + source.length());
        }
    }

    private void text(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    private void table(TableFormat format) throws IOException {
        Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        if (format == TableFormat.CSV) {
            // Without a byte-order mark, Excel reads UTF-8 as the system's code page.
            writer.write('\ufeff');
        }
        format.write(TraceTable.of(shortened()), writer);
        writer.flush();
    }

    private Trace shortened() {
        Trace trace = export.run().get();
        List<Row> rows = trace.rows()
                .subList(0, Math.min(export.view().until(), trace.last().seq()) + 1);
        return new Trace(trace.program(), trace.choices(), rows, List.of(), List.of(), List.of(), List.of());
    }
}
