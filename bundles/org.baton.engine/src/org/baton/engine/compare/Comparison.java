package org.baton.engine.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.baton.engine.Scenario;
import org.baton.engine.Tunable;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.Trace;
import org.baton.lang.Program;

/**
 * Two runs side by side.
 *
 * @param pairs every row of both but the start, each run in its own order
 */
public record Comparison(Trace left, Trace right, List<Pair> pairs) {
    public static Comparison of(Trace left, Trace right) {
        return new Comparison(left, right, Alignment.of(steps(left), steps(right)));
    }

    private static List<Row> steps(Trace trace) {
        return trace.rows().subList(1, trace.rows().size());
    }

    /** The scenario as another procedure takes it over: without the options and settings that it does not have. */
    public static Scenario inherited(Scenario scenario, Program other) {
        Set<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        other.offeredOptions().forEach(option -> known.add(option.name()));
        Tunable.of(other).forEach(tunable -> known.add(tunable.name()));
        Map<String, String> values = new LinkedHashMap<>(scenario.values());
        values.keySet().removeIf(name -> !known.contains(name));
        return new Scenario(values, scenario.cancelAfter(), scenario.loss());
    }

    public long count(Change change) {
        return pairs.stream().filter(pair -> pair.change() == change).count();
    }

    public boolean differs() {
        return count(Change.SAME) < pairs.size();
    }

    /** As in {@code Steps: 2 added, 0 removed, 5 changed, 31 the same.} */
    public String describe() {
        if (!differs()) {
            return "The two runs have the same steps and IEs.";
        }
        return "Steps: " + count(Change.ADDED) + " added, " + count(Change.REMOVED) + " removed, "
                + count(Change.CHANGED) + " changed, " + count(Change.SAME) + " the same.";
    }
}
