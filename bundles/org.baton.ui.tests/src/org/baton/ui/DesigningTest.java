package org.baton.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.baton.engine.Scenario;
import org.baton.engine.trace.StepRef;
import org.baton.model.NamedScenario;
import org.baton.ui.commands.Commands;
import org.baton.ui.editor.ProcedureEditor.Page;
import org.baton.ui.run.Playback;
import org.baton.ui.run.Scenarios;
import org.baton.ui.sheet.SheetView;
import org.baton.ui.views.ScenarioView;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The gestures of the Design page, and the property sheets. */
@ExtendWith(WorkbenchExtension.class)
class DesigningTest {
    private static final String REQUEST = "Create Session Request";
    private static final String RESPONSE = "Create Session Response";

    @TempDir
    Path folder;

    @AfterEach
    void clear() {
        Bench.clear();
    }

    private static void select(String name, String caption) {
        Hands.click(Bench.onRow(name));
        Bench.expectSelected(caption);
    }

    @Test
    void stepsAndNodesAreDraggedAndEachDragIsUndoneAlone() throws IOException {
        Bench.open(folder, Bench.SKETCH, Page.DESIGN);

        Hands.drag(Bench.onRow(REQUEST), Bench.on("sgw", () -> 300));
        Bench.expectText("Response\"\n# The MME asks.\n1 mme -> sgw");
        DoubleSupplier arrow =
                () -> Bench.design().board().ends(Bench.row(REQUEST)).get(1).y();
        Hands.drag(Bench.on("sgw", arrow), Bench.on("pgw", arrow));
        Bench.expectText("1 mme -> pgw");
        org.eclipse.swt.graphics.Point left = Bench.on("mme", () -> 18);
        left.x -= 40;
        Hands.drag(Bench.on("pgw", () -> 18), left);
        Bench.expectText("node pgw: P-GW \"P-GW\"\nnode mme");

        assertTrue(Ui.call(() -> Bench.editor().isDirty()));
        Hands.press("ctrl+z", "ctrl+z", "ctrl+z");
        Bench.expectText(Bench.SKETCH);
        assertFalse(Ui.call(() -> Bench.editor().isDirty()));
    }

    @Test
    void aLabelIsTypedOverAndANamePickedFromWhatTheInterfaceAllows() throws IOException {
        Bench.open(folder, Bench.SKETCH, Page.DESIGN);

        Hands.doubleClick(Bench.onRow(REQUEST));
        Bench.typeLabel("modify bearer req", "Down", "Return");
        Bench.expectText("1 mme -> sgw \"Modify Bearer Request\"\n");
        Hands.press("Right", "F2");
        Bench.typeLabel("Old MME", "Return");

        Bench.expectText("node mme: MME \"Old MME\"\n");
    }

    @Test
    void aStepIsCutPastedAndRenumbered() throws IOException {
        Bench.open(folder, Bench.SKETCH, Page.DESIGN);
        select(REQUEST, "1 " + REQUEST);

        Hands.press("ctrl+x");
        Ui.waitUntil("the step to go", () -> !Bench.session().document().text().contains(REQUEST));
        Hands.press("ctrl+v");
        Bench.expectText("1 mme -> sgw");
        Desk.choose("Edit", "Renumber");

        Bench.expectText("\n\n1 sgw -> mme \"" + RESPONSE + "\"\n# The MME asks.\n2 mme -> sgw \"" + REQUEST + "\"\n");
    }

    @Test
    void deletingANodeSaysWhatGoesWithIt() throws IOException {
        Bench.open(folder, Bench.SKETCH, Page.DESIGN);
        Hands.click(Bench.on("sgw", () -> 18));
        Bench.expectSelected("S-GW");

        Hands.press("Delete");
        Shell question = Bench.dialog("Delete");
        Desk.expect(question, "1 " + REQUEST, "2 " + RESPONSE);
        Bench.press(question, "Delete All");

        Bench.expectText("node mme: MME \"MME\"\nnode pgw");
        assertFalse(Bench.text().contains("Session"));
    }

    @Test
    void aStepOfAShippedFragmentIsInlinedBeforeItIsChanged() throws IOException {
        Bench.open(folder, Bench.SKETCH + "import gateways\nuse create-forwarding(cn = mme) as 3, 4\n", Page.DESIGN);
        String step = "Create Indirect Data Forwarding Tunnel Response";

        Hands.doubleClick(Bench.onRow(step));
        Bench.press(Bench.dialog("Inline This Use?"), "Inline");
        Bench.typeLabel("Done", "Return");

        Bench.expectText("4 sgw -> mme \"Done\" {");
        assertFalse(Bench.text().contains("use create"));
    }

    @Test
    void theSheetChangesAStepAndRefusesWhatWouldBreakIt() throws IOException {
        Bench.open(folder, Bench.SKETCH, Page.DESIGN);
        select(REQUEST, "1 " + REQUEST);
        Control sheet = Desk.view(SheetView.ID);

        Bench.clickLink(sheet, "Add IE…");
        Bench.answer("Add IE", "imsi", "\"00101\"", "session.imsi");
        Bench.expectText("  <IMSI> = \"00101\" -> new session.imsi\n");
        Hands.click(Bench.field("Clause"));
        Hands.type("5.3.2");
        Hands.press("Return");
        Bench.expectText("  clause \"5.3.2\"\n");
        String before = Bench.text();
        Hands.click(Bench.field("Only when"));
        Hands.type("nothing is wrong");
        Hands.press("Return");

        Desk.expect(sheet, "Only when was not changed", "'nothing'");
        assertEquals(before, Bench.text());
    }

    @Test
    void aShippedProcedureOffersACopyWhichKeepsTheScenarioBeingPlayed() {
        Desk.with("s1-handover");
        Bench.turnTo(Page.DESIGN);

        Bench.clickLink(Bench.control(), "Edit a copy");
        Ui.waitUntil("the copy", () -> Bench.editor().getTitle().equals("my-s1-handover"));
        Bench.turnTo(Page.PLAY);
        Scenario played = Scenario.DEFAULT
                .with("forwarding", "none")
                .cancelledAfter(StepRef.parse("preparation/7"))
                .losing(StepRef.parse("preparation/3"), true);
        Playback playback = Ui.call(() -> Bench.editor().getAdapter(Playback.class));
        Ui.run(() -> playback.replay(played));
        Ui.display().asyncExec(() -> Commands.run("saveScenario"));
        Bench.answer("Save This Scenario", "Nothing forwarded");

        Bench.expectText("with forwarding = none, cancel after \"preparation/7\", lose once \"preparation/3\"\n");
        assertEquals(Optional.of("nothing-forwarded"), Ui.call(() -> Scenarios.named(playback)
                .map(NamedScenario::getName)));
        Desk.expect(Desk.view(ScenarioView.ID), "Nothing forwarded");
    }
}
