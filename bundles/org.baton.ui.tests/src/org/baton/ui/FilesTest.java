package org.baton.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.baton.ui.commands.Commands;
import org.baton.ui.editor.ProcedureEditor.Page;
import org.baton.ui.run.Playback;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Saving loses nothing, and files come in from elsewhere. */
@ExtendWith(WorkbenchExtension.class)
class FilesTest {
    @TempDir
    Path folder;

    @AfterEach
    void clear() {
        Bench.clear();
    }

    private Path edited() throws IOException {
        Path file = Bench.open(folder, Bench.SKETCH, Page.SOURCE);
        Hands.press("ctrl+End");
        Hands.type("# mine");
        Bench.expectText("# mine");
        return file;
    }

    @Test
    void aFileChangedOnDiskIsOverwrittenOnlyIfTheUserSaysSo() throws IOException {
        Path file = edited();
        Files.writeString(file, Bench.SKETCH + "# theirs");

        Hands.press("ctrl+s");
        Bench.press(Bench.dialog("Changed on Disk"), "Cancel");
        assertEquals(Bench.SKETCH + "# theirs", Files.readString(file));
        Desk.expect(Bench.control(), "The file has been changed on disk");
        Hands.awaitWindow("Baton");
        Hands.press("ctrl+s");
        Bench.press(Bench.dialog("Changed on Disk"), "Overwrite");

        Ui.waitUntil("the save", () -> !Bench.editor().isDirty());
        assertEquals(Bench.SKETCH + "# mine", Files.readString(file));
    }

    @Test
    void aSaveThatFailsKeepsTheFileTheEditsAndTheEditorThatWasBeingClosed() throws IOException {
        Path file = edited();
        assertTrue(file.toFile().setReadOnly());

        Hands.press("ctrl+w");
        Hands.awaitWindow("Save");
        Hands.press("Return");
        Shell refusal = Bench.dialog("Not Saved");
        Desk.expect(refusal, "read-only");
        Bench.press(refusal, "Cancel");

        Bench.expectText("# mine");
        assertTrue(Ui.call(() -> Bench.editor().isDirty()));
        assertEquals(Bench.SKETCH, Files.readString(file));
    }

    @Test
    void closingOffersToSaveAHalfTypedField() throws IOException {
        Path file = Bench.open(folder, Bench.SKETCH, Page.DESIGN);
        Hands.click(Bench.field("Title"));
        Hands.press("ctrl+a");
        Hands.type("Half typed");
        Ui.waitUntil(
                "the typing",
                () -> ((Text) Ui.display().getFocusControl()).getText().equals("Half typed"));

        Ui.display().asyncExec(() -> Desk.page().closeEditor(Bench.editor(), true));
        Hands.awaitWindow("Save");
        Hands.press("Return");

        Ui.waitUntil("the editor to close", () -> Desk.page().getEditorReferences().length == 0);
        assertEquals(Bench.SKETCH.replace("Sketch", "Half typed"), Files.readString(file));
    }

    @Test
    void escapeInTheFileDialogKeepsAnUnsavedCopyOpen() {
        Desk.with("s1-handover");
        Desk.choose("File", "Edit a Copy");
        Bench.expectPage(Page.DESIGN);

        Hands.press("ctrl+w");
        Hands.awaitWindow("Save");
        Hands.press("Return");
        Hands.awaitWindow("Save As");
        Hands.press("Escape");

        Bench.expectText("procedure my-s1-handover");
        assertTrue(Ui.call(() -> Bench.editor().isDirty()));
    }

    @Test
    void aClosedFileIsAmongTheRecentOnes() throws IOException {
        Bench.open(folder, Bench.SKETCH, Page.PLAY);
        Desk.with("s1-handover");

        Desk.choose("File", "Open Recent", "sketch.baton");

        assertEquals(Bench.SKETCH, Bench.text());
    }

    @Test
    void aFileOfANewerFormatIsRefusedByItsVersion() throws IOException {
        Path file = Files.writeString(folder.resolve("new.baton"), Bench.SKETCH.replace("baton 1", "baton 2"));

        Desk.expect(Desk.with(file).control(), "new.baton cannot be played", "format version 2");
    }

    @Test
    void theWizardImportsATableAsExcelSavesIt() throws IOException {
        String rows =
                "sep=;\r\nOur attach;;\r\n\r\nMESSAGE;from;To\r\nCreate Session Request;MME;S-GW\r\nGrüß Gott;S-GW;Probe\r\n";
        Path table = Files.writeString(folder.resolve("flow.csv"), rows, Charset.forName("windows-1252"));
        Desk.with("s1-handover");

        Ui.display().asyncExec(() -> Commands.run("import"));
        Shell wizard = Bench.dialog("Import");
        Hands.type(table.toString());
        Ui.waitUntil("the preview", () -> wizard.getDefaultButton().isEnabled());
        Bench.press(wizard, "Finish");

        Ui.waitUntil("the new file", () -> Bench.editor().getTitle().equals("flow.baton"));
        assertEquals(
                "Grüß Gott",
                Ui.call(() ->
                        Bench.editor().getAdapter(Playback.class).trace().last().name()));
        assertEquals(Bench.text(), Files.readString(folder.resolve("flow.baton")));
    }
}
