package org.baton.engine.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.engine.Toy;
import org.baton.engine.trace.Trace;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private static List<String> changes(Trace left, Trace right) {
        return Comparison.of(left, right).pairs().stream()
                .filter(pair -> pair.change() != Change.SAME)
                .map(pair -> pair.change().sign()
                        + pair.row().name()
                        + (pair.differences().isEmpty() ? "" : " " + pair.differences()))
                .toList();
    }

    private static Trace sketch(String steps) {
        return Executor.run(Toy.load("baton 1\nprocedure p \"P\"\nnode a\nnode b\nnode c\n" + steps), Scenario.DEFAULT);
    }

    @Test
    void equalRunsDoNotDiffer() {
        assertFalse(Comparison.of(Toy.run(), Toy.run()).differs());
    }

    @Test
    void stepsAreAddedAndRemoved() {
        assertEquals(List.of("+Report", "-Tidies up"), changes(Toy.run(), Toy.run("report", "yes", "tidy", "no")));
    }

    @Test
    void iesAreComparedDownToTheField() {
        assertEquals(
                List.of(
                        "~Request [IMSI: 001010123456789 => 7, Priority: high]",
                        "~Switch [Subscriber.imsi: 001010123456789 => 7]"),
                changes(Toy.run(), Toy.run("imsi", "7", "urgent", "yes")));
    }

    @Test
    void aNewNumberIsNoChangeButANewNameOrNodeIs() {
        Trace before = sketch("1 a -> b \"One\"\n2 b -> a \"Two\"\n3 a -> b \"Three\"\n");
        Trace after = sketch("1 a -> c \"One\"\n2 b -> a \"Second\"\n7 a -> b \"Three\"\n");
        assertEquals(List.of("~One [a -> b => a -> c]", "~Two [Two => Second]"), changes(before, after));
    }

    @Test
    void longRunsAreAlignedAcrossALongInsertion() {
        String head =
                IntStream.range(0, 300).mapToObj(i -> "a -> b \"M" + i + "\"\n").collect(Collectors.joining());
        String tail = IntStream.range(300, 3000)
                .mapToObj(i -> "a -> b \"M" + i + "\"\n")
                .collect(Collectors.joining());
        Comparison comparison =
                Comparison.of(sketch(head + tail), sketch(head + "c -> a \"New\"\n".repeat(900) + tail));
        assertEquals("Steps: 900 added, 0 removed, 0 changed, 3000 the same.", comparison.describe());
    }

    @Test
    void anotherProcedureInheritsOnlyWhatItHas() {
        assertEquals(
                Toy.scenario("Report", "yes", "imsi", "7"),
                Comparison.inherited(Toy.scenario("Report", "yes", "colour", "red", "imsi", "7"), Toy.PROGRAM));
    }
}
