package org.baton.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.baton.catalog.Catalog;
import org.baton.engine.trace.Choices;
import org.baton.engine.trace.Lifeline;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.Trace;
import org.baton.engine.value.Atom;
import org.baton.lang.BadInputException;
import org.baton.lang.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExecutorTest {
    private static final String MERGED =
            """
            option change = no | yes
            node new-mme: MME played by mme unless change
            start { mme holds { mm.imsi = "001"; subscription.ambr = 5 } }
            1 enb -> mme "Handover Required"
            2 mme -> new-mme "Forward Relocation Request" { <IMSI> = mm.imsi -> new mm.imsi }
            3 new-mme -> enb "Handover Request" { <AMBR> = subscription.ambr? }
            4 mme "Lets go" { release mm }
            """;

    @Test
    void aSketchPlaysAndIsCounted() {
        Program sketch = Catalog.shipped()
                .loader()
                .load("s.baton", "baton 1\nprocedure s\nnode a\nnode b\na -> b \"Hi\"\nb -> a \"Ho\"");
        Trace trace = Executor.run(sketch, Scenario.DEFAULT);
        assertEquals(List.of("1 Hi", "2 Ho"), Models.steps(trace));
        assertEquals(List.of(), trace.faults());
    }

    @Test
    void aStepCannotReadAnotherNodesContext() {
        assertThrows(BadInputException.class, () -> Models.run("1 mme \"Peeks\" { x = sgw:config.address }"));
    }

    @Test
    void aValueRemembersTheRowsThatCarriedIt() {
        Trace trace = Models.run(
                """
                1 sgw "Allocates" { session.local = new tunnel }
                2 sgw -> mme "Create Session Response" { <Cause> = session.local }
                3 enb "Waits"
                4 mme -> enb "Handover Request" { <Cause> = <Cause> }
                """);
        assertEquals(
                List.of(1, 2, 4),
                ((Atom) trace.last().ie("Cause").orElseThrow()).trail().rows());
    }

    @Test
    void aMergedRoleHasNoLifelineRowOrLatency() {
        Trace trace = Models.run(MERGED);
        assertEquals(
                List.of("enb", "mme", "sgw"),
                trace.lifelines().stream().map(Lifeline::id).toList());
        assertEquals(List.of("1 Handover Required", "3 Handover Request", "4 Lets go"), Models.steps(trace));
        assertEquals("mme", trace.row(2).route().from());
        assertEquals(10, trace.row(2).timeMs());
        assertEquals("[AMBR=5]", trace.row(2).ies().toString());
        assertEquals("Forward Relocation Request", trace.skipped().get(0).name());
    }

    @Test
    void aStepNumberMayEndInACapital() {
        assertEquals(List.of("9A Decides"), Models.steps(Models.run("9A mme \"Decides\"")));
    }

    @Test
    void aRelayAddsAnIeFromItsOwnContext() {
        String relayed = "start { mme holds { mm.tai = 7 } }\n1 enb -> mme -> sgw \"Note\" { %s }";
        assertEquals(
                "{tai=7}", Models.held(Models.run(relayed.formatted("<TAI> = mme:mm.tai -> mm.tai")), "sgw", "mm"));
        assertThrows(BadInputException.class, () -> Models.run(relayed.formatted("mm.tai = mme:mm.tai")));
    }

    @Test
    void anAnswerMayGoToTheRelay() {
        String request = "message \"Ask\" answered by \"Tell\"\n1 enb -> mme -> sgw \"Ask\"\n";
        assertEquals(List.of(1), Models.run(request).openRequests());
        assertEquals(List.of(), Models.run(request + "2 sgw -> mme \"Tell\"").openRequests());
    }

    @Test
    void aResourceLastsUntilEveryRoleHasLetGo() {
        assertEquals("{imsi=001}", Models.held(Models.run(MERGED), "mme", "mm"));
        assertEquals("", Models.held(Models.run(MERGED + "5 new-mme \"Too\" { release mm }"), "mme", "mm"));
    }

    @Test
    void timeComesFromLatenciesAndTimers() {
        Program program = Models.of(
                """
                timer t "T" 100 ms
                1 enb -> mme "Handover Notify"
                2 mme starts t
                3 mme "Works" takes 7 ms
                4 mme awaits t
                """);
        assertEquals(List.of(0L, 5L, 5L, 12L, 105L), times(program, Scenario.DEFAULT));
        Scenario slow = Scenario.DEFAULT.with("latency-s1-mme", "20").with("timer-t", "3 ms");
        assertEquals(List.of(0L, 20L, 20L, 27L, 27L), times(program, slow));
    }

    private static List<Long> times(Program program, Scenario scenario) {
        return Executor.run(program, scenario).rows().stream().map(Row::timeMs).toList();
    }

    @Test
    void parallelBranchesAndAfterRelaxTheOrder() {
        Trace trace = Models.run(
                """
                1 enb -> mme "Handover Notify"
                parallel { 2 mme "A" } and { 3 mme "B" }
                4 mme "C"
                5 mme "D" { after 2 }
                """);
        assertEquals(
                List.of(List.of(0), List.of(1), List.of(1), List.of(2, 3), List.of(2)),
                trace.rows().stream().skip(1).map(Row::predecessors).toList());
    }

    @Test
    void theAfterOfACallHoldsForItsFirstRow() {
        Trace trace = Models.run(
                """
                fragment f "F" (mme: MME) { 1 mme "C"; 2 mme "D" }
                1 mme "A"
                2 mme "B"
                3 call f { "Why."; after 1 }
                """);
        assertEquals(List.of(1), trace.rows().get(4).predecessors());
        assertEquals("", trace.rows().get(4).commentary().explanation());
        assertEquals(List.of(2, 4), trace.rows().get(5).predecessors());
    }

    @Test
    void whatFollowsAnExpiryWaitsOnlyForWhatTheExpiryDoes() {
        Trace trace = Models.run(
                """
                timer t "T" 100 ms
                1 mme starts t
                2 enb -> mme "Handover Notify"
                3 mme awaits t { after 1 }
                4 mme "Releases"
                """);
        assertEquals(List.of(3), trace.last().predecessors());
    }

    @Test
    void fragmentsTakeTheCallersNumbersAndCallsNest() {
        Trace trace = Models.run(
                """
                fragment f "F" (n: MME, $what = "x") clause "9.9" { @1 n "A" { seen = $what }; @2 n "B" }
                phase p {
                  use f(n = mme) as 4, 4a { "Why." }
                  5 call f(n = mme, $what = config.address)
                }
                """);
        assertEquals(List.of("p/4 A", "p/4a B", "p/5 F", "p/5.1 A", "p/5.2 B"), Models.steps(trace));
        assertEquals(
                List.of(0, 0, 0, 1, 1),
                trace.rows().stream().skip(1).map(row -> row.position().depth()).toList());
        assertEquals("Why.", trace.row(1).commentary().explanation());
        assertEquals("9.9", trace.row(2).commentary().clause());
        assertEquals("192.0.2.12", Models.held(trace, "mme", "seen"));
    }

    @Test
    void skippedStepsKeepTheirPlaceAndCondition() {
        Trace trace = Models.run(
                "option x = no | yes\n1 mme \"A\"\nif x { 2 mme \"B\" } else { 3 mme \"C\" }\n4 mme \"D\" when x");
        assertEquals(
                List.of("1 2 false", "2 4 false"),
                trace.skipped().stream()
                        .map(it -> it.after() + " " + it.position() + " " + it.held())
                        .toList());
    }

    @Test
    void rowsShareWhatAStepLeavesAlone() {
        Trace trace = Models.run("start { sgw holds { a.b = 1 } }\n1 mme \"A\" { x = 1 }");
        Lifeline sgw = trace.lifeline("sgw").orElseThrow();
        assertSame(trace.row(0).snapshot().of(sgw), trace.row(1).snapshot().of(sgw));
    }

    @Test
    void optionsWithoutBearingAreIgnoredAndContradictionsRefused() {
        Program program = Models.of(
                "option a = no | yes\noption b = no | yes when a\noption c = no | yes\nrefuse \"Not both.\" when a and c\n1 mme \"A\"");
        Choices choices =
                Executor.run(program, Scenario.DEFAULT.with("B", "Yes")).choices();
        assertEquals("no", choices.value("b"));
        assertEquals(Set.of("b"), choices.ignored());
        Scenario both = Scenario.DEFAULT.with("a", "yes").with("c", "yes");
        assertTrue(assertThrows(BadInputException.class, () -> Executor.run(program, both))
                .getMessage()
                .endsWith("Not both."));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            n "A"                     | limit of 500000 rows
            n "A" when not n holds config | operations
            n "A" { x = { a = x?, b = x?, c = 1 } } | limit of 5000 values
            n "A" { x = { a = x?, c = 1 } }  | nesting limit of 64
            n "A" { x = text(x?, x?, "y") } | limit of 10000 characters
            """)
    void growthPastALimitIsRefusedByName(String step, String limit) {
        StringBuilder text = new StringBuilder("fragment f0 (n: MME) { 1 " + step + " }\n");
        for (int i = 1; i <= 30; i++) {
            text.append("fragment f%d (n: MME) { use f%d; use f%d }\n".formatted(i, i - 1, i - 1));
        }
        String message = assertThrows(BadInputException.class, () -> Models.run(text + "use f30(n = mme)"))
                .getMessage();
        assertTrue(message.contains(limit), message);
    }
}
