package org.baton.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.baton.edit.document.Recovery;
import org.baton.ui.files.Recoveries;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Starts a second Baton from the same bundles, edits in it, and kills it. */
@ExtendWith(WorkbenchExtension.class)
class CrashTest {
    @TempDir
    Path folder;

    @AfterEach
    void clear() {
        Bench.clear();
    }

    @Test
    void unsavedEditsAreOfferedBackAfterTheProcessIsKilled() throws Exception {
        String text = Bench.SKETCH.replace("\"Sketch\"", "\"Doomed\"");
        Path file = Files.writeString(folder.resolve("doomed.baton"), text);
        SecondBaton second = new SecondBaton(folder);
        Path copies = second.settings().resolve("recovery");
        Desk.with("s1-handover");
        try (Recovery left = new Recovery(copies, Assertions::fail)) {
            Process baton = second.start("org.baton.ui.application", file);
            try {
                Hands.awaitWindow("Doomed");
                // Nothing tells when another process is ready for keys, so they are sent until they have their effect.
                Ui.poll("the edit to be kept", () -> {
                    Hands.press("alt+3", "ctrl+End", "numbersign");
                    return isKept(copies);
                });
                assertEquals(List.of(), left.orphans(), "it is still running");
            } finally {
                baton.destroyForcibly().waitFor();
            }

            Ui.display().asyncExec(() -> Recoveries.offer(Desk.page(), left));
            org.eclipse.swt.widgets.Shell offer = Bench.dialog("Unsaved Edits");
            Desk.expect(offer, "doomed.baton");
            Bench.press(offer, "Recover");

            Bench.expectText(text + "#");
            assertTrue(Ui.call(() -> Bench.editor().isDirty()));
            assertEquals(Optional.of(file), Ui.call(() -> Bench.editor().input().file()));
            assertEquals(text, Files.readString(file));
            assertEquals(List.of(), left.orphans());
        }
    }

    private static boolean isKept(Path copies) {
        String[] names = copies.toFile().list();
        return names != null && Stream.of(names).anyMatch(name -> name.endsWith(".unsaved"));
    }
}
