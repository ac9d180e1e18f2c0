package org.baton.diagram;

import java.util.ArrayList;
import java.util.List;
import org.baton.diagram.chart.Chart;
import org.baton.diagram.chart.Entry;
import org.baton.diagram.chart.Event;
import org.baton.diagram.chart.Frame;
import org.baton.diagram.chart.Participant;
import org.baton.diagram.chart.Show;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.Shape;
import org.baton.diagram.shape.TextBlock;
import org.eclipse.jdt.annotation.Nullable;

/** Stacks the rows of a chart, top to bottom, inside their bands and frames. */
final class SequenceLayout {
    private static final int MARGIN = 6;
    /** From the edge of a band or frame to what it holds. */
    private static final int INSET = 6;

    private static final int ROOM_TO_DRAW = 90;
    private static final int LEAST_EDITING_HEIGHT = 480;

    /** A picture higher than this names its nodes at the foot too. */
    private static final int LONG = 900;

    /** The distance after which the headers are repeated, if most of it is still to come. */
    private static final int REPEAT_AFTER = 1200;

    private final Chart chart;
    private final boolean repeatsHeaders;
    private final List<Event> events;
    private final Columns columns;
    private final Labels labels;
    private final List<Part<Event>> rows = new ArrayList<>();
    private final List<Part<Frame>> bands = new ArrayList<>();
    private final List<Part<Frame>> frames = new ArrayList<>();
    private final List<Part<Frame.Section>> sections = new ArrayList<>();
    private final List<Integer> breaks = new ArrayList<>();
    private final List<Shape> extras = new ArrayList<>();
    private int lastHeaders;
    private int openFrames;
    private boolean afterHeading = true;
    private int y;

    SequenceLayout(Chart chart, int width, boolean repeatsHeaders) {
        this.chart = chart;
        this.repeatsHeaders = repeatsHeaders;
        events = chart.events();
        labels = new Labels(chart, events);
        // Half a column is free on each side in any case, which is room for two edges.
        columns = new Columns(chart.participants(), width, MARGIN + INSET * Math.max(1, depth(chart.entries()) - 1));
    }

    private static int depth(List<Entry> entries) {
        int deepest = 0;
        for (Entry entry : entries) {
            if (entry instanceof Frame frame) {
                for (Frame.Section section : frame.sections()) {
                    deepest = Math.max(deepest, 1 + depth(section.entries()));
                }
            }
        }
        return deepest;
    }

    Diagram diagram() {
        Lane page = new Lane(0, columns.width()).inset(MARGIN);
        List<Shape> caption = new ArrayList<>();
        if (chart.view().shows(Show.CAPTION)) {
            y += 10;
            write(Caption.title(chart, page.width() - 2 * INSET), page, caption);
            y += 4;
        }
        int stripTop = y;
        List<Part<Participant>> headers = columns.headers(y + MARGIN);
        int lifelineTop = headers.isEmpty() ? y : (int) headers.get(0).bounds().bottom();
        y = lifelineTop + 4;
        Bounds strip = Bounds.between(0, stripTop, columns.width(), y);
        stack(chart.entries(), page);
        y = isForEditing() ? Math.max(y + ROOM_TO_DRAW, LEAST_EDITING_HEIGHT) : y + 10;
        List<Part<Participant>> lifelines = columns.lifelines(lifelineTop, y);
        if (chart.view().shows(Show.CAPTION) && y - lifelineTop > LONG) {
            repeatHeaders();
        }
        Part<Chart> legend = new Legend(chart, events, page.inset(INSET)).below(y, columns.width());
        y = (int) legend.bounds().bottom();
        for (TextBlock note : Caption.notes(chart, events, page.width() - 2 * INSET)) {
            mayBreak();
            write(note, page, extras);
            y += 3;
        }
        return new Diagram(
                chart,
                columns.width(),
                y + MARGIN,
                List.copyOf(caption),
                lifelines,
                outerFirst(bands),
                outerFirst(frames),
                outerFirst(sections),
                List.copyOf(rows),
                headers,
                strip,
                legend,
                List.copyOf(extras),
                List.copyOf(breaks));
    }

    private static <T> List<Part<T>> outerFirst(List<Part<T>> parts) {
        parts.sort((a, b) -> Double.compare(a.bounds().y(), b.bounds().y()));
        return List.copyOf(parts);
    }

    private void write(TextBlock text, Lane page, List<Shape> shapes) {
        shapes.addAll(text.at(page.left() + INSET, y));
        y += text.height();
    }

    private void repeatHeaders() {
        int top = y;
        for (Part<Participant> header : columns.headers(top)) {
            extras.addAll(header.shapes());
            y = (int) header.bounds().bottom() + MARGIN;
        }
        lastHeaders = y;
    }

    private boolean headersAreFar() {
        double toCome = (double) y / Math.max(1, rows.size()) * (events.size() - rows.size());
        // They wait a while for the end of a frame, whose edges they would cover.
        return y - lastHeaders > (openFrames == 0 ? 1 : 1.5) * REPEAT_AFTER && toCome > 0.75 * REPEAT_AFTER;
    }

    private boolean isForEditing() {
        return chart.view().shows(Show.EDITING);
    }

    private void mayBreak() {
        if (!afterHeading) {
            breaks.add(y);
        }
        afterHeading = false;
    }

    /** Gives the width that the entries really use; nothing if there are none. */
    private @Nullable Lane stack(List<Entry> entries, Lane lane) {
        Lane used = null;
        for (Entry entry : entries) {
            if (repeatsHeaders && !afterHeading && headersAreFar()) {
                y += MARGIN;
                repeatHeaders();
            }
            mayBreak();
            Lane own = entry instanceof Frame frame ? frame(frame, lane) : row((Event) entry, lane);
            used = own.union(used);
        }
        return used;
    }

    private Lane row(Event event, Lane lane) {
        RowLayout row = new RowLayout(event, labels, columns, lane, y);
        rows.add(new Part<>(event, Bounds.between(0, y, columns.width(), row.bottom()), row.shapes()));
        y = row.bottom();
        Bounds drawn = Bounds.around(row.shapes());
        return new Lane(Math.max(lane.left(), (int) drawn.x() - 2), Math.min(lane.right(), (int) drawn.right() + 3));
    }

    private Lane frame(Frame frame, Lane lane) {
        FrameLayout layout = new FrameLayout(frame, chart.view(), lane);
        Lane used = null;
        y += 4;
        openFrames += frame.isPhase() ? 0 : 1;
        for (Frame.Section section : frame.sections()) {
            if (section != frame.sections().get(0)) {
                mayBreak();
            }
            y = layout.open(section, y);
            afterHeading = true;
            Lane inside = stack(section.entries(), lane.inset(INSET));
            used = inside == null ? used : inside.inset(-INSET).union(used);
            afterHeading = false;
            y += section.entries().isEmpty() ? 14 : 3;
            y += isForEditing() ? 8 : 0;
        }
        openFrames -= frame.isPhase() ? 0 : 1;
        Part<Frame> part = layout.close(used, y, sections);
        (frame.isPhase() ? bands : frames).add(part);
        y += frame.isPhase() ? 0 : 3;
        return new Lane((int) part.bounds().x(), (int) part.bounds().right());
    }
}
