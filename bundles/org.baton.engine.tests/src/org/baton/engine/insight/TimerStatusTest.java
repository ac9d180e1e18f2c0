package org.baton.engine.insight;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.engine.Toy;
import org.baton.engine.trace.Trace;
import org.baton.lang.Program;
import org.junit.jupiter.api.Test;

class TimerStatusTest {
    private static List<String> at(Trace trace, String step) {
        return TimerStatus.at(trace, Toy.seq(trace, step)).stream()
                .map(it -> it.node().id() + ", " + it.title() + ": " + it.describe())
                .toList();
    }

    @Test
    void aTimerAppearsRunsAndStops() {
        Trace trace = Toy.run();
        assertEquals(List.of(), at(trace, "start"));
        assertEquals(List.of("old, Guard timer: running, 490 ms left"), at(trace, "preparation/1"));
        assertEquals(List.of("old, Guard timer: stopped"), at(trace, "preparation/3"));
    }

    @Test
    void anAwaitedTimerExpires() {
        Program program = Toy.load(
                """
                baton 1
                procedure wait "Wait"
                node a
                timer t "Pause" 70 ms
                1 a starts t
                2 a awaits t
                """);
        assertEquals(List.of("a, Pause: expired at 70 ms"), at(Executor.run(program, Scenario.DEFAULT), "2"));
    }
}
