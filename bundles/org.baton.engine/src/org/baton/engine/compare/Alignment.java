package org.baton.engine.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.baton.engine.trace.Row;

/**
 * Matches the rows of two runs so that the matches are as alike as can be (Needleman-Wunsch). A text diff would not
 * do: a step is still the same step when its number, its name or one of its nodes differs.
 */
final class Alignment {
    /** Longer runs are cut into parts of at most this many comparisons, so that the work grows in step with them. */
    private static final long MOST_CELLS = 250_000;

    private final List<Pair> pairs = new ArrayList<>();

    private Alignment() {}

    static List<Pair> of(List<Row> left, List<Row> right) {
        Alignment alignment = new Alignment();
        alignment.align(left, right);
        return List.copyOf(alignment.pairs);
    }

    private void align(List<Row> left, List<Row> right) {
        if ((long) left.size() * right.size() <= MOST_CELLS || left.size() == 1) {
            alignExactly(left, right);
            return;
        }
        int cut = left.size() / 2;
        int otherCut = right.size() / 2;
        Map<List<Object>, List<Integer>> ours = places(left);
        Map<List<Object>, List<Integer>> theirs = places(right);
        // Best is a row near the middle that both have; where a step repeats, the same repetition of it.
        for (int distance = 0; distance < left.size() / 2; distance++) {
            int at = cut + (distance % 2 == 0 ? distance / 2 : -1 - distance / 2);
            List<Object> place = place(left.get(at));
            List<Integer> same = theirs.get(place);
            if (same != null) {
                otherCut = same.get(Math.min(ours.get(place).indexOf(at), same.size() - 1));
                cut = at;
                break;
            }
        }
        align(left.subList(0, cut), right.subList(0, otherCut));
        align(left.subList(cut, left.size()), right.subList(otherCut, right.size()));
    }

    private static Map<List<Object>, List<Integer>> places(List<Row> rows) {
        Map<List<Object>, List<Integer>> places = new HashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            places.computeIfAbsent(place(rows.get(i)), it -> new ArrayList<>()).add(i);
        }
        return places;
    }

    private static List<Object> place(Row row) {
        return List.of(row.name(), row.route());
    }

    private void alignExactly(List<Row> left, List<Row> right) {
        int[][] best = new int[left.size() + 1][right.size() + 1];
        for (int i = left.size() - 1; i >= 0; i--) {
            for (int j = right.size() - 1; j >= 0; j--) {
                int matched = likeness(left.get(i), right.get(j)) + best[i + 1][j + 1];
                best[i][j] = Math.max(matched, Math.max(best[i + 1][j], best[i][j + 1]));
            }
        }
        int i = 0;
        int j = 0;
        while (i < left.size() || j < right.size()) {
            int likeness = i < left.size() && j < right.size() ? likeness(left.get(i), right.get(j)) : 0;
            if (likeness > 0 && best[i][j] == likeness + best[i + 1][j + 1]) {
                pairs.add(Pair.of(left.get(i++), right.get(j++)));
            } else if (i < left.size() && best[i][j] == best[i + 1][j]) {
                pairs.add(Pair.of(left.get(i++), null));
            } else {
                pairs.add(Pair.of(null, right.get(j++)));
            }
        }
    }

    /** 0 if the two cannot be the same step. */
    private static int likeness(Row a, Row b) {
        if (a.kind() != b.kind() || a.position().failure() != b.position().failure()) {
            return 0;
        }
        boolean place = a.position().equals(b.position());
        boolean phase = a.position().phase().equals(b.position().phase());
        boolean from = a.route().from().equals(b.route().from());
        boolean to = a.route().to().equals(b.route().to());
        if (!a.name().equalsIgnoreCase(b.name())) {
            return place && from && to ? 2 : 0;
        }
        if (place || from && to || phase && (from || to && !a.route().to().isEmpty())) {
            return 4 + (place ? 2 : 0) + (phase ? 1 : 0) + (from ? 1 : 0) + (to ? 1 : 0);
        }
        return 0;
    }
}
