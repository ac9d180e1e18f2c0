package org.baton.diagram.network;

import java.util.ArrayList;
import java.util.List;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.Ink;
import org.baton.diagram.shape.Pen;
import org.baton.diagram.shape.Point;
import org.baton.diagram.shape.Shape;

/** Explains the lines and the boxes. */
final class NetworkLegend {
    private static final int LINE = 17;
    private static final int SAMPLE = 26;
    private static final int GAP = 14;
    private static final int MARGIN = 8;

    private final List<Shape> shapes = new ArrayList<>();
    private final int width;
    private double x = MARGIN;
    private double y;

    private NetworkLegend(int width, double top) {
        this.width = width;
        y = top;
        for (Flow flow : Flow.values()) {
            Bounds room = entry(flow.meaning);
            shapes.addAll(new Wire(Point.list(room.x(), room.centerY(), room.right(), room.centerY())).arrow(flow.pen));
        }
        shapes.add(new Shape.Box(entry("tunnel"), 0, Styles.TUNNEL.ink(), Pen.NONE));
        shapes.add(new Shape.Box(entry("holds a context"), 3, Ink.NODE_FILL, Styles.HOLDING));
        shapes.add(new Shape.Box(entry("holds none"), 3, Ink.PAPER, Styles.EMPTY));
    }

    static List<Shape> shapes(int width, double top) {
        return new NetworkLegend(width, top).shapes;
    }

    static double height(int width) {
        return new NetworkLegend(width, 0).y + LINE;
    }

    /** Writes the text, and gives the room for its sample. */
    private Bounds entry(String meaning) {
        double needed = SAMPLE + 5 + Styles.DETAIL.width(meaning);
        if (x + needed > width - MARGIN) {
            x = MARGIN;
            y += LINE;
        }
        Bounds sample = new Bounds(x, y + 2, SAMPLE, 10);
        shapes.add(new Shape.Text(meaning, x + SAMPLE + 5, y + 11, Styles.DETAIL));
        x += needed + GAP;
        return sample;
    }
}
