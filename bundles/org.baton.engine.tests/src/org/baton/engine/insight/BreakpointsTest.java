package org.baton.engine.insight;

import static org.baton.engine.Toy.seq;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.baton.engine.Toy;
import org.baton.engine.trace.Trace;
import org.junit.jupiter.api.Test;

class BreakpointsTest {
    private final Trace trace = Toy.run();

    private List<String> stops(String node, String path) {
        Breakpoint breakpoint = new Breakpoint.OnChange(node, path);
        return trace.rows().stream()
                .filter(row -> breakpoint.stopsAt(trace, row.seq()))
                .map(row -> row.position().toString())
                .toList();
    }

    @Test
    void aStepsBreakpointHoldsInAnotherScenario() {
        Breakpoint onSwitch = Breakpoint.OnStep.of(trace.row(seq(trace, "execution/2")));
        Breakpoints set = Breakpoints.NONE.toggled(onSwitch);
        Trace longer = Toy.run("report", "yes");
        int stop = set.next(longer, 0);
        assertEquals("Switch", longer.row(stop).name());
        assertEquals(longer.last().seq(), set.next(longer, stop));
        assertEquals(Breakpoints.NONE, set.toggled(onSwitch));
    }

    @Test
    void aValueIsWatchedForCreationChangeAndDeletion() {
        assertEquals(List.of("execution/2"), stops("gw", "bearers[5].downlink.out"));
        assertEquals(List.of("preparation/1", "execution/5"), stops("next", "held.imsi"));
        assertEquals(List.of("execution/1", "execution/4"), stops("old", "bearers"));
    }

    @Test
    void whatIsNotThereNeverStops() {
        assertEquals(List.of(), stops("gw", "bearers[6]"));
        assertEquals(List.of(), stops("nobody", ""));
    }
}
