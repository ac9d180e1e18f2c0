package org.baton.engine.insight;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baton.engine.trace.Trace;
import org.baton.engine.value.Atom;
import org.baton.engine.value.Value;

/**
 * Where a value came from. A record or list has the rows of all the values in it.
 *
 * @param created the rows that created it, in order; 0 stands for the starting state
 * @param carried the other rows that it came through, in order
 */
public record Provenance(List<Integer> created, List<Integer> carried) {
    public static Provenance of(Value value) {
        Set<Integer> created = new TreeSet<>();
        Set<Integer> carried = new TreeSet<>();
        for (Leaf leaf : Leaf.of("", value)) {
            if (leaf.value() instanceof Atom atom) {
                created.add(atom.trail().origin());
                carried.addAll(atom.trail().rows());
            }
        }
        carried.removeAll(created);
        return new Provenance(List.copyOf(created), List.copyOf(carried));
    }

    /** All the rows to light up, in order. */
    public List<Integer> rows() {
        return Stream.concat(created.stream(), carried.stream()).sorted().toList();
    }

    /** As in {@code Created at preparation/4a; carried by preparation/5.} Empty for an empty record or list. */
    public String describe(Trace trace) {
        if (created.isEmpty()) {
            return "";
        }
        String origin = created.equals(List.of(0)) ? "There from the start" : "Created at " + steps(trace, created);
        return origin + (carried.isEmpty() ? "" : "; carried by " + steps(trace, carried)) + ".";
    }

    private static String steps(Trace trace, List<Integer> rows) {
        return rows.stream()
                .map(seq -> seq == 0 ? "the start" : trace.row(seq).position().toString())
                .distinct()
                .collect(Collectors.joining(", "));
    }
}
