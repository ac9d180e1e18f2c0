package org.baton.export.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.baton.diagram.Diagram;
import org.baton.diagram.Part;
import org.baton.diagram.chart.Chart;
import org.baton.diagram.chart.Event;
import org.baton.diagram.chart.Show;
import org.baton.diagram.chart.View;
import org.baton.diagram.shape.Ink;
import org.baton.diagram.shape.Palette;
import org.baton.diagram.shape.Pen;
import org.baton.diagram.shape.Shape;
import org.baton.engine.trace.Trace;
import org.baton.export.picture.Markup;
import org.baton.export.picture.Svg;

/** Writes a page that holds its diagrams, data, style and script, and may fetch nothing. */
public final class Html {
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    private Html() {}

    /** The page opens on this run, and offers the procedure's named scenarios too. */
    public static void write(Trace run, View view, Palette palette, OutputStream file) throws IOException {
        List<Recording> recordings = Recording.startingWith(run);
        View whole = view.with(Show.CAPTION, false).until(Integer.MAX_VALUE);
        Writer out = new OutputStreamWriter(file, StandardCharsets.UTF_8);
        String title = Chart.of(run, whole.until(0)).title();
        String page = resource("page.html");
        Matcher slot = SLOT.matcher(page);
        int done = 0;
        while (slot.find()) {
            out.write(page, done, slot.start() - done);
            done = slot.end();
            switch (slot.group(1)) {
                case "title" -> out.write(Markup.escape(title));
                case "style" -> out.write(colours(palette) + resource("page.css"));
                case "script" -> out.write(resource("page.js"));
                case "data" -> RecordingsJson.write(recordings, out);
                default -> {
                    for (Recording recording : recordings) {
                        out.append(template(Diagram.of(Chart.of(recording.trace(), whole)), palette));
                    }
                }
            }
        }
        out.append(page, done, page.length()).flush();
    }

    private static String colours(Palette palette) {
        StringJoiner colours = new StringJoiner("; ", ":root { ", " }\n");
        colours.add("color-scheme: " + (palette == Palette.DARK ? "dark" : "light"));
        for (Ink ink : EnumSet.range(Ink.PAPER, Ink.ACCENT_FILL)) {
            colours.add("--" + ink.name().toLowerCase(Locale.ROOT).replace('_', '-') + ": " + palette.hex(ink));
        }
        return colours.toString();
    }

    /** Two pictures, so that the headers can stay in sight. Each row is a group that the script can find. */
    private static StringBuilder template(Diagram diagram, Palette palette) {
        StringBuilder out = new StringBuilder("<template>");
        Svg svg = new Svg(out, palette, false);
        Consumer<Part<?>> paint = part -> svg.paint(part.shapes());
        int top = (int) diagram.headerStrip().bottom();
        out.append("<svg class=\"headers\" viewBox=\"-.5 -.5 " + diagram.width() + " " + top + "\">\n");
        diagram.lifelines().forEach(paint);
        diagram.headers().forEach(paint);
        out.append("</svg><svg viewBox=\"-.5 " + (top - 0.5) + " " + diagram.width() + " " + (diagram.height() - top)
                + "\">\n");
        diagram.lifelines().forEach(paint);
        diagram.bands().forEach(paint);
        diagram.frames().forEach(paint);
        diagram.sections().forEach(paint);
        for (Part<Event> row : diagram.rows()) {
            out.append("<g data-seq=\"").append(row.subject().seq()).append("\">");
            svg.box(new Shape.Box(row.bounds().grown(-8, 0), 4, Ink.NONE, Pen.NONE));
            paint.accept(row);
            out.append("</g>");
        }
        paint.accept(diagram.legend());
        return out.append("</svg></template>\n");
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Html.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
