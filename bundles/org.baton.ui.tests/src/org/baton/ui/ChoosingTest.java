package org.baton.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.baton.ui.views.ContextView;
import org.baton.ui.views.ProceduresView;
import org.baton.ui.views.ScenarioView;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(WorkbenchExtension.class)
class ChoosingTest {
    @Test
    void theFilterFindsAScenarioAndAClickPlaysIt() {
        Desk desk = Desk.with("s1-handover");
        Control procedures = Desk.view(ProceduresView.ID);
        Desk.expect(procedures, "TS 23.401\nS1-based handover\nEverything relocates");

        Hands.click(Ui.call(() -> Screen.first(procedures, Text.class)));
        Hands.type("s1-based REJECTS");
        Ui.waitUntil(
                "the filter",
                () -> Screen.first(procedures, Text.class).getText().endsWith("REJECTS"));
        assertEquals("TS 23.401\nS1-based handover\nThe target rejects", Desk.text(procedures));
        Desk.click(procedures, "The target rejects");

        Desk.expect(Desk.view(ScenarioView.ID), "The target rejects", "outcome\nreject");
        assertTrue(desk.rows().contains("Handover Failure"));
        Ui.run(() -> Screen.first(procedures, Text.class).setText(""));
    }

    @Test
    void aNamedScenarioIsHighlightedOnlyWhileItIsPlayed() {
        Desk desk = Desk.with("s1-handover");
        Control procedures = Desk.view(ProceduresView.ID);
        Desk.click(procedures, "The target rejects");
        Desk.expect(Desk.view(ScenarioView.ID), "outcome\nreject");
        assertEquals(List.of("The target rejects"), highlighted(procedures));

        Ui.run(() -> desk.playback().replay(desk.playback().scenario().with("mme-change", "no")));

        assertEquals(List.of("S1-based handover"), highlighted(procedures));
    }

    private static List<String> highlighted(Control view) {
        return Ui.call(() -> Screen.selectedLine(view).stream().toList());
    }

    @Test
    void anOptionReplaysAtOnceAndKeepsThePlace() {
        Desk desk = Desk.with("s1-handover");
        Control scenario = Desk.view(ScenarioView.ID);
        Desk.expect(
                scenario, desk.playback().program().options().get("mme-change").meaning());
        desk.goTo("Handover Request");

        Hands.click(Ui.call(() -> box(scenario, "mme-change")));

        Ui.waitUntil(
                "the replay",
                () -> desk.playback().trace().choices().value("mme-change").equals("no"));
        assertEquals("Handover Request", desk.playback().row().name());
        assertFalse(desk.rows().contains("Forward Relocation Request"));
        assertFalse(Desk.text(Desk.view(ContextView.ID)).contains("Target MME"));
    }

    @Test
    void aStartingValueReachesTheContexts() {
        Desk.with("s1-handover");
        Control scenario = Desk.view(ScenarioView.ID);
        Ui.run(() -> {
            Screen.first(scenario, Link.class).notifyListeners(SWT.Selection, new Event());
            Text imsi = Screen.all(scenario, Text.class).stream()
                    .filter(text -> text.getText().equals("001010123456789"))
                    .findFirst()
                    .orElseThrow();
            imsi.setText("001019999999999");
            imsi.notifyListeners(SWT.DefaultSelection, new Event());
            assertEquals(
                    "imsi  001019999999999",
                    Screen.line(Desk.controlOf(Desk.page().findView(ContextView.ID)), "UE", "mm", "imsi")
                            .text()
                            .toString());
        });
    }

    @Test
    void aContradictionIsRefusedAndAnOptionWithoutBearingIsGrey(@TempDir Path folder) throws IOException {
        Desk desk = Desk.with(
                Files.writeString(
                        folder.resolve("a.baton"),
                        """
                baton 1
                procedure a "A & B"
                node mme: MME
                node sgw: S-GW
                option echo "Asks" = yes | no
                option answer "Answers" = yes | no when echo
                option silent "Says nothing" = no | yes
                refuse "An echo is not silent." when echo and silent
                1 mme -> sgw "Echo Request" when echo
                2 sgw -> mme "Echo Response" when echo and answer
                """));
        Control scenario = Desk.view(ScenarioView.ID);

        Hands.click(Ui.call(() -> box(scenario, "silent")));
        Desk.expect(scenario, "An echo is not silent.");
        assertFalse(Ui.call(() -> box(scenario, "silent").getSelection()));
        assertTrue(desk.rows().contains("Echo Response"));

        Ui.settle();
        Hands.click(Ui.call(() -> box(scenario, "echo")));
        Ui.waitUntil("the option to go grey", () -> !box(scenario, "answer").isEnabled());
        assertFalse(Desk.text(scenario).contains("An echo is not silent."));
    }

    @Test
    void aBrokenFileShowsItsErrorsAndPlaysOnceMended(@TempDir Path folder) throws IOException {
        String text = "baton 1\nprocedure ping\nnode mme: MME\nnode sgw: S-GW\n1 mme -> sgx \"Echo Request\"\n";
        Path file = Files.writeString(folder.resolve("ping.baton"), text);
        Desk desk = Desk.with(file);
        Control editor = desk.control();
        Desk.expect(editor, "ping.baton cannot be played", "Line 5, column 10", "did you mean", "1 mme -> sgx");
        Desk.expect(Desk.view(ContextView.ID), "No procedure is playing");

        Files.writeString(file, text.replace("sgx", "sgw"));
        Hands.click(Ui.call(() -> Screen.first(editor, Button.class)));

        Desk.expect(Desk.view(ContextView.ID), "sgw  no context");
        assertTrue(desk.rows().contains("Echo Request"));
    }

    @Test
    void aMissingFileSaysSo(@TempDir Path folder) {
        Desk.expect(Desk.with(folder.resolve("gone.baton")).control(), "gone.baton cannot be played", "no such file");
    }

    private static Button box(Control scenario, String option) {
        return Screen.all(scenario, Button.class).stream()
                .filter(box -> box.getText().equals(option))
                .findFirst()
                .orElseThrow();
    }
}
