package org.baton.training.question;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.baton.catalog.Catalog;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.Trace;
import org.baton.lang.Program;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CataloguePropertyTest {

    static List<String> procedures() {
        return Catalog.shipped().ids();
    }

    @ParameterizedTest
    @MethodSource("procedures")
    void eachAnswerIsTrueEachWrongChoiceFalseAndNoWordingTells(String id) {
        Program program = Catalog.shipped().procedure(id);
        Random random = new Random(id.hashCode());
        Set<Kind> kinds = EnumSet.noneOf(Kind.class);
        List<Run> runs = new ArrayList<>(Run.everyScenario(program));
        runs.addAll(upset(program, random));
        for (Run run : runs) {
            Examiner examiner = new Examiner(run);
            long seed = random.nextLong();
            for (Question question : Quiz.of(List.of(run), 12, seed, Recall.NONE)) {
                kinds.add(question.kind());
                assertAll(
                        run.premise() + ", seed " + seed + ": " + question.text() + question.exhibit()
                                + question.choices(),
                        () -> examiner.check(question));
            }
        }
        assertTrue(kinds.containsAll(List.of(Kind.NEXT, Kind.IE, Kind.ORDER, Kind.FAULT)), kinds.toString());
    }

    /** With a lost message, and with a cancel at some moment. */
    private static List<Run> upset(Program program, Random random) {
        Run plain = new Run(program, Scenario.DEFAULT);
        Trace trace = plain.trace();
        Row lost = plain.messages().get(1 + random.nextInt(plain.messages().size() - 1));
        List<Scenario> scenarios =
                new ArrayList<>(List.of(Scenario.DEFAULT.losing(trace.refOf(lost.seq()), random.nextBoolean())));
        if (!trace.cancelPoints().isEmpty()) {
            int seq =
                    trace.cancelPoints().get(random.nextInt(trace.cancelPoints().size()));
            scenarios.add(Scenario.DEFAULT.cancelledAfter(trace.refOf(seq)));
        }
        return scenarios.stream()
                .filter(scenario -> Executor.tryRun(program, scenario).isPresent())
                .map(scenario -> new Run(program, scenario))
                .toList();
    }
}
