package org.baton.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.baton.edit.document.Recovery;
import org.baton.ui.files.Recoveries;
import org.eclipse.core.runtime.Platform;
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
        Path copies = folder.resolve("settings/recovery");
        Desk.with("s1-handover");
        try (Recovery left = new Recovery(copies, Assertions::fail)) {
            Process baton = start(file);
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

    private Process start(Path file) throws IOException {
        Path configuration = Files.createDirectory(folder.resolve("configuration"));
        Files.copy(
                path(Platform.getConfigurationLocation().getURL().toString()).resolve("config.ini"),
                configuration.resolve("config.ini"));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dorg.eclipse.swt.internal.SessionManagerDBus.disable=true",
                "-Declipse.application=org.baton.ui.application",
                "-Declipse.product=org.baton.ui.product",
                "-Dosgi.install.area=" + Platform.getInstallLocation().getURL(),
                "-jar",
                path(System.getProperty("osgi.framework")).toString(),
                "-configuration",
                configuration.toString(),
                "-data",
                folder.resolve("settings").toString()));
        Optional.ofNullable(System.getProperty("osgi.dev"))
                .ifPresent(classes -> command.addAll(List.of("-dev", classes)));
        command.add(file.toString());
        return new ProcessBuilder(command).inheritIO().start();
    }

    private static Path path(String url) {
        return Path.of(url.replaceFirst("^file:", ""));
    }
}
