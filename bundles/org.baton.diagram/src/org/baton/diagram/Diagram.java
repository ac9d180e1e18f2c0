package org.baton.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.baton.diagram.chart.Chart;
import org.baton.diagram.chart.Event;
import org.baton.diagram.chart.Frame;
import org.baton.diagram.chart.Participant;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.Ink;
import org.baton.diagram.shape.Picture;
import org.baton.diagram.shape.Shape;

/**
 * A sequence diagram, laid out: {@code Diagram.of(Chart.of(trace, View.SCREEN), width)}. Paint it on {@link Ink#PAPER}
 * in the order of the components.
 *
 * @param caption the title; empty on the screen
 * @param lifelines one for each header; the bounds are its whole column
 * @param bands the phases, outer before inner; the bounds hold their rows
 * @param frames the calls, alternatives, loops and so on, outer before inner
 * @param sections the branches of the frames, or the whole of a band or frame that has just one
 * @param rows top to bottom, without overlap; each is as wide as the diagram
 * @param headers they lie in {@code headerStrip}, which can be kept in sight by painting it over the rest
 * @param legend below the last row; it can be pinned in the same way
 * @param extras the headers where they are repeated, and the notes below the legend; empty on the screen
 * @param breaks the heights, in order, at which a page may end without cutting a step or parting it from its heading
 */
public record Diagram(
        Chart chart,
        int width,
        int height,
        List<Shape> caption,
        List<Part<Participant>> lifelines,
        List<Part<Frame>> bands,
        List<Part<Frame>> frames,
        List<Part<Frame.Section>> sections,
        List<Part<Event>> rows,
        List<Part<Participant>> headers,
        Bounds headerStrip,
        Part<Chart> legend,
        List<Shape> extras,
        List<Integer> breaks) {

    /** At a width that suits a report. */
    public static Diagram of(Chart chart) {
        return of(chart, Columns.naturalWidth(chart.participants().size()));
    }

    /** At this width, or wider if the nodes' names need it. */
    public static Diagram of(Chart chart, int width) {
        return new SequenceLayout(chart, width, false).diagram();
    }

    /** For a single picture, which can neither pin its headers nor put them on each page, and so repeats them. */
    public static Diagram inOnePiece(Chart chart) {
        return new SequenceLayout(
                        chart, Columns.naturalWidth(chart.participants().size()), true)
                .diagram();
    }

    /** The row that shows this row of the trace. If that is folded or hidden, the nearest one before it. */
    public Optional<Part<Event>> row(int seq) {
        Part<Event> nearest = null;
        for (Part<Event> row : rows) {
            int shown = row.subject().seq();
            if (shown > seq) {
                break;
            }
            if (shown != Event.NO_ROW) {
                nearest = row;
            }
        }
        return nearest == null ? Optional.empty() : Optional.of(nearest);
    }

    /** Everything, in an order that suits both painting and reading. */
    public Picture picture() {
        List<Shape> shapes = new ArrayList<>(caption);
        Consumer<Part<?>> add = part -> shapes.addAll(part.shapes());
        lifelines.forEach(add);
        headers.forEach(add);
        bands.forEach(add);
        frames.forEach(add);
        sections.forEach(add);
        rows.forEach(add);
        shapes.addAll(legend.shapes());
        shapes.addAll(extras);
        return new Picture(chart.title(), width, height, Collections.unmodifiableList(shapes));
    }
}
