package org.baton.engine.compare;

import java.util.List;
import java.util.Objects;
import org.baton.engine.trace.Row;
import org.eclipse.jdt.annotation.Nullable;

/** One line of a comparison: a row of either run, or one of each that stand for the same step. */
public record Pair(@Nullable Row left, @Nullable Row right, List<Difference> differences) {
    static Pair of(@Nullable Row left, @Nullable Row right) {
        return new Pair(left, right, left == null || right == null ? List.of() : Difference.between(left, right));
    }

    /** A step that is only numbered or timed differently is the same. */
    public Change change() {
        if (left == null) {
            return Change.ADDED;
        }
        if (right == null) {
            return Change.REMOVED;
        }
        return differences.isEmpty() ? Change.SAME : Change.CHANGED;
    }

    /** The left row if there is one. */
    public Row row() {
        Row first = left;
        return first != null ? first : Objects.requireNonNull(right);
    }
}
