package org.baton.capture;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Collectors;
import org.baton.capture.wire.Wire;
import org.baton.lang.Program;

/** Walks from scenario to scenario of one procedure, an option at a time, to the one that fits a sketch best. */
final class ScenarioSearch {
    /** How many scenarios are looked around in vain before a poor fit is accepted. */
    private static final int PATIENCE = 5;

    private static final Set<Wire> ALL_WIRES = Set.of(Wire.values());

    record Result(Program program, Flow flow, Alignment alignment, List<String> untold) {}

    private final Repertoire repertoire;
    private final Sketch sketch;
    private final Set<Wire> wires;
    private final Map<Integer, Integer> costs = new HashMap<>();
    /** Of two that fit equally, the one nearer to the defaults is the better. */
    private final Comparator<Repertoire.Entry> order =
            Comparator.comparingInt(this::cost).thenComparingInt(it -> it.changes);

    ScenarioSearch(Repertoire repertoire, Sketch sketch) {
        this.repertoire = repertoire;
        this.sketch = sketch;
        wires = sketch.marks().stream().map(mark -> mark.signal().wire()).collect(Collectors.toUnmodifiableSet());
    }

    Result run() {
        Queue<Repertoire.Entry> frontier = new PriorityQueue<>(order);
        Set<Repertoire.Entry> found = new HashSet<>(repertoire.seeds());
        frontier.addAll(repertoire.seeds());
        Set<List<Object>> visited = new HashSet<>();
        Repertoire.Entry best = frontier.element();
        int inVain = 0;
        while (!frontier.isEmpty()) {
            Repertoire.Entry from = frontier.remove();
            boolean isNew = visited.add(List.of(
                    repertoire.shape(from, ALL_WIRES), from.flow.choices().ignored()));
            if (order.compare(from, best) < 0 || from == best) {
                best = from;
                inVain = 0;
            } else if (!isNew) {
                continue;
            } else if (cost(best) < Aligner.FAULT / 2 || ++inVain > PATIENCE) {
                break;
            }
            repertoire.neighbours(from).stream()
                    .map(Repertoire.Neighbour::entry)
                    .filter(found::add)
                    .forEach(frontier::add);
        }
        return new Result(repertoire.program(), best.flow, Aligner.align(best.flow, sketch), untold(best));
    }

    private int cost(Repertoire.Entry entry) {
        return costs.computeIfAbsent(repertoire.shape(entry, wires), it -> Aligner.align(entry.flow, sketch)
                .cost());
    }

    /** The options that could have another value for all that the capture shows. */
    private List<String> untold(Repertoire.Entry best) {
        return repertoire.neighbours(best).stream()
                .filter(it -> !it.option().isEmpty() && cost(it.entry()) <= cost(best))
                .map(Repertoire.Neighbour::option)
                .distinct()
                .toList();
    }
}
