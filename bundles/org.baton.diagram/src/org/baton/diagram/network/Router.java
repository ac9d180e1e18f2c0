package org.baton.diagram.network;

import java.util.ArrayList;
import java.util.List;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.Point;

/** Joins two nodes by a straight line or, where another node is in the way, by one or two bends around it. */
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
        for (int bend = BEND_STEP; bend <= MOST_BEND && cost(best, others) >= BLOCKED; bend += BEND_STEP) {
            for (Point corner : corners(straight, bend, grid, 0.5, 0.35, 0.65, 0.2, 0.8)) {
                best = cheaper(best, new Wire(List.of(from, corner, to)), others);
            }
        }
        // With more than one node still in the way, the search would be long and seldom help.
        for (int bend = BEND_STEP; bend <= MOST_BEND && (int) (cost(best, others) / BLOCKED) == 1; bend += BEND_STEP) {
            for (int otherBend = BEND_STEP; otherBend <= MOST_BEND; otherBend += BEND_STEP) {
                for (Point first : corners(straight, bend, grid, 0.15, 0.4)) {
                    for (Point second : corners(straight, otherBend, grid, 0.6, 0.85)) {
                        best = cheaper(best, new Wire(List.of(from, first, second, to)), others);
                    }
                }
            }
        }
        return best;
    }

    /** The points on the page that lie so far to either side of these parts of the way. */
    private static List<Point> corners(Wire straight, int bend, Grid grid, double... parts) {
        List<Point> corners = new ArrayList<>();
        for (double part : parts) {
            corners.add(straight.at(part * straight.length(), bend));
            corners.add(straight.at(part * straight.length(), -bend));
        }
        corners.removeIf(corner -> !grid.field().contains(new Bounds(corner.x(), corner.y(), 0, 0)));
        return corners;
    }

    private static Wire cheaper(Wire one, Wire other, List<Bounds> obstacles) {
        return cost(other, obstacles) < cost(one, obstacles) ? other : one;
    }

    private static double cost(Wire wire, List<Bounds> obstacles) {
        return wire.length()
                + BLOCKED * obstacles.stream().filter(wire::crosses).count();
    }

    private static Point middle(Bounds box) {
        return new Point(box.centerX(), box.centerY());
    }
}
