package org.baton.training.question;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.baton.catalog.Catalog;
import org.baton.engine.Scenario;
import org.baton.lang.BadInputException;
import org.baton.lang.Program;
import org.junit.jupiter.api.Test;

class QuizTest {
    private static final Program S1 = Catalog.shipped().procedure("s1-handover");
    private static final String FORK =
            """
            baton 1
            procedure fork
            node a "A"
            node b "B"
            node c "C"
            node d "D"
            1 a -> b "Begin"
            parallel { 2 b -> c "Left" } and { 3 b -> d "Right" }
            4 b -> a "Done"
            5 a -> c "Bye"
            """;

    private static Run own(String text) {
        return new Run(Catalog.shipped().loader().load("own.baton", text), Scenario.DEFAULT);
    }

    private static Question ask(Run run, Kind kind, String step) {
        return Topic.parse(run, kind, step).orElseThrow().ask(run, 1).orElseThrow();
    }

    private static List<String> sheet(long seed) {
        return Quiz.of(List.of(new Run(S1, Scenario.DEFAULT)), 10, seed, Recall.NONE).stream()
                .map(question -> question.text() + question.choices())
                .toList();
    }

    @Test
    void aSeedGivesTheSameQuestionsAndAnotherSeedOthers() {
        assertEquals(sheet(7), sheet(7));
        assertNotEquals(sheet(7), sheet(8));
    }

    @Test
    void aShortQuizHasEveryKindAndAsksNothingThatItHasShown() {
        List<Question> questions =
                Quiz.of(List.of(new Run(S1, Scenario.named(S1, "source-cancels"))), 8, 1, Recall.NONE);

        assertTrue(questions.stream().map(Question::kind).distinct().count() >= 6);
        assertTrue(questions.stream().anyMatch(question -> question.kind() == Kind.RELEASE));
        List<Question> longer = Quiz.of(List.of(new Run(S1, Scenario.DEFAULT)), 8, 1, Recall.NONE);
        for (int i = 1; i < longer.size(); i++) {
            assertTrue(
                    longer.get(i - 1).reason().reach() <= longer.get(i).topic().after());
        }
    }

    @Test
    void eitherOfTwoParallelMessagesCountsAsNext() {
        Question question = ask(own(FORK), Kind.NEXT, "1");

        assertTrue(question.accepts(List.of("Left (B → C)")));
        assertTrue(question.accepts(List.of("Right (B → D)")));
        assertFalse(question.accepts(List.of("Done (B → A)")));
        assertFalse(question.accepts(List.of("Left (B → D)")));
        assertFalse(question.choices().contains("Right (B → D)"));
        assertTrue(question.messages().containsAll(List.of("Left", "Right", "Done")));
    }

    @Test
    void whatWaitsForATimerIsNotPutForwardAsNext() {
        Question question = ask(new Run(S1, Scenario.named(S1, "same-mme-and-sgw")), Kind.NEXT, "execution/13");

        assertTrue(question.messages().contains("Modify Bearer Request"));
        assertFalse(question.messages().contains("UE Context Release Command"));
        assertFalse(question.reason().text().contains("UE Context Release Command"));
    }

    @Test
    void parallelMessagesMayBePutInEitherOrder() {
        assertEquals(
                List.of(
                        List.of("Left (B → C)", "Right (B → D)", "Done (B → A)", "Bye (A → C)"),
                        List.of("Right (B → D)", "Left (B → C)", "Done (B → A)", "Bye (A → C)")),
                ask(own(FORK), Kind.ORDER, "1").answers());
    }

    @Test
    void aRejectReleasesWhatTheTargetCoreHadBuilt() {
        Question question = ask(new Run(S1, Scenario.named(S1, "target-rejects")), Kind.RELEASE, "reject/6a");

        assertTrue(question.accepts(List.of("The bearers in the Target Serving GW", "The bearers in the Target MME")));
        assertFalse(question.accepts(List.of("The bearers in the Target MME")));
    }

    @Test
    void theAnswerComesWithItsClause() {
        Question question = ask(new Run(S1, Scenario.DEFAULT), Kind.NEXT, "preparation/3");

        assertEquals(List.of(List.of("Create Session Request (Target MME → Target Serving GW)")), question.answers());
        assertEquals("TS 23.401 5.5.1.2.2, step 4", question.reason().citation());
    }

    @Test
    void theResponseToTheLastRequestIsTooEasyToBeAskedByChoice() {
        assertTrue(
                ask(new Run(S1, Scenario.DEFAULT), Kind.NEXT, "preparation/4").easy());
    }

    @Test
    void evenOneExchangeGivesAQuestion() {
        Run ping = own("baton 1\nprocedure p\nnode a\nnode b\n1 a -> b \"Ping\"\n2 b -> a \"Pong\"\n");

        assertTrue(Quiz.of(List.of(ping), 5, 1, Recall.NONE).get(0).accepts(List.of("Ping (a → b)")));
    }

    @Test
    void aRunWithNothingToAskAndACountOutOfRangeAreRefused() {
        List<Run> empty = List.of(own("baton 1\nprocedure p\nnode a\n1 a \"Thinks\"\n"));

        assertTrue(assertThrows(BadInputException.class, () -> Quiz.of(empty, 5, 1, Recall.NONE))
                .getMessage()
                .contains("too few steps"));
        assertThrows(BadInputException.class, () -> Quiz.of(List.of(own(FORK)), 0, 1, Recall.NONE));
        assertThrows(BadInputException.class, () -> Quiz.of(List.of(own(FORK)), Quiz.MOST + 1, 1, Recall.NONE));
    }
}
