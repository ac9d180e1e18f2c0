package org.baton.engine.insight;

import static org.baton.engine.Toy.seq;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.baton.engine.Toy;
import org.baton.engine.trace.Trace;
import org.junit.jupiter.api.Test;

class SteppingTest {
    private final Trace trace = Toy.run();
    private final int call = seq(trace, "execution/3#1");
    private final int after = seq(trace, "execution/4");

    @Test
    void intoEntersACallAndOverPassesIt() {
        assertEquals(seq(trace, "execution/3.1"), Stepping.into(trace, call));
        assertEquals(after, Stepping.over(trace, call));
    }

    @Test
    void insideACallOverMovesOneRowAndOutLeaves() {
        assertEquals(seq(trace, "execution/3.2"), Stepping.over(trace, call + 1));
        assertEquals(after, Stepping.out(trace, call + 1));
    }

    @Test
    void movesStopAtTheEnds() {
        int last = trace.last().seq();
        assertEquals(last, Stepping.into(trace, last));
        assertEquals(last, Stepping.out(trace, 1));
    }
}
