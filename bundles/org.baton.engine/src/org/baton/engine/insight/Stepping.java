package org.baton.engine.insight;

import org.baton.engine.trace.Trace;

/** Where the cursor goes in a run with calls. Each move stops at the first or the last row. */
public final class Stepping {
    private Stepping() {}

    /** The next row, inside a call if one begins. */
    public static int into(Trace trace, int seq) {
        return forward(trace, seq, Integer.MAX_VALUE);
    }

    /** The next row that is not inside a call made from here. */
    public static int over(Trace trace, int seq) {
        return forward(trace, seq, depth(trace, seq));
    }

    /** The first row after the call that this row is in; the last row if it is in none. */
    public static int out(Trace trace, int seq) {
        return forward(trace, seq, depth(trace, seq) - 1);
    }

    private static int forward(Trace trace, int seq, int deepest) {
        int last = trace.last().seq();
        int to = Math.min(last, seq + 1);
        while (to < last && depth(trace, to) > deepest) {
            to++;
        }
        return to;
    }

    private static int depth(Trace trace, int seq) {
        return trace.row(seq).position().depth();
    }
}
