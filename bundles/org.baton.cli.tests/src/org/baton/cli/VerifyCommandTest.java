package org.baton.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyCommandTest {
    private static final String MODEL =
            """
            baton 1
            procedure p "P"
            field held: temporary "Lasts for the procedure."
            node a
            flow option tidy = yes | no
            1 a "Takes" { create held = 1 }
            2 a "Frees" when tidy { release held }
            """;

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("my model.baton"), text);
    }

    @Test
    void aLeakIsAnErrorWhoseExampleCanBePasted() throws IOException {
        Baton verify = Baton.run("verify --format csv", file(MODEL));
        assertEquals(1, verify.exit());
        assertEquals("procedure,status,rule,scenarios,example,detail", verify.header());
        Map<String, String> leak = verify.row("rule", "leak");
        assertEquals(
                List.of("p", "error", "1", "--set tidy=no"),
                Stream.of("procedure", "status", "scenarios", "example")
                        .map(leak::get)
                        .toList());
        assertTrue(leak.get("detail").endsWith("(2 scenarios played, pairwise coverage)"), leak.get("detail"));
        assertTrue(Baton.run("run " + leak.get("example"), file(MODEL))
                .words()
                .contains("Left allocated a still holds held"));
        assertTrue(Baton.run("verify", file(MODEL)).out().contains("my model.baton' --set tidy=no\n"));
    }

    @Test
    void aKnownFindingExitsWithZero() throws IOException {
        Baton verify = Baton.run(
                "verify --format csv",
                file(MODEL + "known leak of a:held at \"1\" \"So it is written.\" when not tidy\n"));
        assertEquals(0, verify.exit(), verify.toString());
        assertEquals(List.of("known"), verify.column("status"));
    }

    @Test
    void aSoundModelSaysHowMuchWasPlayed() throws IOException {
        Path sound = file(MODEL + "3 a \"Frees late\" when not tidy { release held }\n");
        Baton verify = Baton.run("verify --exhaustive", sound);
        assertEquals(0, verify.exit());
        assertTrue(verify.words().startsWith("p ok 2 scenarios"), verify.out());
        assertTrue(verify.out().contains("exhaustive"));
        assertEquals(
                "2", Baton.run("verify --format csv", sound).row("status", "ok").get("scenarios"));
    }

    @Test
    void aFilesWarningsComeWithTheirLineAndStayOutOfTheTable() throws IOException {
        String sound = MODEL + "3 a \"Frees late\" when not tidy { release held }\n";
        assertEquals("", Baton.run("verify", file(sound)).err());

        Baton verify = Baton.run("verify --format csv", file(sound + "4 a \"Waits\" { after 9 }\n"));
        assertEquals(0, verify.exit(), verify.toString());
        assertEquals(List.of("ok"), verify.column("status"));
        assertEquals(1, verify.err().lines().count(), verify.err());
        assertTrue(verify.err().contains("my model.baton:9:"), verify.err());
        assertTrue(verify.err().contains("warning: after 9: no earlier step has that number"), verify.err());
    }

    @Test
    void aBadNameStopsItBeforeAnyWork() {
        Baton.run("verify s1-handover zzzzzzzzzz").assertRefused("zzzzzzzzzz");
    }
}
