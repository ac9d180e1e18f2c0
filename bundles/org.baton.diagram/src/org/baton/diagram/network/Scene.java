package org.baton.diagram.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.Ink;
import org.baton.diagram.shape.Pen;
import org.baton.diagram.shape.Picture;
import org.baton.diagram.shape.Point;
import org.baton.diagram.shape.Shape;
import org.baton.diagram.shape.TextBlock;
import org.baton.diagram.shape.TextStyle;
import org.baton.engine.plane.PacketPath;
import org.baton.engine.plane.UserPlane;
import org.baton.engine.trace.Lifeline;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.RowKind;
import org.baton.lang.Vocabulary;
import org.baton.model.Lifetime;
import org.baton.model.Procedure;

/** Draws the network as it is after one row. */
final class Scene {
    private static final int RADIUS = 6;
    private static final int BADGE = 14;

    private final NetworkLayout layout;
    private final Network network;
    private final Row row;
    private final String bearer;
    private final Traffic traffic;
    private final List<Shape> shapes = new ArrayList<>();

    Scene(NetworkLayout layout, Row row, String bearer) {
        this.layout = layout;
        this.row = row;
        this.bearer = bearer;
        network = layout.network();
        traffic = new Traffic(
                network.trace().program().vocabulary(), row.snapshot(), new UserPlane(row.snapshot()), bearer);
    }

    Picture picture() {
        traffic.tunnels()
                .keySet()
                .forEach(link -> shapes.add(new Shape.Line(wire(link).points(), Styles.TUNNEL)));
        network.links().forEach(link -> shapes.add(new Shape.Line(wire(link).points(), Styles.LINK)));
        traffic.hops()
                .forEach(hop -> shapes.addAll(
                        visible(hop.from(), hop.to(), hop.flow().lane).arrow(hop.flow().pen)));
        for (Link link : network.links()) {
            Set<Traffic.Tunnel> tunnels = traffic.tunnels().getOrDefault(link, Set.of());
            shapes.addAll(LinkLabel.shapes(network.name(link), tunnels, layout.label(link), wire(link)));
        }
        row.snapshot().lifelines().forEach(this::node);
        if (row.kind() == RowKind.MESSAGE) {
            message();
        }
        traffic.halts().forEach(this::halt);
        caption();
        shapes.addAll(NetworkLegend.shapes(layout.width(), layout.field().bottom()));
        Procedure procedure = network.trace().program().procedure();
        String title = Objects.toString(procedure.getTitle(), procedure.getName());
        return new Picture(title, layout.width(), layout.height(), List.copyOf(shapes));
    }

    private Wire wire(Link link) {
        return layout.wire(link.first(), link.second(), 0);
    }

    private Wire visible(String from, String to, double lane) {
        return layout.wire(from, to, lane)
                .between(layout.box(from).grown(1, 1), layout.box(to).grown(1, 1));
    }

    private void node(Lifeline node) {
        Bounds box = layout.box(node.id());
        boolean holds = holdsContext(node);
        if (row.kind() != RowKind.MESSAGE
                && row.kind() != RowKind.DATA
                && row.route().from().equals(node.id())) {
            shapes.add(new Shape.Box(box.grown(4, 4), RADIUS + 4, Ink.NONE, new Pen(Ink.ACCENT, 2, 0)));
        }
        shapes.add(
                new Shape.Box(box, RADIUS, holds ? Ink.NODE_FILL : Ink.PAPER, holds ? Styles.HOLDING : Styles.EMPTY));
        TextBlock label = Grid.label(node, holds ? Styles.NODE : Styles.NODE.in(Ink.FAINT));
        shapes.addAll(label.centredAt(box.centerX() - label.width() / 2.0, box.centerY() - label.height() / 2.0));
    }

    private boolean holdsContext(Lifeline node) {
        Vocabulary vocabulary = network.trace().program().vocabulary();
        return row.snapshot().of(node).keys().stream()
                .anyMatch(name -> !name.equals("timers") && vocabulary.lifetime(name) != Lifetime.CONFIGURATION);
    }

    private void message() {
        Ink ink = row.lost() ? Ink.FAILURE : layout.ink(row.route().protocol());
        Pen pen = new Pen(ink, 2, row.commentary().isInferred() ? 5 : 0);
        List<String> nodes = row.route().nodes();
        for (int i = 1; i < nodes.size(); i++) {
            String from = nodes.get(i - 1);
            String to = nodes.get(i);
            if (!from.equals(to)) {
                Wire wire = visible(from, to, layout.messageLane(Link.of(from, to)));
                shapes.addAll(wire.arrow(pen));
                badge(
                        row.lost() ? "lost" : row.position().step(),
                        wire.at(wire.length() / 2 - 3, 0),
                        ink,
                        ink,
                        Ink.PAPER);
            }
        }
    }

    private void halt(Traffic.Halt halt) {
        Bounds box = layout.box(halt.node());
        boolean buffered = halt.end() == PacketPath.End.BUFFERED;
        Ink ink = buffered ? Ink.NOTE : Ink.FAILURE;
        Point middle = new Point(box.centerX(), halt.flow() == Flow.UPLINK ? box.bottom() + 6 : box.y() - 6);
        badge(
                halt.flow().tag + (buffered ? " buffered" : " dropped"),
                middle,
                buffered ? Ink.NOTE_FILL : Ink.FAILURE_FILL,
                ink,
                ink);
    }

    private void badge(String text, Point middle, Ink fill, Ink outline, Ink letters) {
        TextStyle style = Styles.TAG.in(letters);
        double width = Math.max(BADGE, style.width(text) + 8);
        Bounds box = new Bounds(middle.x() - width / 2, middle.y() - BADGE / 2, width, BADGE);
        shapes.add(new Shape.Box(box, BADGE / 2, fill, Pen.thin(outline)));
        shapes.add(new Shape.Text(text, middle.x() - style.width(text) / 2, middle.y() + 3.5, style));
    }

    private void caption() {
        String facts = (bearer.isEmpty() ? "" : "bearer " + bearer + ", ") + row.timeMs() + " ms";
        double right = layout.width() - 8 - Styles.DETAIL.width(facts);
        shapes.add(new Shape.Text(facts, right, 16, Styles.DETAIL));
        Ink ink = row.kind() == RowKind.MESSAGE ? layout.ink(row.route().protocol()) : Ink.TEXT;
        TextBlock step = new TextBlock(right - 28).add(row.position() + "  " + row.name(), Styles.NODE.in(ink));
        List<Shape> lines = step.at(8, 4);
        shapes.addAll(lines.subList(0, Math.min(1, lines.size())));
        if (lines.size() > 1) {
            shapes.add(new Shape.Text("…", lines.get(0).bounds().right(), 16, Styles.NODE.in(ink)));
        }
    }
}
