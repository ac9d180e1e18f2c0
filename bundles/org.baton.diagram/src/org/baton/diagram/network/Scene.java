package org.baton.diagram.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.Ink;
import org.baton.diagram.shape.Pen;
import org.baton.diagram.shape.Picture;
import org.baton.diagram.shape.Shape;
import org.baton.diagram.shape.TextBlock;
import org.baton.engine.plane.UserPlane;
import org.baton.engine.trace.Lifeline;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.RowKind;
import org.baton.lang.Titles;
import org.baton.lang.Vocabulary;
import org.baton.model.Lifetime;
import org.baton.model.Procedure;

/** Draws the network as it is after one row. */
final class Scene {
    private static final int RADIUS = 6;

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
        List<Wire> hops = row.kind() == RowKind.MESSAGE ? hops() : List.of();
        Ink ink = row.lost() ? Ink.FAILURE : layout.ink(row.route().protocol());
        hops.forEach(
                hop -> shapes.addAll(hop.arrow(new Pen(ink, 2, row.commentary().isInferred() ? 5 : 0))));
        Badges badges = new Badges(shapes);
        traffic.halts().forEach(halt -> badges.halt(halt, layout.box(halt.node())));
        hops.forEach(hop -> badges.step(row.lost() ? "lost" : row.position().step(), hop, ink));
        caption();
        shapes.addAll(NetworkLegend.shapes(layout.width(), layout.field().bottom()));
        Procedure procedure = network.trace().program().procedure();
        String title = Titles.of(procedure);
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

    private List<Wire> hops() {
        List<Wire> hops = new ArrayList<>();
        List<String> nodes = row.route().nodes();
        for (int i = 1; i < nodes.size(); i++) {
            String from = nodes.get(i - 1);
            String to = nodes.get(i);
            if (!from.equals(to)) {
                hops.add(visible(from, to, layout.messageLane(Link.of(from, to))));
            }
        }
        return hops;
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
