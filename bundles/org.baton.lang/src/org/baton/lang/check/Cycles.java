package org.baton.lang.check;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.baton.lang.Limits;
import org.baton.lang.syntax.Problems;
import org.eclipse.emf.ecore.EObject;

/** Finds the things that lead back to themselves, or further down than the limit. */
final class Cycles<T> {
    private final String what;
    private final Function<T, String> name;
    private final Function<T, Map<EObject, T>> uses;
    private final Problems problems;
    private final Map<T, Integer> depths = new IdentityHashMap<>();
    private final List<T> chain = new ArrayList<>();

    /** @param uses the things that one leads to, each by the place that names it */
    Cycles(String what, Function<T, String> name, Function<T, Map<EObject, T>> uses, Problems problems) {
        this.what = what;
        this.name = name;
        this.uses = uses;
        this.problems = problems;
    }

    void check(T thing) {
        if (depths.containsKey(thing)) {
            return;
        }
        chain.add(thing);
        int depth = 0;
        for (Map.Entry<EObject, T> use : uses.apply(thing).entrySet()) {
            depth = Math.max(depth, follow(use.getKey(), use.getValue()));
        }
        chain.remove(chain.size() - 1);
        depths.put(thing, depth);
    }

    private int follow(EObject place, T next) {
        if (chain.contains(next)) {
            String circle = chain.stream().skip(chain.indexOf(next)).map(name).collect(Collectors.joining(" -> "));
            problems.error(place, what + " go round in a circle: " + circle + " -> " + name.apply(next));
            return 0;
        }
        if (chain.size() + depths.getOrDefault(next, 0) > Limits.DEPTH) {
            problems.error(place, what + " pass the depth limit of " + Limits.DEPTH);
            return 0;
        }
        check(next);
        return depths.get(next) + 1;
    }
}
