package org.baton.diagram.network;

import java.util.ArrayList;
import java.util.List;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.Ink;
import org.baton.diagram.shape.Pen;
import org.baton.diagram.shape.Point;
import org.baton.diagram.shape.Shape;
import org.baton.diagram.shape.TextStyle;
import org.baton.engine.plane.PacketPath;

/** Adds small labels to a picture, each at the first of its places where it covers no text. */
record Badges(List<Shape> shapes) {
    private static final int HEIGHT = 14;
    private static final double[] ALONG = {0.5, 0.4, 0.6, 0.3, 0.7, 0.2};
    private static final int[] ASIDE = {0, 5, -5, 10, -10, 16, -16, 24, -24, 32, -32};

    /** The step's number, on its arrow. */
    void step(String number, Wire arrow, Ink ink) {
        List<Point> places = new ArrayList<>();
        for (int aside : ASIDE) {
            for (double part : ALONG) {
                places.add(arrow.at(part * arrow.length() - 3, aside));
            }
        }
        add(number, places, ink, ink, Ink.PAPER);
    }

    /** What becomes of the packets: for downlink above their node, and for uplink below. */
    void halt(Traffic.Halt halt, Bounds node) {
        boolean buffered = halt.end() == PacketPath.End.BUFFERED;
        Ink ink = buffered ? Ink.NOTE : Ink.FAILURE;
        int down = halt.flow() == Flow.UPLINK ? 1 : -1;
        List<Point> places = new ArrayList<>();
        for (int further : new int[] {0, HEIGHT + 1}) {
            for (int side : new int[] {down, -down}) {
                for (int aside : ASIDE) {
                    places.add(new Point(
                            node.centerX() + aside, node.centerY() + side * (node.height() / 2 + 6 + further)));
                }
            }
        }
        add(
                halt.flow().tag + (buffered ? " buffered" : " dropped"),
                places,
                buffered ? Ink.NOTE_FILL : Ink.FAILURE_FILL,
                ink,
                ink);
    }

    private void add(String text, List<Point> middles, Ink fill, Ink outline, Ink letters) {
        TextStyle style = Styles.TAG.in(letters);
        double width = Math.max(HEIGHT, style.width(text) + 8);
        List<Bounds> places = middles.stream()
                .map(it -> new Bounds(it.x() - width / 2, it.y() - HEIGHT / 2, width, HEIGHT))
                .toList();
        Bounds box = places.stream().filter(this::isFree).findFirst().orElse(places.get(0));
        shapes.add(new Shape.Box(box, HEIGHT / 2, fill, Pen.thin(outline)));
        shapes.add(new Shape.Text(text, box.centerX() - style.width(text) / 2, box.centerY() + 3.5, style));
    }

    private boolean isFree(Bounds place) {
        return shapes.stream()
                .noneMatch(
                        shape -> shape instanceof Shape.Text && shape.bounds().intersects(place));
    }
}
