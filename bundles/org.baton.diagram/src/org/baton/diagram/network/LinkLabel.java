package org.baton.diagram.network;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.Ink;
import org.baton.diagram.shape.Pen;
import org.baton.diagram.shape.Point;
import org.baton.diagram.shape.Shape;
import org.baton.diagram.shape.TextBlock;
import org.baton.diagram.shape.TextStyle;
import org.baton.diagram.shape.Typeface;

/** A link's interface, and under it the TEID or GRE key of each tunnel. */
final class LinkLabel {
    private static final int LINE = 12;
    private static final String WIDEST_TUNNEL = "fwd 0x0000d000";
    private static final TextStyle ID = Styles.TAG.in(Typeface.REGULAR);

    private LinkLabel() {}

    static Bounds size(String name, int tunnels) {
        double width = Math.max(Styles.TAG.width(name), tunnels == 0 ? 0 : ID.width(WIDEST_TUNNEL));
        return new Bounds(0, 0, Math.ceil(width), LINE * (tunnels + 1));
    }

    /** The lines keep to the side of their room that is nearest the link. */
    static List<Shape> shapes(String name, Collection<Traffic.Tunnel> tunnels, Bounds room, Wire wire) {
        boolean right = wire.distanceTo(new Point(room.right(), room.centerY())) + 1
                < wire.distanceTo(new Point(room.x(), room.centerY()));
        boolean low = wire.distanceTo(new Point(room.centerX(), room.bottom())) + 1
                < wire.distanceTo(new Point(room.centerX(), room.y()));
        List<Shape> shapes = new ArrayList<>();
        double baseline = (low ? room.bottom() - LINE * (tunnels.size() + 1) : room.y()) + Styles.TAG.size();
        line(name, Styles.TAG, room, right, baseline, shapes);
        for (Traffic.Tunnel tunnel : tunnels.stream()
                .sorted(Comparator.comparing(Traffic.Tunnel::flow))
                .toList()) {
            baseline += LINE;
            Ink ink = tunnel.held() ? tunnel.flow().pen.ink() : Ink.FAINT;
            Bounds text = line(tunnel.flow().tag + " " + tunnel.id(), ID.in(ink), room, right, baseline, shapes);
            if (!tunnel.held()) {
                shapes.add(new Shape.Line(text.x(), text.centerY(), text.right(), text.centerY(), Pen.thin(ink)));
            }
        }
        return shapes;
    }

    private static Bounds line(
            String text, TextStyle style, Bounds room, boolean right, double baseline, List<Shape> shapes) {
        Shape line = new Shape.Text(
                TextBlock.printable(text), right ? room.right() - style.width(text) : room.x(), baseline, style);
        if (!text.isEmpty()) {
            shapes.add(new Shape.Box(line.bounds(), 0, Ink.PAPER, Pen.NONE));
            shapes.add(line);
        }
        return line.bounds();
    }
}
