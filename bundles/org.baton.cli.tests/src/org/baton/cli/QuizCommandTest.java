package org.baton.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class QuizCommandTest {

    @Test
    void theTableHasARowForEachQuestionWithItsAnswerAmongItsChoices() {
        Baton quiz = Baton.run("quiz s1-handover --scenario source-cancels --count 12 --seed 5 --format csv");

        assertEquals(0, quiz.exit());
        assertEquals("number,kind,step,question,choices,answer", quiz.header());
        assertEquals("12", quiz.column("number").get(11));
        for (Map<String, String> row : quiz.rows()) {
            List<String> answer = List.of(row.get("answer").split("\n|, then "));
            assertTrue(row.get("choices").lines().toList().containsAll(answer), row.toString());
        }
        assertEquals("cancel/1", quiz.row("kind", "release").get("step"));
    }

    @Test
    void theWorksheetKeepsItsAnswersForTheEndAndFollowsItsSeed() {
        Baton sheet = Baton.run("quiz s1-handover --seed 5");
        String[] parts = sheet.out().split("\nAnswers\n");

        assertTrue(parts[0].contains("\n10.  ") && !parts[0].contains("TS 23.401"), parts[0]);
        assertTrue(parts[1].contains("\n10.  ") && parts[1].contains("23.401"), parts[1]);
        assertEquals(sheet, Baton.run("quiz s1-handover --seed 5"));
        assertNotEquals(sheet, Baton.run("quiz s1-handover --seed 6"));
    }

    @Test
    void aShortfallIsSaidAndABadCountRefused() {
        Baton many = Baton.run("quiz s1-handover --set outcome=reject --count 200 --format json");

        assertEquals(0, many.exit());
        assertTrue(many.err().contains("of the 200 questions"), many.err());
        Baton.run("quiz s1-handover --count 0").assertRefused("from 1 to 200");
    }
}
