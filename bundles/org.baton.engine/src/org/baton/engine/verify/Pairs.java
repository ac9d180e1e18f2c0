package org.baton.engine.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Picks few scenarios, greedily, in which every pair of values that the shapes allow occurs. */
final class Pairs {
    private static final int SHAPES_TRIED = 16;

    /** With {@code first == second} it is a single value, which must occur even if it has no partner. */
    private record Pair(int first, String firstValue, int second, String secondValue) {}

    private final List<Shape> shapes;
    private final Set<Pair> missing = new LinkedHashSet<>();

    private Pairs(List<Shape> shapes) {
        this.shapes = shapes;
        shapes.forEach(shape -> forEachPair(shape, missing::add));
    }

    /** Each of the result is a single scenario. */
    static List<Shape> cover(List<Shape> shapes) {
        Pairs pairs = new Pairs(shapes);
        List<Shape> picked = new ArrayList<>();
        while (!pairs.missing.isEmpty()) {
            Shape best = pairs.bestWith(pairs.missing.iterator().next());
            forEachPair(best, pairs.missing::remove);
            picked.add(best);
        }
        return picked.isEmpty() ? List.of(shapes.get(0)) : picked;
    }

    private Shape bestWith(Pair pair) {
        Map<Shape, Integer> gains = new IdentityHashMap<>();
        return shapes.stream()
                .filter(shape -> shape.values().get(pair.first()).contains(pair.firstValue())
                        && shape.values().get(pair.second()).contains(pair.secondValue()))
                .sorted(Comparator.comparingInt(shape -> -gains.computeIfAbsent(shape, this::fixedGain)))
                .limit(SHAPES_TRIED)
                .map(shape -> fill(shape, pair))
                .max(Comparator.comparingInt(this::fixedGain))
                .orElseThrow();
    }

    private Shape fill(Shape shape, Pair pair) {
        List<List<String>> values = new ArrayList<>(shape.values());
        values.set(pair.first(), List.of(pair.firstValue()));
        values.set(pair.second(), List.of(pair.secondValue()));
        for (int i = 0; i < values.size(); i++) {
            int option = i;
            values.get(i).stream()
                    .max(Comparator.comparingInt(value -> gain(values, option, value)))
                    .ifPresent(value -> values.set(option, List.of(value)));
        }
        return new Shape(values);
    }

    /** The missing pairs among the options that have one value left. */
    private int fixedGain(Shape shape) {
        List<List<String>> values = shape.values();
        return IntStream.range(0, values.size())
                .filter(i -> values.get(i).size() == 1)
                .map(i -> gain(values, i, values.get(i).get(0)))
                .sum();
    }

    /** A pair that is certain counts for more than one that is still possible. */
    private int gain(List<List<String>> values, int option, String value) {
        int gain = 0;
        for (int other = 0; other < values.size(); other++) {
            List<String> domain = other == option ? List.of(value) : values.get(other);
            for (String theirs : domain) {
                Pair pair = other < option
                        ? new Pair(other, theirs, option, value)
                        : new Pair(option, value, other, theirs);
                gain += !missing.contains(pair) ? 0 : domain.size() == 1 ? 3 : 1;
            }
        }
        return gain;
    }

    private static void forEachPair(Shape shape, Consumer<Pair> visitor) {
        List<List<String>> values = shape.values();
        for (int i = 0; i < values.size(); i++) {
            for (String value : values.get(i)) {
                for (int j = i; j < values.size(); j++) {
                    for (String other : j == i ? List.of(value) : values.get(j)) {
                        visitor.accept(new Pair(i, value, j, other));
                    }
                }
            }
        }
    }
}
