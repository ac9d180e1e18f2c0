package org.baton.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.baton.diagram.chart.Event;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.Ink;
import org.baton.diagram.shape.Pen;
import org.baton.diagram.shape.Shape;
import org.baton.diagram.shape.TextBlock;

/**
 * Lays out one row. Rows never share a height, so a label may be wider than its arrow and pass over other lifelines,
 * as in the specifications' own figures. That is what keeps the diagram narrow.
 */
final class RowLayout {
    private static final int LABEL_WIDTH = 370;
    private static final int BOX_WIDTH = 260;
    private static final int NARROWEST_BOX = 120;
    private static final int DETAIL_WIDTH = 440;
    private static final int PADDING = 7;

    private final Event event;
    private final Labels labels;
    private final Lane lane;
    private final Ink ink;
    private final List<Integer> stops;
    private final int left;
    private final int right;
    private final List<Shape> shapes = new ArrayList<>();
    private int y;

    RowLayout(Event event, Labels labels, Columns columns, Lane lane, int top) {
        this.event = event;
        this.labels = labels;
        this.lane = lane;
        ink = labels.ink(event);
        stops = columns.of(event.nodes());
        // Packets whose path only a run can tell span the page, so as not to seem the work of the node in the middle.
        List<Integer> span = stops.isEmpty() && event.kind() == Event.Kind.DATA ? columns.all() : stops;
        left = span.isEmpty() ? (lane.left() + lane.right()) / 2 : Collections.min(span);
        right = span.isEmpty() ? left : Collections.max(span);
        y = top + 3;
        write(Labels.condition(event, room(LABEL_WIDTH)));
        draw();
        details();
        y += 2;
    }

    private void draw() {
        // A skipped step may name a node that this run lacks, or two roles that one node plays.
        boolean placed = !stops.isEmpty() && stops.size() == event.nodes().size();
        boolean joins =
                left < right || !event.is(Event.Trait.SKIPPED) && (event.seq() != Event.NO_ROW || stops.size() > 1);
        switch (event.kind()) {
            case MESSAGE, DATA -> {
                if (placed && joins) {
                    arrow();
                } else {
                    box();
                }
            }
            case TIMER_START, TIMER_STOP, TIMER_EXPIRY -> {
                if (placed) {
                    timer();
                } else {
                    box();
                }
            }
            case START, CONTROL -> rule();
            default -> box();
        }
    }

    List<Shape> shapes() {
        return shapes;
    }

    int bottom() {
        return y;
    }

    private int room(int least) {
        return Math.min(lane.width() - 2 * PADDING, Math.max(least, right - left - 2 * PADDING));
    }

    private int centre(int width) {
        return lane.centre((left + right) / 2.0, width);
    }

    private void write(TextBlock text) {
        if (!text.isEmpty()) {
            int x = centre(text.width());
            shapes.add(Glyphs.backing(x, y, text));
            shapes.addAll(text.centredAt(x, y));
            y += text.height();
        }
    }

    private void arrow() {
        write(labels.label(event, room(LABEL_WIDTH)));
        y = new Arrow(event, ink, shapes).draw(stops, y + (event.kind() == Event.Kind.DATA ? 6 : 4)) + 5;
    }

    private void timer() {
        int toRight = lane.right() - left - 2 * PADDING;
        int toLeft = left - lane.left() - 2 * PADDING;
        TextBlock label = labels.label(event, Math.min(LABEL_WIDTH, Math.max(toRight, toLeft)));
        int x = label.width() <= toRight ? left + 11 : left - 11 - label.width();
        y += 2;
        shapes.add(Glyphs.backing(x, y, label));
        shapes.addAll(label.at(x, y));
        shapes.addAll(Glyphs.timer(event.kind(), left, y + 8, ink));
        y += Math.max(15, label.height()) + 3;
    }

    private void rule() {
        TextBlock label = labels.label(event, room(LABEL_WIDTH));
        int middle = y + label.height() / 2 + 1;
        shapes.add(new Shape.Line(
                lane.left(), middle, lane.right(), middle, Pen.thin(Ink.FRAME).dashed(2)));
        write(label);
        y += 2;
    }

    private void box() {
        boolean stall = event.kind() == Event.Kind.STALL;
        // Near the edge of the page an action wraps sooner, to stay on its lifeline.
        int centred = 2 * (Math.min(left - lane.left(), lane.right() - right) - PADDING);
        int wanted = event.kind() == Event.Kind.ACTION
                ? Math.max(NARROWEST_BOX, Math.min(BOX_WIDTH, centred))
                : DETAIL_WIDTH;
        TextBlock label = labels.label(event, room(wanted));
        int width = Math.min(lane.width(), Math.max(label.width() + 2 * PADDING, right - left + 4 * PADDING));
        Bounds box = new Bounds(centre(width), y + 1, width, label.height() + 6);
        Ink fill =
                switch (ink) {
                    case FAILURE -> Ink.FAILURE_FILL;
                    case NODE -> Ink.NODE_FILL;
                    case DATA -> Ink.DATA_FILL;
                    case FAINT -> Ink.PAPER;
                    default -> Ink.ACTION_FILL;
                };
        Pen pen = new Pen(ink == Ink.MUTED ? Ink.FRAME : ink, stall ? 2 : 1, Arrow.dash(event));
        shapes.add(new Shape.Box(box, event.kind() == Event.Kind.ACTION ? 6 : 0, fill, pen));
        if (event.kind() == Event.Kind.CALL || event.kind() == Event.Kind.FOLD) {
            // The flowchart's sign for a subroutine.
            shapes.add(new Shape.Box(box.grown(-3, 0), 0, Ink.NONE, pen));
        }
        shapes.addAll(label.centredAt(box.centerX() - label.width() / 2.0, y + 4));
        y += (int) box.height() + 3;
    }

    private void details() {
        int width = room(DETAIL_WIDTH);
        panel(Labels.ies(event, width), Ink.PAPER, ink);
        panel(labels.explanation(event, Math.min(width, DETAIL_WIDTH + 80)), Ink.NOTE_FILL, Ink.NOTE);
        panel(Labels.changes(event, width), Ink.ACTION_FILL, Ink.FRAME);
    }

    /** The panels of a row start at one edge, just inside its first lifeline if there is room. */
    private void panel(TextBlock text, Ink fill, Ink edge) {
        if (text.isEmpty()) {
            return;
        }
        int width = text.width() + 2 * PADDING;
        int x = lane.fit(left + PADDING, width);
        int height = text.height() + 4;
        y += 2;
        shapes.add(new Shape.Box(new Bounds(x, y, width, height), 0, fill, Pen.NONE));
        shapes.add(new Shape.Line(x, y, x, y + height, Pen.thin(edge)));
        shapes.addAll(text.at(x + PADDING, y + 1));
        y += height + 1;
    }
}
