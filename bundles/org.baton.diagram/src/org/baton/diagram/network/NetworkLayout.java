package org.baton.diagram.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.baton.diagram.chart.ProtocolInks;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.Ink;
import org.baton.diagram.shape.Picture;
import org.baton.diagram.shape.Point;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.RowKind;

/** A network on a page. No node, link or label moves from one step to the next. */
public final class NetworkLayout {
    private static final int REACH = 9;

    private final Network network;
    private final Grid grid;
    private final Map<String, Ink> inks;
    private final Map<Link, Wire> wires = new LinkedHashMap<>();
    private final Map<Link, Bounds> labels = new HashMap<>();

    NetworkLayout(Network network, Grid grid) {
        this.network = network;
        this.grid = grid;
        inks = ProtocolInks.of(network.trace());
        network.links().forEach(link -> wires.put(link, Router.route(grid, link)));
        Map<Link, Wire> visible = new HashMap<>();
        wires.forEach((link, wire) -> visible.put(link, wire.between(box(link.first()), box(link.second()))));
        LabelPlacer placer = new LabelPlacer(grid, visible.values());
        List<Link> largestFirst = new ArrayList<>(wires.keySet());
        largestFirst.sort(Comparator.comparing(link -> -network.mostTunnels(link)));
        for (Link link : largestFirst) {
            Bounds size = LinkLabel.size(network.name(link), network.mostTunnels(link));
            labels.put(
                    link,
                    placer.place(
                            visible.get(link), size.width(), size.height(), network.carriesPackets(link) ? 10 : 3));
        }
    }

    /** The network after a row, with the default bearer's packets. */
    public Picture picture(int seq) {
        return picture(seq, network.bearers().stream().findFirst().orElse(""));
    }

    public Picture picture(int seq, String bearer) {
        return new Scene(this, network.trace().row(seq), bearer).picture();
    }

    public int width() {
        return grid.width();
    }

    public int height() {
        return grid.height();
    }

    /** The nodes' boxes by id. */
    public Map<String, Bounds> boxes() {
        return Collections.unmodifiableMap(grid.boxes());
    }

    /** The next message after a row on the link at a point, else the first on it. */
    public Optional<Row> messageAt(Point point, int after) {
        return wires.keySet().stream()
                .filter(link -> wires.get(link).distanceTo(point) <= REACH)
                .min(Comparator.comparing(link -> wires.get(link).distanceTo(point)))
                .flatMap(link -> network.trace().rows().stream()
                        .filter(row -> row.kind() == RowKind.MESSAGE
                                && Link.along(row.route()).contains(link))
                        .min(Comparator.comparing(row -> row.seq() <= after)));
    }

    Network network() {
        return network;
    }

    Bounds field() {
        return grid.field();
    }

    Ink ink(String protocol) {
        return inks.getOrDefault(protocol, Ink.TEXT);
    }

    Bounds box(String node) {
        return grid.boxes().get(node);
    }

    /** Beside the packets, if there are any, and away from the label. */
    double messageLane(Link link) {
        Point label = new Point(label(link).centerX(), label(link).centerY());
        Wire wire = wires.get(link);
        double lane = network.carriesPackets(link) ? 12 : 4;
        return wire.shifted(lane).distanceTo(label) > wire.distanceTo(label) ? lane : -lane;
    }

    Bounds label(Link link) {
        return labels.get(link);
    }

    /** From the middle of one node to that of the other. A lane is on the same side in both directions. */
    Wire wire(String from, String to, double lane) {
        Link link = Link.of(from, to);
        Wire wire = wires.get(link).shifted(lane);
        return link.first().equals(from) ? wire : wire.reversed();
    }
}
