package org.baton.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleSupplier;
import org.baton.ui.editor.ProcedureEditor.Page;
import org.baton.ui.run.Playback;
import org.baton.ui.sheet.SheetView;
import org.baton.ui.views.ProceduresView;
import org.baton.ui.views.ScenarioView;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Does what the first part of the tutorial says, with nothing but the mouse and the keys. */
@ExtendWith(WorkbenchExtension.class)
class AuthoringTest {
    private static final Path TUTORIAL = Path.of("../../docs/tutorial.md");
    private static final double BELOW_ALL = 420;

    @AfterEach
    void clear() {
        Bench.clear();
    }

    @Test
    void aProcedureWithARejectBranchIsBuiltSavedReopenedAndPlayed(@TempDir Path folder) throws IOException {
        Desk.with("s1-handover");
        Hands.press("ctrl+n");
        Bench.expectPage(Page.DESIGN);
        Hands.click(Bench.field("Title"));
        Hands.press("ctrl+a");
        Hands.type("Handover preparation\tprep");
        Hands.press("Return");
        Bench.expectText("procedure prep \"Handover preparation\"");
        addNode("eNodeB", "Source");
        addNode("MME", "MME");
        addNode("eNodeB", "Target");

        draw("source", "mme", () -> BELOW_ALL, "Handover Required");
        draw("mme", "target", () -> BELOW_ALL, "Handover Request");
        draw("target", "mme", () -> BELOW_ALL, "Handover Failure");
        Bench.clickTool("Condition");
        Bench.answer("Wrap in Condition", "reject");
        Bench.expectText("if outcome is reject {");
        draw(
                "mme",
                "source",
                () -> Bench.row("Handover Failure").bounds().bottom() + 2,
                "Handover Preparation Failure");
        Bench.clickLink(Desk.view(SheetView.ID), "Branch");
        Bench.clickLink(Desk.view(SheetView.ID), "Add Else Branch");
        Bench.expectText("} else {");
        DoubleSupplier endOfElse =
                () -> Bench.design().board().diagram().frames().get(0).bounds().bottom() - 8;
        draw("target", "mme", endOfElse, "Handover Request Acknowledge");
        draw("mme", "source", endOfElse, "Handover Command");

        Path file = folder.resolve("prep.baton");
        Hands.press("ctrl+s");
        Bench.chooseFile("Save As", file);
        Ui.waitUntil(
                "the file to be saved",
                () -> Bench.editor().getTitle().equals("prep.baton")
                        && !Bench.editor().isDirty());
        assertEquals(Files.readString(TUTORIAL).split("```baton\n")[1].split("```")[0], Files.readString(file));

        Hands.awaitWindow("Baton");
        Hands.press("ctrl+w");
        Ui.waitUntil("the editor to close", () -> Desk.page().getEditorReferences().length == 1);
        Bench.expectPage(Page.PLAY);
        Desk.click(Desk.view(ProceduresView.ID), folder.getFileName().toString(), "prep");
        Ui.waitUntil("the file to open", () -> Bench.editor().getTitle().equals("prep.baton"));
        playToTheEnd("Handover Required", "Handover Request", "Handover Request Acknowledge", "Handover Command");

        Control scenario = Desk.view(ScenarioView.ID);
        Hands.press("ctrl+2");
        Ui.waitUntil("the outcome to have the focus", () -> Screen.first(scenario, Combo.class)
                .isFocusControl());
        Hands.press("Down");
        Desk.expect(scenario, "reject");
        playToTheEnd("Handover Required", "Handover Request", "Handover Failure", "Handover Preparation Failure");
    }

    private static void addNode(String type, String label) {
        Bench.clickTool("Node");
        Bench.answer("Add Node", type, label);
        Bench.expectText(type + " \"" + label + "\"");
    }

    private static void draw(String from, String to, DoubleSupplier height, String name) {
        // Beside the lifeline, clear of the handles of the message that is selected.
        org.eclipse.swt.graphics.Point start = Bench.on(from, height);
        start.x += from.equals("target") ? 30 : -30;
        Hands.drag(start, Bench.on(to, height));
        Bench.typeLabel(name, "Return");
        Bench.expectText(from + " -> " + to + " \"" + name + "\"");
    }

    private static void playToTheEnd(String... names) {
        Playback playback = Ui.call(() -> Bench.editor().getAdapter(Playback.class));
        Hands.press("alt+Home");
        Ui.waitUntil("the start", () -> playback.cursor() == 0);
        for (String name : names) {
            Hands.press("alt+Right");
            Ui.waitUntil(name, () -> playback.row().name().equals(name));
        }
        assertTrue(playback.isAtEnd());
    }
}
