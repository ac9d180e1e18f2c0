package org.baton.diagram.network;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.Point;

/** Finds each label the freest place beside its link. */
final class LabelPlacer {
    private static final double[] ALONG = {0.5, 0.42, 0.58, 0.33, 0.67, 0.25, 0.75, 0.15, 0.85};
    private static final int COVERS_BOX = 1000;
    private static final int COVERS_WIRE = 100;
    /** Among so many links no label can keep clear of them, and trying would take long. */
    private static final int MOST_WIRES = 200;

    private final Bounds field;
    private final Collection<Wire> wires;
    private final List<Bounds> taken = new ArrayList<>();

    LabelPlacer(Grid grid, Collection<Wire> wires) {
        field = grid.field();
        this.wires = wires.size() > MOST_WIRES ? List.of() : wires;
        grid.boxes().values().forEach(box -> taken.add(box.grown(3, 3)));
    }

    /** @param clearance the room between the middle of the line and the label */
    Bounds place(Wire wire, double width, double height, double clearance) {
        Bounds best = new Bounds(0, 0, width, height);
        double lowest = Double.POSITIVE_INFINITY;
        for (double part : ALONG) {
            for (int side : new int[] {-1, 1}) {
                Bounds box = beside(wire, part * wire.length(), side, new Bounds(0, 0, width, height), clearance);
                double cost = cost(box, wire) + 40 * Math.abs(part - 0.5) - outwardness(box);
                if (cost < lowest) {
                    best = box;
                    lowest = cost;
                }
            }
        }
        taken.add(best.grown(3, 1));
        return best;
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
