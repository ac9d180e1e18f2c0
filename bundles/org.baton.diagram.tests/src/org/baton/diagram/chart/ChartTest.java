package org.baton.diagram.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import org.baton.diagram.Samples;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.engine.trace.StepRef;
import org.baton.engine.trace.Trace;
import org.baton.lang.Program;
import org.junit.jupiter.api.Test;

class ChartTest {
    private static final Program PROGRAM = Samples.of(
            """
            option accepted = yes | no
            fragment ping "Ping" (a: MME, b: S-GW) {
              1 a -> b "Echo Request"
              2 b -> a "Echo Response"
            }
            phase first {
              1 enb -> mme "Handover Required" { "Why."; <Cause> = "radio" -> new handover.cause }
              if accepted { 2 mme "Accepts" } else { 2 mme "Refuses" }
              3 call ping(a = mme, b = sgw)
            }
            phase second {
              parallel { 4 enb "Left" } and { 5 sgw "Right" }
              6 enb -> mme -> sgw "Relayed"
            }
            """);

    private final Trace trace = Samples.run(PROGRAM);

    /** As in {@code first(1 alt(2 | 2))}. */
    private static String outline(List<Entry> entries) {
        return entries.stream()
                .map(entry -> entry instanceof Frame frame
                        ? (frame.isPhase() ? frame.foldKey() : frame.kind().keyword())
                                + frame.sections().stream()
                                        .map(it -> outline(it.entries()))
                                        .collect(Collectors.joining(" | ", "(", ")"))
                        : ((Event) entry).kind() == Event.Kind.FOLD ? "…" : ((Event) entry).number())
                .collect(Collectors.joining(" "));
    }

    private String run(View view) {
        return outline(Chart.of(trace, view).entries());
    }

    @Test
    void aRunHasItsPhasesAndCalls() {
        assertEquals("first(1 2 call(3 3.1 3.2)) second(4 5 6)", run(View.FILE));
    }

    @Test
    void numbersDoNotRunOnAcrossAlternatives() {
        assertEquals(
                "first(1 alt(2 | 2) call(3 3.1 3.2)) second(par(4 | 5) 6)",
                outline(Chart.allBranches(PROGRAM, View.FILE).entries()));
    }

    @Test
    void aBranchThatTheArgumentsDecideHasNoFrame() {
        Program program = Samples.of(
                """
                fragment f "F" (mme: MME, $over = "Gr") { if $over = "Gr" { @1 mme "One" } else { @2 mme "Other" } }
                use f() as 1, 2
                use f($over = "S6d") as 3, 4
                """);

        assertEquals("1 4", outline(Chart.allBranches(program, View.FILE).entries()));
    }

    @Test
    void aRepeatedCallRefersToTheFirstUnlessItsStepsDiffer() {
        Program program = Samples.of("fragment f \"Long\" (n: MME | S-GW) {\n" + "1 n \"Acts\"\n".repeat(5)
                + "}\n1 call f(n = mme)\n2 call f(n = sgw)\n3 call f(n = mme)");
        Chart file = Chart.allBranches(program, View.FILE).withoutRepeats();

        assertEquals("call(1 1.1 1.1 1.1 1.1 1.1) call(2 2.1 2.1 2.1 2.1 2.1) 3", outline(file.entries()));
        assertEquals("Long, as in step 1 above", file.events().get(12).name());
    }

    @Test
    void aRunCanStopAtAStepAndSaysSo() {
        View view = View.FILE.until(trace.at(StepRef.parse("first/3.1")).seq());

        assertEquals("first(1 2 call(3 3.1))", run(view));
        assertEquals("up to step first/3.1", Chart.of(trace, view).subtitle());
    }

    @Test
    void theSubtitleNamesTheOptionsThatDiffer() {
        assertEquals(
                "accepted = no",
                Chart.of(Executor.run(PROGRAM, Scenario.DEFAULT.with("accepted", "no")), View.FILE)
                        .subtitle());
    }

    @Test
    void aFoldedPhaseOrCallIsOneRow() {
        assertEquals(
                "first(1 2 call(3)) second(…)",
                run(View.FILE.folding("first/3", true).folding("second", true)));
    }

    @Test
    void aHiddenNodeTakesItsStepsAlongButNotThoseItRelays() {
        Chart chart = Chart.of(trace, View.FILE.hidingNode("mme", true));

        assertEquals("first(call(3)) second(4 5 6)", outline(chart.entries()));
        assertEquals(List.of("enb", "sgw"), chart.events().get(3).nodes());
    }

    @Test
    void aProtocolCanBeHidden() {
        assertEquals("first(2 call(3 3.1 3.2)) second(4 5 6)", run(View.FILE.hidingProtocol("S1AP", true)));
    }

    @Test
    void aSkippedStepSaysWhy() {
        List<Event> skipped = Chart.of(trace, View.FILE.with(Show.SKIPPED, true)).events().stream()
                .filter(it -> it.is(Event.Trait.SKIPPED))
                .toList();

        assertEquals(
                List.of("Refuses: not when accepted"),
                skipped.stream()
                        .map(it -> it.name() + ": " + it.details().condition())
                        .toList());
    }

    @Test
    void detailsComeOnlyWhenAskedFor() {
        Details details =
                Chart.of(trace, Samples.detailed(View.FILE)).events().get(0).details();

        assertEquals(Details.NONE, Chart.of(trace, View.FILE).events().get(0).details());
        assertEquals(List.of(new Details.Item("Cause", "radio", false)), details.ies());
        assertEquals("Why.", details.explanation());
        assertEquals("MME", details.changes().get(0).name());
    }
}
