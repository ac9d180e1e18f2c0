package org.baton.edit.document;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.baton.edit.Source;
import org.baton.edit.TextEdit;
import org.baton.edit.Texts;
import org.baton.edit.gesture.Nodes;
import org.baton.lang.BadInputException;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProcedureDocumentTest {
    @TempDir
    Path folder;

    private ProcedureDocument open() throws IOException {
        return ProcedureDocument.open(Files.writeString(folder.resolve("a.baton"), Texts.HEAD));
    }

    private static void type(ProcedureDocument document, String keys) {
        keys.chars().forEach(key -> document.type(new TextEdit(document.text().length(), "", Character.toString(key))));
    }

    private static void addNode(ProcedureDocument document) {
        Source base = document.lastGood().orElseThrow();
        document.apply(base, Nodes.add(base, "HSS", ""));
    }

    @Test
    void typingAndGesturesShareOneHistoryAndOneDirtyMark() throws IOException {
        ProcedureDocument document = open();
        type(document, "ue \"A\"");
        addNode(document);

        assertEquals(Optional.of("Add Node"), document.undoLabel());
        document.undo();
        assertEquals(Texts.HEAD + "ue \"A\"", document.text());
        document.undo();
        assertFalse(document.isDirty());
        document.redo();
        assertTrue(document.isDirty());
    }

    @Test
    void aGestureOnTheLastGoodModelCannotOverwriteBrokenText() throws IOException {
        ProcedureDocument document = open();
        Source good = document.lastGood().orElseThrow();
        type(document, "ue -> ");

        assertEquals(Optional.of(good), document.lastGood());
        assertThrows(BadInputException.class, () -> addNode(document));
        assertEquals(Texts.HEAD + "ue -> ", document.text());
    }

    @Test
    void aShippedProcedureIsReadOnlyAndItsCopyIsNot() {
        ProcedureDocument copy = ProcedureDocument.untitled("copy", Templates.copyOf("s1-handover"));
        addNode(copy);

        assertThrows(BadInputException.class, () -> addNode(ProcedureDocument.shipped("s1-handover")));
        assertEquals("my-s1-handover.baton", Templates.fileName(copy.source()));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true, false", "UTF-8, false, true", "UTF-16LE, true, true", "UTF-16BE, true, false"})
    void aFileKeepsItsForm(Charset charset, boolean marked, boolean crlf) throws IOException {
        UnaryOperator<String> form = text -> (marked ? "\uFEFF" : "") + (crlf ? text.replace("\n", "\r\n") : text);
        Path file =
                Files.write(folder.resolve("a.baton"), form.apply(Texts.HEAD).getBytes(charset));
        ProcedureDocument document = ProcedureDocument.open(file);

        type(document, "ue \"Größe\"\n");
        document.saveAs(file);

        assertArrayEquals(form.apply(Texts.HEAD + "ue \"Größe\"\n").getBytes(charset), Files.readAllBytes(file));
    }

    @Test
    void aFailedSaveKeepsTheOldFileAndTheEdits() throws IOException {
        ProcedureDocument document = open();
        Path file = document.file().orElseThrow();
        addNode(document);
        assertTrue(file.toFile().setReadOnly());

        assertTrue(assertThrows(BadInputException.class, () -> document.saveAs(file))
                .getMessage()
                .contains("read-only"));
        assertThrows(BadInputException.class, () -> document.saveAs(folder.resolve("no/such/folder.baton")));

        assertEquals(Texts.HEAD, Files.readString(file));
        assertEquals(Optional.of(file), document.file());
        assertTrue(document.isDirty() && document.text().contains("node hss"));
    }

    @Test
    void aChangeOnDiskIsSeenAndLoadingItCanBeUndone() throws IOException {
        ProcedureDocument document = open();
        addNode(document);
        assertFalse(document.isChangedOnDisk());
        Files.writeString(document.file().orElseThrow(), Texts.HEAD.replace("Attach", "Detach"));

        assertTrue(document.isChangedOnDisk());
        document.reload();
        assertTrue(document.text().contains("Detach") && !document.isDirty() && !document.isChangedOnDisk());
        document.undo();
        assertTrue(document.text().contains("node hss"));
    }

    @Test
    void unsavedTextIsAnOrphanOnlyOnceItsSessionIsOver() throws IOException {
        Recovery crashed = new Recovery(folder.resolve("recovery"), Assertions::fail);
        ProcedureDocument edited = open();
        ProcedureDocument closed = ProcedureDocument.untitled("closed", Texts.HEAD);
        crashed.watch(edited);
        crashed.watch(closed);
        type(edited, "ue -> \"é\n");
        crashed.flush();
        crashed.forget(closed);

        try (Recovery next = new Recovery(folder.resolve("recovery"), Assertions::fail)) {
            assertEquals(List.of(), next.orphans());
            crashed.close();
            assertEquals(1, next.orphans().size());
            Files.writeString(edited.file().orElseThrow(), Texts.HEAD + "# newer\n");
            ProcedureDocument again = ProcedureDocument.open(edited.file().orElseThrow());
            again.restore(next.orphans().get(0).unsaved());
            next.discard(next.orphans().get(0));

            assertEquals(edited.text(), again.text());
            assertTrue(again.isChangedOnDisk(), "the edits are older than the file");
            assertEquals(List.of(), next.orphans());
        }
    }
}
