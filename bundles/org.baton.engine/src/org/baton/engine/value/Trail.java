package org.baton.engine.value;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** The rows that a value came through. Copies of a value share the older part. */
public final class Trail {
    private final int seq;
    private final int origin;
    private final @Nullable Trail earlier;

    private Trail(int seq, int origin, @Nullable Trail earlier) {
        this.seq = seq;
        this.origin = origin;
        this.earlier = earlier;
    }

    public static Trail startingAt(int seq) {
        return new Trail(seq, seq, null);
    }

    Trail through(int next) {
        return next == seq ? this : new Trail(next, origin, this);
    }

    /** The row that created the value; 0 for the starting state. */
    public int origin() {
        return origin;
    }

    /** The origin, then each row that carried the value. */
    public List<Integer> rows() {
        Deque<Integer> rows = new ArrayDeque<>();
        for (Trail at = this; at != null; at = at.earlier) {
            rows.addFirst(at.seq);
        }
        return List.copyOf(rows);
    }
}
