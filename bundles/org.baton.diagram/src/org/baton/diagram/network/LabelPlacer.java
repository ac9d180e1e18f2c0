package org.baton.diagram.network;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.Point;

/** Finds each label the freest place beside its link. */
final class LabelPlacer {
    private static final double[] ALONG = {0.5, 0.42, 0.58, 0.33, 0.67, 0.25, 0.75, 0.15, 0.85};
    /** Sideways and up or down, for the label of a short link, which finds no room right beside it. */
    private static final int[] NUDGES = {0, -8, 8, -16, 16, -28, 28, -40, 40};

    private static final int COVERS_BOX = 1000;
    private static final int COVERS_BADGE = 60;
    private static final int BADGE_HEIGHT = 13;
    private static final int COVERS_WIRE = 100;
    /** Among so many links no label can keep clear of them, and trying would take long. */
    private static final int MOST_WIRES = 60;

    private final Bounds field;
    private final Collection<Wire> wires;
    private final List<Bounds> badges = new ArrayList<>();
    private final List<Bounds> taken = new ArrayList<>();

    LabelPlacer(Grid grid, Collection<Wire> wires) {
        field = grid.field();
        this.wires = wires.size() > MOST_WIRES ? List.of() : wires;
        for (Bounds box : grid.boxes().values()) {
            taken.add(box.grown(3, 3));
            badges.add(new Bounds(box.x() + 10, box.y() - BADGE_HEIGHT, box.width() - 20, BADGE_HEIGHT));
        }
    }

    /** @param clearance the room between the middle of the line and the label */
    Bounds place(Wire wire, double width, double height, double clearance) {
        List<Place> beside = new ArrayList<>();
        for (double part : ALONG) {
            for (int side : new int[] {-1, 1}) {
                Bounds box = beside(wire, part * wire.length(), side, new Bounds(0, 0, width, height), clearance);
                beside.add(judge(box, wire, 40 * Math.abs(part - 0.5)));
            }
        }
        Place best = Collections.min(beside, Comparator.comparing(Place::cost));
        if (best.cost > COVERS_BADGE / 2 && !wires.isEmpty()) {
            best = beside.stream()
                    .flatMap(place -> nudged(place, wire))
                    .min(Comparator.comparing(Place::cost))
                    .orElseThrow();
        }
        taken.add(best.box.grown(3, 1));
        return best.box;
    }

    /** @param remoteness the part of the cost that is for being away from the middle of the link */
    private record Place(Bounds box, double remoteness, double cost) {}

    private Place judge(Bounds box, Wire wire, double remoteness) {
        return new Place(box, remoteness, cost(box, wire) + remoteness - outwardness(box));
    }

    private Stream<Place> nudged(Place place, Wire wire) {
        List<Place> places = new ArrayList<>();
        Bounds box = place.box;
        for (int dx : NUDGES) {
            for (int dy : NUDGES) {
                Bounds moved = new Bounds(box.x() + dx, box.y() + dy, box.width(), box.height());
                if (dx == 0 && dy == 0 || !wire.crosses(moved.grown(5, 5))) {
                    places.add(judge(moved, wire, place.remoteness + 2 * Math.hypot(dx, dy)));
                }
            }
        }
        return places.stream();
    }

    private static Bounds beside(Wire wire, double along, int side, Bounds size, double clearance) {
        Point on = wire.at(along, 0);
        Point normal = wire.at(along, side);
        double dx = normal.x() - on.x();
        double dy = normal.y() - on.y();
        double away = clearance + (Math.abs(dx) * size.width() + Math.abs(dy) * size.height()) / 2;
        return new Bounds(
                Math.round(on.x() + dx * away - size.width() / 2),
                Math.round(on.y() + dy * away - size.height() / 2),
                size.width(),
                size.height());
    }

    private double cost(Bounds box, Wire own) {
        double cost = field.contains(box) ? 0 : 2 * COVERS_BOX;
        for (Bounds other : taken) {
            cost += other.intersects(box) ? COVERS_BOX : 0;
        }
        for (Bounds badge : badges) {
            cost += badge.intersects(box) ? COVERS_BADGE : 0;
        }
        for (Wire other : wires) {
            cost += !other.equals(own) && other.crosses(box.grown(4, 4)) ? COVERS_WIRE : 0;
        }
        return cost;
    }

    /** Between two free sides, the outer one keeps the middle of the picture calm. */
    private double outwardness(Bounds box) {
        return Math.hypot(box.centerX() - field.centerX(), box.centerY() - field.centerY()) / 100;
    }
}
