package org.baton.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.baton.ui.editor.ProcedureEditor.Page;
import org.baton.ui.run.Playback;
import org.baton.ui.sheet.OutlineView;
import org.baton.ui.source.SourcePage;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The Source page, and what the other pages make of it. */
@ExtendWith(WorkbenchExtension.class)
class TypingTest {
    @TempDir
    Path folder;

    @AfterEach
    void clear() {
        Bench.clear();
    }

    private static StyledText widget() {
        return Bench.editor().getAdapter(SourcePage.class).viewer().getTextWidget();
    }

    private static void expectMarked(String text) {
        Ui.waitUntil(text + " to be marked", () -> widget().getSelectionText().equals(text));
    }

    private static <T extends Control> Stream<T> inPopUps(Class<T> type) {
        return Stream.of(Ui.display().getShells())
                .filter(shell -> shell.isVisible() && shell != Ui.window().getShell())
                .flatMap(shell -> Screen.all(shell, type).stream());
    }

    @Test
    void whileTheTextIsBrokenDesignShowsTheLastGoodModelAndChangesNothing() throws IOException {
        Bench.open(folder, Bench.SKETCH, Page.SOURCE);
        Hands.press("ctrl+End");
        Hands.type("3 sgx starts");
        Bench.expectText("3 sgx starts");
        Desk.expect(Bench.control(), "Error  line 11");

        Bench.turnTo(Page.DESIGN);
        Desk.expect(Bench.control(), "last good version");
        Hands.drag(Bench.onRow("Create Session Request"), Bench.on("sgw", () -> 300));
        Bench.press(Bench.dialog("Nothing Was Changed"), "OK");

        assertEquals(Bench.SKETCH + "3 sgx starts", Bench.text());
        Hands.awaitWindow("Baton");
        Hands.press("ctrl+z");
        Ui.waitUntil("the text to be sound", () -> !Bench.session().isBroken());
        assertEquals(Bench.SKETCH, Bench.text());
    }

    @Test
    void aProblemLeadsToItsPlace() throws IOException {
        Bench.open(folder, Bench.SKETCH.replace("Session Response", "Session Reply"), Page.SOURCE);

        Desk.click(Bench.control(), "Warning  line 10");

        expectMarked("\"Create Session Reply\"");
    }

    @Test
    void aMessageIsCompletedAndPlaysAtOnce() throws IOException {
        Bench.open(folder, Bench.SKETCH, Page.SOURCE);
        Hands.press("ctrl+End");
        Hands.type("3 sgw -> pgw \"modify bearer req");
        Hands.press("ctrl+space");
        Ui.waitUntil("the proposal", () -> inPopUps(Table.class).anyMatch(it -> it.getItemCount() == 1));
        Hands.press("Return");
        Bench.expectText("3 sgw -> pgw \"Modify Bearer Request\"");

        Bench.turnTo(Page.PLAY);

        assertEquals(
                "Modify Bearer Request",
                Ui.call(() -> Bench.editor().getAdapter(Playback.class).row().name()));
    }

    @Test
    void theSelectionCarriesOverFromPageToPage() throws IOException {
        Bench.open(folder, Bench.SKETCH, Page.PLAY);
        Hands.press("End");
        Ui.waitUntil(
                "the last step", () -> Bench.editor().getAdapter(Playback.class).isAtEnd());

        Bench.turnTo(Page.DESIGN);
        Bench.expectSelected("2 Create Session Response");
        Hands.press("Up");
        Bench.expectSelected("1 Create Session Request");
        Bench.turnTo(Page.SOURCE);
        expectMarked("1 mme -> sgw \"Create Session Request\"");
        Desk.click(Desk.view(OutlineView.ID), "Nodes", "P-GW");

        expectMarked("node pgw: P-GW \"P-GW\"");
    }

    @Test
    void aNameSaysWhatItMeansAndLeadsToItsDefinitionInAShippedLibrary() throws IOException {
        Bench.open(folder, Bench.SKETCH + "import gateways\nuse create-forwarding(cn = mme)\n", Page.SOURCE);
        org.eclipse.swt.graphics.Point name = Ui.call(() -> {
            org.eclipse.swt.graphics.Point corner =
                    widget().getLocationAtOffset(widget().getText().indexOf("forwarding"));
            return widget().toDisplay(corner.x, corner.y + 6);
        });

        Hands.hover(name);
        Ui.waitUntil("the hover", () -> inPopUps(StyledText.class)
                .anyMatch(it -> it.getText().contains("create-forwarding(cn: MME")));
        Hands.click(name);
        Hands.press("F3");

        Ui.waitUntil(
                "the library",
                () -> Bench.editor().input().name().equals("gateways")
                        && Bench.editor().page() == Page.SOURCE);
        expectMarked("create-forwarding");
        assertFalse(Ui.call(() -> widget().getEditable()));
    }

    @Test
    void replacingAllAndFormattingAreOneStepEach() throws IOException {
        String cramped = Bench.SKETCH + "3 pgw    \"Waits\"{clause \"1\"}\n";
        Bench.open(folder, cramped, Page.SOURCE);

        Hands.press("ctrl+f");
        Ui.waitUntil("the field", () -> Ui.display().getFocusControl() instanceof Text);
        Hands.type("create session");
        Desk.expect(Bench.control(), "1 of 2");
        Control editor = Bench.control();
        Ui.run(() -> Screen.all(editor, Text.class).get(1).setText("Modify Bearer"));
        Hands.click(Ui.<Control>call(() -> Screen.all(editor, org.eclipse.swt.widgets.Button.class).stream()
                .filter(it -> it.getText().equals("Replace All"))
                .findFirst()
                .orElseThrow()));
        Bench.expectText("\"Modify Bearer Response\"");
        Hands.press("ctrl+shift+f");
        Bench.expectText("\"Waits\" {\n  clause \"1\"\n}\n");

        Hands.press("ctrl+z", "ctrl+z");
        Bench.expectText(cramped);
        assertEquals(cramped, Ui.call(() -> widget().getText()));
    }
}
