package org.baton.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.baton.ui.compare.CompareEditor;
import org.baton.ui.editor.ProcedureEditor;
import org.baton.ui.editor.ProcedureInput;
import org.baton.ui.views.PropertiesView;
import org.baton.ui.views.ScenarioView;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(WorkbenchExtension.class)
class ComparingTest {
    private static final String MODEL =
            """
            baton 1
            procedure p
            node a
            node b
            1 a -> b "Ask" { <Cause> = 16 }
            2 b -> a "Answer"
            """;

    private static Control compare(Desk desk) {
        desk.focus();
        Hands.press("ctrl+d");
        Ui.waitUntil("the comparison", () -> Desk.page().getActiveEditor() instanceof CompareEditor);
        Ui.settle();
        return Ui.call(() -> Desk.controlOf(Desk.page().getActiveEditor()));
    }

    @Test
    void twoScenariosAreAlignedAndTheScenarioViewChangesASide() {
        Control editor = compare(Desk.with("s1-handover"));
        Desk.expect(
                editor,
                "Everything relocates",
                "Same MME and S-GW",
                "- 3  Forward Relocation Request  Source MME → Target MME | \n");
        choose(Desk.view(ScenarioView.ID), 0, "The target rejects");
        Desk.expect(
                editor,
                "Handover Failure",
                "\n3  Forward Relocation Request  Source MME → Target MME | 3  Forward Relocation Request");
        Hands.click(Ui.call(() -> Screen.all(editor, Button.class).get(2)));
        Ui.waitUntil("the same steps to go", () -> !Screen.text(editor).contains("Handover Required"));
        choose(editor, 3, "Everything relocates");
        Desk.expect(editor, "The two runs have the same steps and IEs.");
    }

    @Test
    void aStepShowsInTheViewsAndOpensInItsDiagram() {
        Desk desk = Desk.with("s1-handover");
        Control editor = compare(desk);
        Desk.click(editor, "- 4  Create Session Request");
        Desk.expect(Desk.view(PropertiesView.ID), "4  Create Session Request", "S11");
        Hands.press("Down", "Return");
        desk.expectAt("Create Session Response");
    }

    @Test
    void twoProceduresShowTheIesThatDiffer(@TempDir Path folder) throws IOException {
        Desk desk = Desk.with(Files.writeString(folder.resolve("old.baton"), MODEL));
        Path edited = Files.writeString(
                folder.resolve("new.baton"), MODEL.replace("16", "73\n<Recovery> = 1") + "3 a \"Rests\"\n");
        Ui.run(() -> ProcedureEditor.open(Desk.page(), ProcedureInput.of(edited)));
        Control editor = compare(desk);
        choose(editor, 2, "new.baton");
        Desk.expect(
                editor,
                "~ Cause  16 | ~ Cause  73",
                "\n | + Recovery  1",
                "\n | + 3  Rests",
                "1 added, 0 removed, 1 changed, 1 the same");
        Desk.expect(Desk.reopened(UnaryOperator.identity()), "old.baton", "new.baton", "~ Cause  16 | ~ Cause  73");
    }

    @Test
    void aProcedureIsFirstComparedWithItsOtherEdition() {
        Desk.expect(
                compare(Desk.with("eutran-to-geran")), "E-UTRAN to GERAN\n", "E-UTRAN to GERAN, Release 18\n", " | + ");
    }

    @Test
    void itComesBackAsItWasLeft() {
        choose(compare(Desk.with("s1-handover")), 1, "The source cancels");
        Desk.expect(
                Desk.reopened(UnaryOperator.identity()), "The source cancels", "Same MME and S-GW", "Handover Cancel");
    }

    @Test
    void aFileThatHasGoneIsNamed(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("gone.baton"), MODEL);
        compare(Desk.with(file));
        Files.delete(file);
        Desk.expect(Desk.reopened(UnaryOperator.identity()), "cannot be compared", "gone.baton");
    }

    private static void choose(Control root, int nth, String item) {
        Ui.run(() -> {
            Combo combo = Screen.all(root, Combo.class).get(nth);
            combo.select(combo.indexOf(item));
            combo.notifyListeners(SWT.Selection, new Event());
        });
    }
}
