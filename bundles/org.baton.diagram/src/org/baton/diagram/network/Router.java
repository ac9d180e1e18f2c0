package org.baton.diagram.network;

import java.util.List;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.Point;

/** Joins two nodes by a straight line or, where another node is in the way, by the shortest bend around it. */
final class Router {
    private static final int CLEARANCE = 8;
    private static final int BEND_STEP = 12;
    private static final int MOST_BEND = 132;
    private static final int BLOCKED = 10_000;

    private Router() {}

    /** From the middle of the link's first node to that of its second. */
    static Wire route(Grid grid, Link link) {
        Point from = middle(grid.boxes().get(link.first()));
        Point to = middle(grid.boxes().get(link.second()));
        List<Bounds> others = grid.boxes().entrySet().stream()
                .filter(it -> !it.getKey().equals(link.first()) && !it.getKey().equals(link.second()))
                .map(it -> it.getValue().grown(CLEARANCE, CLEARANCE))
                .toList();
        Wire straight = new Wire(List.of(from, to));
        Wire best = straight;
        double lowest = cost(straight, others);
        for (int bend = BEND_STEP; bend <= MOST_BEND && lowest >= BLOCKED; bend += BEND_STEP) {
            for (double part : new double[] {0.5, 0.35, 0.65, 0.2, 0.8}) {
                for (int side : new int[] {bend, -bend}) {
                    Point corner = straight.at(part * straight.length(), side);
                    Wire bent = new Wire(List.of(from, corner, to));
                    double cost = cost(bent, others);
                    if (cost < lowest && grid.field().contains(new Bounds(corner.x(), corner.y(), 0, 0))) {
                        best = bent;
                        lowest = cost;
                    }
                }
            }
        }
        return best;
    }

    private static double cost(Wire wire, List<Bounds> obstacles) {
        return wire.length()
                + BLOCKED * obstacles.stream().filter(wire::crosses).count();
    }

    private static Point middle(Bounds box) {
        return new Point(box.centerX(), box.centerY());
    }
}
