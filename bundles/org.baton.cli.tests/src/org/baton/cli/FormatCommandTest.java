package org.baton.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatCommandTest {
    private static final String UNTIDY = "baton 1\nprocedure  p\n   node a  # Prüfer\n";
    private static final String TIDY = "baton 1\nprocedure p\nnode a  # Prüfer\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false,false",
        "UTF-8,true,true",
        "UTF-16LE,true,true",
        "UTF-16BE,true,false",
        "UTF-16LE,false,false"
    })
    void keepsTheFormOfTheFile(String encoding, boolean marked, boolean crlf) throws IOException {
        String mark = marked ? "\uFEFF" : "";
        String end = crlf ? "\r\n" : "\n";
        Path file = Files.write(folder.resolve("p.baton"), (mark + UNTIDY.replace("\n", end)).getBytes(encoding));
        assertEquals(new Baton(0, file + "\n", ""), Baton.run("format", file));
        assertArrayEquals((mark + TIDY.replace("\n", end)).getBytes(encoding), Files.readAllBytes(file));
        assertEquals(new Baton(0, "", ""), Baton.run("format --check", file));
    }

    @Test
    void checkChangesNothing() throws IOException {
        Path file = Files.writeString(folder.resolve("p.baton"), UNTIDY);
        assertEquals(new Baton(1, file + "\n", ""), Baton.run("format --check", file));
        assertEquals(UNTIDY, Files.readString(file));
    }

    @Test
    void leavesABrokenFileAndGoesOn() throws IOException {
        Path broken = Files.writeString(folder.resolve("a.baton"), UNTIDY + "a -> a\n");
        Path sound = Files.writeString(folder.resolve("b.baton"), UNTIDY);
        Baton run = Baton.run("format", broken, sound);
        assertEquals(2, run.exit());
        assertTrue(run.err().startsWith(broken + ":4:7: expected a text in quotes"), run.err());
        assertEquals(UNTIDY + "a -> a\n", Files.readString(broken));
        assertEquals(TIDY, Files.readString(sound));
    }
}
