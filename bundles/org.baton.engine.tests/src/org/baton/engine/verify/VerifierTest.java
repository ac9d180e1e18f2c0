package org.baton.engine.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.baton.engine.Executor;
import org.baton.engine.Models;
import org.baton.engine.trace.Trace;
import org.baton.lang.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifierTest {
    private static final String LEAKY =
            """
            flow option outcome = success | reject
            option a = no | yes
            option b = no | yes
            1 mme "Begins" { create handover; mm = { a = a, b = b } }
            2 mme "Ends" when not (outcome is reject and b) { release handover }
            """;

    private static Report verify(String body) {
        return Verifier.verify(Models.of(body), Coverage.PAIRWISE, Progress.NONE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            textBlock =
                    """
            1 mme "A" { create handover } => leak mme:handover
            1 mme "A" { create mm }; expect { keep sgw } => leak mme:mm
            timer t "T" 1 s; 1 mme starts t => leak mme:t
            1 mme "A" { release mm } => false-release mme:mm
            timer t "T" 1 s; 1 mme stops t => false-release mme:t
            1 mme -> enb "Handover Command" { <Cause> = mm.cause } => unknown-value mme:mm.cause
            1 sgw -> mme "Create Session Response" { <Cause> = new tunnel -> session.peer } => dangling-tunnel mme:session
            start { sgw holds { bearers[5].downlink.in = edge("PDN") } }; 1 mme "A"; expect { user plane through enb } => user-plane enb
            1 mme -> sgw "Create Session Request" => unanswered mme:Create Session Request
            1 mme -> sgw "Handover Notify" => wrong-interface mme:Handover Notify
            option o = no | yes; node hss: HSS when o; 1 hss "A" => absent-node hss
            1 mme "A"; expect { require "Has mm": mme holds mm } => requirement Has mm
            1 mme "A"; 2 mme "B" when mm => unreached-step test.baton:6:12
            option o = no | yes; 1 mme "A" => idle-option o
            1 mme "A"; known leak of mme:handover at "1" "Why." => stale-known test.baton:6:12
            """)
    void eachRuleCatchesABrokenModel(String model, String breach) {
        Report report = verify(model);
        assertEquals(
                List.of(breach),
                report.breaches().stream()
                        .map(it -> it.rule().id() + " " + it.subject())
                        .toList());
        assertEquals(Status.ERROR, report.status());
    }

    @Test
    void anOptionThatBarsTheProcedureIsNotIdle() {
        assertEquals(
                List.of(),
                verify("option o = no | yes; refuse \"Barred.\" when o; 1 mme \"A\"")
                        .breaches());
    }

    @Test
    void theExampleIsTheSmallestScenario() {
        assertEquals(
                Map.of("outcome", "reject", "b", "yes"),
                verify(LEAKY).breaches().get(0).example().values());
    }

    @Test
    void aDeclarationCoversOnlyItsCondition() {
        String known = "known leak of mme:handover at \"1\" \"The text forgets it.\" when ";
        Report report = verify(LEAKY + known + "outcome is reject");
        assertEquals(Status.KNOWN, report.status());
        Trace example = Executor.run(
                Models.of(LEAKY + known + "outcome is reject"),
                report.breaches().get(0).example());
        assertEquals(
                List.of("Known finding (leak): The text forgets it."),
                example.row(1).commentary().notes());
        assertEquals(
                List.of(Status.ERROR, Status.KNOWN),
                verify(LEAKY + known + "a").breaches().stream()
                        .map(Breach::status)
                        .toList());
    }

    @Test
    void everyMomentOfCancelIsTried() {
        Report report = verify(
                """
                flow option outcome = success | cancel
                1 enb "Asks"
                cancel window opens
                2 mme "Takes" { create handover }
                3 mme "Gives back" { release handover }
                cancel window closes
                on cancel { 9 enb "Gives up" }
                """);
        assertEquals("2", String.valueOf(report.breaches().get(0).example().cancelAfter()));
        assertEquals(2 + 3, report.scenarios());
    }

    @Test
    void aStepThatNeedsFourOptionsAtOnceIsStillReached() {
        String options = IntStream.range(0, 8)
                .mapToObj(i -> "option o" + i + " = no | yes\n")
                .collect(Collectors.joining());
        assertEquals(
                List.of(),
                verify(
                                options
                                        + "1 mme \"A\" when o0 and not o1 and o2 and not o3\n2 mme \"B\" when o4 and o5 and not o6 and o7")
                        .breaches());
    }

    @Test
    void stopsAtTheLimitOrWhenAskedTo() {
        Program program = Models.of("option a = no | yes\noption b = no | yes\n1 mme \"A\" { mm = { a = a, b = b } }");
        assertEquals(
                4, Verifier.verify(program, Coverage.EXHAUSTIVE, Progress.NONE).scenarios());
        assertEquals(
                Status.INCOMPLETE,
                new Verifier(program, Progress.NONE, 3)
                        .verify(Coverage.EXHAUSTIVE)
                        .status());
        assertEquals(
                Status.INCOMPLETE,
                Verifier.verify(program, Coverage.EXHAUSTIVE, (done, total) -> false)
                        .status());
    }

    @Test
    void pairwiseHasEveryPairThatExhaustiveHasInEveryFlow() {
        Program program = Models.of(
                """
                flow option f = x | y | z
                option a = no | yes
                flow option g = no | yes when a
                option b = p | q | r when f is not z
                option c = no | yes when b is q
                option d = 1 | 2 | 3
                option e = no | yes
                option h = no | yes
                refuse "No." when a and e
                1 mme "A"
                """);
        Suite pairwise = new Suite(program, Coverage.PAIRWISE);
        Suite exhaustive = new Suite(program, Coverage.EXHAUSTIVE);
        // (a, g, e) has 4 valid forms; (f, b, c) 4 + 4 + 1; d and h are free.
        assertEquals(4 * 9 * 3 * 2, exhaustive.stream().distinct().count());
        assertEquals(pairs(exhaustive), pairs(pairwise));
        assertTrue(pairwise.size() < exhaustive.size() / 2);
    }

    private static Set<String> pairs(Suite suite) {
        Set<String> pairs = new HashSet<>();
        suite.stream().forEach(choices -> {
            Map<String, String> bearing = new TreeMap<>(choices.options());
            bearing.keySet().removeAll(choices.ignored());
            String flow = bearing.remove("f") + " " + bearing.remove("g");
            bearing.entrySet().forEach(one -> bearing.entrySet().forEach(other -> pairs.add(flow + one + other)));
        });
        return pairs;
    }
}
