package org.baton.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.baton.engine.trace.Finding;
import org.baton.engine.trace.StepRef;
import org.baton.engine.trace.Trace;
import org.baton.engine.verify.Audit;
import org.baton.lang.BadInputException;
import org.baton.lang.Program;
import org.junit.jupiter.api.Test;

/** Cancels and lost messages. */
class FailureTest {
    private static final Program PROGRAM = Models.of(
            """
            option outcome = success | cancel
            timer guard "Guard" 5000 ms
            phase p {
              1 enb -> mme "Handover Required" { start guard }
              cancel window opens
              2 mme -> sgw "Create Session Request" { receive session.local = new tunnel }
              3 sgw -> mme "Create Session Response"
              cancel by default
              4 mme -> enb "Handover Command" { receive stop guard }
              cancel window closes
              5 enb -> mme "Handover Notify"
            }
            on expiry guard { cancel }
            on cancel { failure phase cancel { 1 enb "Gives up" } }
            """);

    private static List<String> names(Scenario scenario) {
        return Executor.run(PROGRAM, scenario).rows().stream()
                .skip(2)
                .map(row -> row.name().replace("Create Session ", "") + (row.lost() ? " lost" : ""))
                .toList();
    }

    private static Scenario cancel(String step) {
        return Scenario.DEFAULT.cancelledAfter(StepRef.parse(step));
    }

    private static Scenario lose(String step, boolean once) {
        return Scenario.DEFAULT.losing(StepRef.parse(step), once);
    }

    @Test
    void aCancelComesWhereItIsAskedFor() {
        assertEquals(List.of("Request", "Response", "Gives up"), names(Scenario.DEFAULT.with("outcome", "cancel")));
        assertEquals(List.of("Gives up"), names(cancel("p/1")));
        assertEquals(List.of("Request", "Response", "Gives up"), names(cancel("p/2")));
        assertEquals(List.of("Request", "Response", "Handover Command", "Gives up"), names(cancel("p/4")));
    }

    @Test
    void aCancelAbortsTheOpenRequests() {
        assertEquals(List.of(), Executor.run(PROGRAM, cancel("p/1")).openRequests());
    }

    @Test
    void aCancelOutsideTheWindowIsRefusedWithTheWindow() {
        assertEquals(
                "cannot cancel after p/5: the source may cancel only after a step from p/1 to p/4",
                assertThrows(BadInputException.class, () -> names(cancel("p/5")))
                        .getMessage());
    }

    @Test
    void aRequestLostOnceIsRepeated() {
        assertEquals(
                List.of(
                        "Request lost",
                        "T3-RESPONSE expires",
                        "Request",
                        "Response",
                        "Handover Command",
                        "Handover Notify"),
                names(lose("p/2", true)));
        assertEquals(
                5 + 1000 + 2, Executor.run(PROGRAM, lose("p/2", true)).row(4).timeMs());
    }

    @Test
    void aLostAnswerMakesTheRequesterRepeatWithoutASecondAllocation() {
        assertEquals(
                List.of(
                        "Request",
                        "Response lost",
                        "T3-RESPONSE expires",
                        "Request",
                        "Response",
                        "Handover Command",
                        "Handover Notify"),
                names(lose("p/3", true)));
        assertEquals(
                Models.held(Executor.run(PROGRAM, Scenario.DEFAULT), "sgw", "session"),
                Models.held(Executor.run(PROGRAM, lose("p/3", true)), "sgw", "session"));
    }

    @Test
    void aRequestLostForGoodEndsInTheSourcesTimer() {
        String expiry = "T3-RESPONSE expires";
        assertEquals(
                List.of(
                        "Request lost",
                        expiry,
                        "Request lost",
                        expiry,
                        "Request lost",
                        expiry,
                        "Guard expires",
                        "Gives up"),
                names(lose("p/2", false)));
        Trace trace = Executor.run(PROGRAM, lose("p/2", false));
        assertEquals("cancel", trace.choices().value("outcome"));
        assertEquals(5000, trace.last().timeMs());
        assertTrue(trace.row(3).commentary().isInferred());
    }

    @Test
    void aTimerThatRunsOutInterruptsTheRun() {
        assertEquals(List.of("Guard expires", "Gives up"), names(Scenario.DEFAULT.with("timer-guard", "1")));
    }

    @Test
    void aLossWithNoRecoveryStallsAndShowsWhatIsLeft() {
        Trace trace = Executor.run(PROGRAM, lose("p/5", false));
        assertTrue(trace.stalled());
        assertEquals(
                List.of("sgw:session"),
                Audit.of(trace).stream().map(Finding::subject).toList());
    }

    @Test
    void aCancelKeepsItsMomentWhenAnEarlierMessageIsRepeated() {
        Scenario both = cancel("p/4").losing(StepRef.parse("p/2"), true);
        assertEquals(
                List.of("Request lost", "T3-RESPONSE expires", "Request", "Response", "Handover Command", "Gives up"),
                names(both));
    }
}
