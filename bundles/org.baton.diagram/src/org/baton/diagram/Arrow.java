package org.baton.diagram;

import java.util.ArrayList;
import java.util.List;
import org.baton.diagram.chart.Event;
import org.baton.diagram.shape.Ink;
import org.baton.diagram.shape.Pen;
import org.baton.diagram.shape.Point;
import org.baton.diagram.shape.Shape;

/** The line of a message or of user data. Where its path turns back, it goes on a little lower. */
final class Arrow {
    private static final int TURN = 11;
    private static final int LOOP_WIDTH = 22;

    private final Event event;
    private final Ink ink;
    private final Pen pen;
    private final List<Shape> shapes;

    Arrow(Event event, Ink ink, List<Shape> shapes) {
        this.event = event;
        this.ink = ink;
        this.shapes = shapes;
        pen = new Pen(ink, event.kind() == Event.Kind.DATA ? 1 : 1.4, dash(event));
    }

    static int dash(Event event) {
        return event.is(Event.Trait.SKIPPED) ? 2 : event.is(Event.Trait.INFERRED) ? 6 : 0;
    }

    /** Draws it through these lifelines, starting at this height, and gives the height at which it ends. */
    int draw(List<Integer> stops, int top) {
        List<Integer> path = new ArrayList<>();
        for (int stop : stops) {
            if (path.isEmpty() || path.get(path.size() - 1) != stop) {
                path.add(stop);
            }
        }
        if (path.size() == 1) {
            return loop(path.get(0), top);
        }
        int y = top;
        int start = 0;
        for (int i = 1; i < path.size(); i++) {
            boolean last = i == path.size() - 1;
            if (last || (path.get(i) > path.get(i - 1)) != (path.get(i + 1) > path.get(i))) {
                leg(path.subList(start, i + 1), y, last);
                start = i;
                y += last ? 0 : TURN;
            }
        }
        return y;
    }

    private void leg(List<Integer> stops, int y, boolean last) {
        int from = stops.get(0);
        int to = stops.get(stops.size() - 1);
        int direction = Integer.signum(to - from);
        if (last && event.is(Event.Trait.LOST)) {
            int end = to - direction * Math.min(40, Math.abs(to - stops.get(stops.size() - 2)) / 3);
            shapes.add(new Shape.Line(from, y, end, y, pen));
            shapes.addAll(Glyphs.cross(end, y, Ink.FAILURE));
        } else if (event.kind() == Event.Kind.DATA) {
            shapes.add(Glyphs.broadArrow(from, to, y, ink == Ink.DATA ? Ink.DATA_FILL : Ink.PAPER, pen));
        } else if (last) {
            shapes.add(new Shape.Line(from, y, to - direction * (Glyphs.HEAD_LENGTH - 1), y, pen));
            shapes.add(Glyphs.arrowhead(to, y, direction, ink));
        } else {
            shapes.add(new Shape.Line(Point.list(from, y, to, y, to, y + TURN), pen));
            shapes.add(Glyphs.relay(to, y, ink));
        }
        for (int relay : stops.subList(1, stops.size() - 1)) {
            shapes.add(Glyphs.relay(relay, y, ink));
        }
    }

    private int loop(int x, int y) {
        if (event.kind() == Event.Kind.DATA) {
            leg(List.of(x - LOOP_WIDTH, x), y, true);
            return y;
        }
        shapes.add(new Shape.Line(Point.list(x, y, x + LOOP_WIDTH, y, x + LOOP_WIDTH, y + TURN), pen));
        leg(List.of(x + LOOP_WIDTH, x), y + TURN, true);
        return y + TURN;
    }
}
