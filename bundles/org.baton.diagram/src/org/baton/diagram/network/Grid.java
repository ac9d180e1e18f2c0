package org.baton.diagram.network;

import java.util.LinkedHashMap;
import java.util.Map;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.TextBlock;
import org.baton.diagram.shape.TextStyle;
import org.baton.engine.trace.Lifeline;
import org.baton.engine.trace.Trace;

/**
 * The nodes' boxes on a page.
 *
 * @param field the part of the page between the caption and the legend
 */
record Grid(Map<String, Bounds> boxes, Bounds field, int width, int height) {
    private static final int CAPTION = 24;

    private static final int MARGIN = 10;

    /** More above and below, where a node says that it buffers or drops. */
    private static final int BADGE = 5;
    /** Beside the outer tracks, for the labels of their links. */
    private static final int VERGE = 42;

    private static final int NODE_WIDTH = 88;
    private static final int NODE_HEIGHT = 34;
    private static final int MOST_STRETCH = 2;
    private static final int NARROWEST_PAGE = 420;

    /** One direction of the page: how many cells, and the least that each needs. */
    private record Axis(int cells, double node, double gap, double border) {
        double needed() {
            return 2 * border + cells * node + (cells - 1) * gap;
        }

        double start(int cell, double room) {
            double pitch =
                    cells == 1 ? 0 : Math.min((room - 2 * border - node) / (cells - 1), MOST_STRETCH * (node + gap));
            return Math.round((room - node - pitch * (cells - 1)) / 2 + cell * pitch);
        }
    }

    static TextBlock label(Lifeline node, TextStyle style) {
        return new TextBlock(NODE_WIDTH - 6).add(node.label(), style);
    }

    static Grid fitting(Trace trace, int width, int height) {
        Slots slots = new Slots(trace);
        int tallest = trace.lifelines().stream()
                .mapToInt(node -> label(node, Styles.NODE).height() + 4)
                .max()
                .orElse(0);
        Grid lying = of(slots, true, Math.max(NODE_HEIGHT, tallest), width, height);
        Grid standing = of(slots, false, Math.max(NODE_HEIGHT, tallest), width, height);
        return standing.excess(width, height) < lying.excess(width, height) ? standing : lying;
    }

    private double excess(double roomWidth, double roomHeight) {
        return Math.max(width / roomWidth, height / roomHeight);
    }

    private static Grid of(Slots slots, boolean lying, int nodeHeight, int roomWidth, int roomHeight) {
        Slots.Cell extent = slots.extent();
        Axis across = lying
                ? new Axis(extent.rank(), NODE_WIDTH, 30, MARGIN)
                : new Axis(extent.track(), NODE_WIDTH, slots.hasNeighboursInARank() ? 8 : -20, VERGE);
        Axis down = lying
                ? new Axis(extent.track(), nodeHeight, 20, VERGE)
                : new Axis(extent.rank(), nodeHeight, 39, MARGIN + BADGE);
        double neededWidth = Math.max(across.needed(), NARROWEST_PAGE);
        double neededHeight = down.needed() + CAPTION + NetworkLegend.height((int) neededWidth);
        // If it must be shown smaller, the other direction gains room.
        double excess =
                Math.max(1, Math.max(neededWidth / Math.max(1, roomWidth), neededHeight / Math.max(1, roomHeight)));
        int width = (int) Math.max(neededWidth, roomWidth * excess);
        int height = (int) Math.max(neededHeight, roomHeight * excess);
        Bounds field = Bounds.between(0, CAPTION, width, height - NetworkLegend.height(width));
        Map<String, Bounds> boxes = new LinkedHashMap<>();
        slots.compacted().forEach((id, cell) -> {
            double x = across.start(lying ? cell.rank() : cell.track(), width);
            double y = down.start(lying ? cell.track() : extent.rank() - 1 - cell.rank(), field.height());
            boxes.put(id, new Bounds(x, field.y() + y, NODE_WIDTH, nodeHeight));
        });
        return new Grid(boxes, field, width, height);
    }
}
