package org.baton.diagram.network;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baton.engine.plane.UserPlane;
import org.baton.engine.trace.Lifeline;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.Trace;
import org.baton.engine.value.Atom;
import org.baton.lang.Vocabulary;
import org.baton.model.Layer;
import org.baton.model.Node;

/**
 * Gives each node a cell. Ranks run from the device to the gateway that anchors it. The source's radio node and gateway
 * lie on the first track and the target's on the last, with the core between them, so that the usual links never cross.
 * A cell depends on what a node is, not on the scenario.
 */
final class Slots {
    record Cell(int rank, int track) {}

    private static final int DEVICE = 0;
    private static final int RADIO = 1;
    private static final int CORE = 2;
    private static final int REGISTER = 3;
    private static final int GATEWAY = 4;
    private static final int ANCHOR = 5;
    private static final int MIDDLE = 2;

    private final Vocabulary vocabulary;
    private final List<Node> declared;
    private final Set<String> anchors = new HashSet<>();
    private final Map<String, Cell> cells = new LinkedHashMap<>();
    private final Set<Cell> reserved = new HashSet<>();

    Slots(Trace trace) {
        vocabulary = trace.program().vocabulary();
        declared = trace.program().procedure().getNodes();
        for (Row row : List.of(trace.row(0), trace.last())) {
            new UserPlane(row.snapshot())
                    .entries().stream()
                            .filter(it -> it.in().kind() == Atom.Kind.EDGE)
                            .forEach(it -> anchors.add(it.node()));
        }
        List<Lifeline> nodes = new ArrayList<>(trace.lifelines());
        nodes.sort(Comparator.comparing(node -> side(node.id()) == 0));
        nodes.forEach(node -> place(node.id(), node.type()));
        for (Node node : declared) {
            if (!cells.containsKey(node.getName())) {
                reserved.add(wishes(
                                node.getName(),
                                node.getTypes().isEmpty() ? "" : node.getTypes().get(0))
                        .get(0));
            }
        }
    }

    /** The cells, without the ranks and tracks that no scenario uses. */
    Map<String, Cell> compacted() {
        List<Integer> ranks = used(Cell::rank);
        List<Integer> tracks = used(Cell::track);
        Map<String, Cell> compact = new LinkedHashMap<>();
        cells.forEach((id, cell) -> compact.put(id, new Cell(ranks.indexOf(cell.rank), tracks.indexOf(cell.track))));
        return compact;
    }

    /** How many ranks and tracks there are. */
    Cell extent() {
        return new Cell(used(Cell::rank).size(), used(Cell::track).size());
    }

    /** If not, the tracks can be closer together than a node is wide. */
    boolean hasNeighboursInARank() {
        Collection<Cell> taken = compacted().values();
        return taken.stream().anyMatch(cell -> taken.contains(new Cell(cell.rank, cell.track + 1)));
    }

    private List<Integer> used(Function<Cell, Integer> coordinate) {
        return Stream.concat(cells.values().stream(), reserved.stream())
                // With each track its mirror image, so that the middle one stays in the middle.
                .flatMap(cell ->
                        Stream.of(cell, cell.track > 2 * MIDDLE ? cell : new Cell(cell.rank, 2 * MIDDLE - cell.track)))
                .map(coordinate)
                .distinct()
                .sorted()
                .toList();
    }

    private void place(String id, String type) {
        List<Cell> wishes = wishes(id, type);
        // Further nodes fill a track from left to right before they open another.
        Stream<Cell> overflow = Stream.iterate(wishes.get(0).rank, it -> it + 1)
                .map(it -> new Cell(it % (ANCHOR + 1), 2 * MIDDLE + 1 + it / (ANCHOR + 1)));
        cells.put(
                id,
                Stream.concat(wishes.stream(), overflow)
                        .filter(it -> !cells.containsValue(it))
                        .findFirst()
                        .orElseThrow());
    }

    private List<Cell> wishes(String id, String type) {
        if (type.isEmpty()) {
            return IntStream.rangeClosed(0, 2 * ANCHOR + 1)
                    .mapToObj(i -> new Cell(i / 2, i % 2 * 2 * MIDDLE))
                    .toList();
        }
        int side = side(id);
        int own = side == 0 ? -1 : side;
        return switch (vocabulary.layer(type)) {
            case DEVICE -> List.of(cell(DEVICE, 0), cell(DEVICE, -2), cell(DEVICE, 2));
            case RADIO -> List.of(cell(RADIO, 2 * own), side == 0 ? cell(RADIO, 2) : cell(DEVICE, 2 * own));
            case GATEWAY ->
                side == 0 && (anchors.contains(id) || anchors.isEmpty() && !reaches(type, Layer.RADIO))
                        ? List.of(cell(ANCHOR, 0), cell(ANCHOR, 2), cell(ANCHOR, -2))
                        : List.of(cell(GATEWAY, 2 * own), side == 0 ? cell(GATEWAY, 2) : cell(ANCHOR, 2 * own));
            case CORE, SERVICE -> {
                if (reaches(type, Layer.RADIO)) {
                    yield List.of(
                            cell(CORE, own), side == 0 ? cell(CORE, 1) : cell(REGISTER, own), cell(REGISTER, -own));
                }
                yield side == 0 && reaches(type, Layer.GATEWAY)
                        ? List.of(cell(ANCHOR, -2), cell(ANCHOR, 2))
                        : List.of(
                                cell(REGISTER, side), cell(REGISTER, own), cell(REGISTER, -own), cell(ANCHOR, 2 * own));
            }
        };
    }

    private static Cell cell(int rank, int fromMiddle) {
        return new Cell(rank, MIDDLE + fromMiddle);
    }

    private static int side(String id) {
        return id.startsWith("source-") ? -1 : id.startsWith("target-") ? 1 : 0;
    }

    /** Whether the dictionary joins this type to one of the procedure's nodes in a layer. */
    private boolean reaches(String type, Layer layer) {
        return declared.stream()
                .flatMap(node -> node.getTypes().stream())
                .anyMatch(other -> vocabulary.layer(other) == layer
                        && !vocabulary.interfacesBetween(type, other).isEmpty());
    }
}
