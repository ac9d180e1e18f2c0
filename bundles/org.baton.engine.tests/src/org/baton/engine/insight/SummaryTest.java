package org.baton.engine.insight;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.engine.Toy;
import org.baton.engine.trace.Finding;
import org.baton.engine.trace.StepRef;
import org.junit.jupiter.api.Test;

class SummaryTest {
    @Test
    void itCountsMessagesAndTheTimeWithoutADownlink() {
        Summary summary = Summary.of(Toy.run());
        assertEquals("success", summary.outcome());
        assertEquals(Map.of("X", 5), summary.messages());
        // Packets wait at the old node while the one message that switches the gateway is on its way.
        assertEquals(new Interruption(10, true, true), summary.downlink());
        assertEquals(List.of("interrupted for 10 ms"), summary.lines().get("Downlink"));
        assertEquals(List.of("never up"), summary.lines().get("Uplink"));
        assertEquals(List.of("nothing"), summary.lines().get("Left allocated"));
    }

    @Test
    void aRejectLeavesTheUserPlaneAlone() {
        assertEquals(
                "not interrupted",
                Summary.of(Toy.run("outcome", "reject")).downlink().toString());
    }

    @Test
    void itNamesWhatIsLeft() {
        assertEquals(
                List.of("next:held"),
                Summary.of(Toy.run("tidy", "no")).leftAllocated().stream()
                        .map(Finding::subject)
                        .toList());
    }

    @Test
    void aStallIsTheOutcome() {
        Summary summary =
                Summary.of(Executor.run(Toy.PROGRAM, Scenario.DEFAULT.losing(StepRef.parse("execution/2"), false)));
        assertTrue(summary.lines().get("Outcome").get(0).startsWith("stalled"));
        assertEquals("down at the end", summary.downlink().toString());
    }
}
