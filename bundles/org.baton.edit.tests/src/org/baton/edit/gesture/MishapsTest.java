package org.baton.edit.gesture;

import static org.baton.edit.Texts.at;
import static org.baton.edit.Texts.gap;
import static org.baton.edit.Texts.node;
import static org.baton.edit.Texts.steps;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import org.baton.edit.Change;
import org.baton.edit.Source;
import org.baton.edit.Span;
import org.baton.edit.design.Gap;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.StepRef;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;

class MishapsTest {
    private static final String STEPS =
            """
            phase setup {
              cancel window opens
              10 ue -> mme "Attach Request"
              20 mme -> sgw "Create Session Request"
              30 sgw -> mme "Create Session Response"
              cancel window closes
              40 mme -> ue "Attach Accept"
            }

            on cancel {
              1 mme -> sgw "Delete Session Request"
            }
            """;

    private final Source source = Options.saveScenario(
                    steps(STEPS),
                    "Late",
                    "",
                    Scenario.DEFAULT.cancelledAfter(StepRef.parse("setup/30")).losing(StepRef.parse("setup/20"), true))
            .result();

    @Test
    void aSavedScenarioPlaysItsCancelAndItsLoss() {
        List<Row> rows = Executor.run(source.program(), Scenario.named(source.program(), "late"))
                .rows();

        assertEquals("cancel after \"setup/30\", lose once \"setup/20\"", mishaps(source));
        assertEquals(
                List.of("Create Session Request"),
                rows.stream().filter(Row::lost).map(Row::name).toList());
        assertEquals("Delete Session Request", rows.get(rows.size() - 1).name());
    }

    @Test
    void theyFollowARenumbering() {
        assertEquals("cancel after \"setup/3\", lose once \"setup/2\"", after(Numbers.renumber(source)));
    }

    @Test
    void theyFollowANewNameOfThePhase() {
        assertEquals(
                "cancel after \"early/30\", lose once \"early/20\"",
                after(Renaming.setLabel(source, at(source, "phase setup"), "early")));
    }

    @Test
    void otherGesturesLeaveThemAlone() {
        Change added = Steps.addMessage(
                source,
                gap(source, Gap.Side.BEFORE, "20 mme"),
                node(source, "mme"),
                node(source, "sgw"),
                "Create Session Request");
        Change renamed = Renaming.setLabel(source, at(source, "20 mme"), "Modify Bearer Request");

        assertSame(added.result(), Mishaps.following(source, added).result());
        assertSame(renamed.result(), Mishaps.following(source, renamed).result());
    }

    @Test
    void aDeletionSaysThatTheyGoWithTheirStep() {
        Deletion deletion = Deletion.of(source, List.<EObject>of(at(source, "20 mme")));

        assertEquals(List.of("The lost message of Scenario “Late”"), deletion.casualties());
        assertEquals("cancel after \"setup/30\"", after(deletion.change()));
    }

    private String after(Change change) {
        return mishaps(Mishaps.following(source, change).result());
    }

    private static String mishaps(Source source) {
        String line =
                source.text(Span.of(source.program().procedure().getScenarios().get(0)));
        return line.substring(line.indexOf("with ") + "with ".length());
    }
}
