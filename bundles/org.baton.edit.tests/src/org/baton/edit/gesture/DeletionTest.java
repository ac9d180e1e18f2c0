package org.baton.edit.gesture;

import static org.baton.edit.Texts.HEAD;
import static org.baton.edit.Texts.assertSteps;
import static org.baton.edit.Texts.steps;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.baton.edit.Source;
import org.baton.edit.Texts;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;

class DeletionTest {
    private static Deletion delete(Source source, String... pieces) {
        return Deletion.of(
                source,
                Stream.of(pieces).map(it -> Texts.<EObject>at(source, it)).toList());
    }

    @Test
    void aStepTakesItsLinesAndLeavesTheCommentAbove() {
        Deletion deletion =
                delete(steps("# Part one\n1 ue \"A\" {\n  \"Why.\"\n}\n2 ue \"B\"; 3 ue \"C\"\n"), "1 ue", "3 ue");

        assertSteps("# Part one\n2 ue \"B\"\n", deletion.change());
        assertEquals(List.of(), deletion.casualties());
    }

    @Test
    void aNodeSaysWhatGoesWithIt() {
        Source source = steps(
                """
                start { mme holds { mm.imsi = "1" } }
                1 ue -> mme "Ask"
                2 ue -> mme -> sgw "Relayed"
                3 sgw "Waits" { after 1, 2 }
                if mme:mm { 4 ue "Known" } else { 5 ue "Unknown" }
                expect { keep ue, mme }
                """);

        Deletion deletion = delete(source, "node mme");

        assertEquals(
                HEAD.replace("node mme: MME \"MME\"\n", "")
                        + """
                start { }
                2 ue -> sgw "Relayed"
                3 sgw "Waits" { after 2 }
                5 ue "Unknown"
                expect { keep ue }
                """,
                deletion.change().result().text());
        assertEquals(
                Set.of(
                        "Starting state “mme holds”",
                        "Message “1 Ask”",
                        "A relay of Message “2 Relayed”",
                        "Branch “if mme:mm”",
                        "Part of Expectation “keep ue, mme”",
                        "The “after” of Action “3 Waits”"),
                Set.copyOf(deletion.casualties()));
    }

    @Test
    void anOptionTakesItsBranchesAndLeavesTheScenario() {
        Source source = steps("scenario no \"No\" with outcome = reject\nif outcome is reject { stop }\n1 ue \"A\"\n");

        Deletion deletion = delete(source, "flow option");

        assertTrue(deletion.change().result().text().endsWith("scenario no \"No\"\n1 ue \"A\"\n"));
        assertEquals(2, deletion.casualties().size());
    }

    @Test
    void branchesGoOneByOne() {
        Source source = steps("if outcome is reject { ue \"A\" } else if (ue:mm) { ue \"B\" } else { ue \"C\" }\n");

        assertSteps(
                "if (ue:mm) { ue \"B\" } else { ue \"C\" }\n",
                delete(source, "{ ue \"A\"").change());
        assertSteps(
                "if outcome is reject { ue \"A\" }\n",
                delete(source, "{ ue \"B\"", "{ ue \"C\"").change());
        assertSteps("ue \"C\"\n", delete(source, "{ ue \"A\"", "{ ue \"B\"").change());
    }

    @Test
    void theLastLineOfABodyTakesTheBraces() {
        assertSteps(
                "ue -> mme \"Ask\"\n",
                delete(steps("ue -> mme \"Ask\" {\n  receive create mm\n}\n"), "create mm")
                        .change());
    }
}
