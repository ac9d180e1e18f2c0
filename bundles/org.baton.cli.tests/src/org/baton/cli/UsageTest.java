package org.baton.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
    @ParameterizedTest
    @ValueSource(strings = {"", "--help", "help"})
    void helpNamesTheCommands(String line) {
        Baton help = Baton.run(line);
        assertEquals(0, help.exit());
        assertTrue(help.words().contains("run Play a procedure"), help.out());
    }

    @Test
    void aCommandsHelpNeedsNoArguments() {
        Baton help = Baton.run("state --help");
        assertEquals(0, help.exit());
        assertTrue(help.out().contains("--cancel-after STEP"), help.out());
    }

    @Test
    void theVersionNamesTheProduct() {
        assertTrue(Baton.run("--version").out().startsWith("Baton "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            textBlock =
                    """
            lsit | did you mean 'list'?
            run | 'PROC'
            run s1-handovr | did you mean 's1-handover'?
            run missing.baton | missing.baton
            run s1-handover --sett a=b | did you mean '--set'?
            run s1-handover outcome=reject | did you mean '--set outcome=reject'?
            run s1-handover --set outcome | NAME=VALUE
            run s1-handover --set outcom=reject | did you mean 'outcome'?
            run s1-handover --set outcome=rejct | did you mean 'reject'?
            run s1-handover --scenario zzzzzz | unknown scenario
            run s1-handover --format xml | choose from text, csv, json
            run s1-handover --cancel-after execution/13 | cannot cancel after execution/13
            run s1-handover --cancel-after preparation/4 --set outcome=reject | implies outcome=cancel
            run s1-handover --lose preparation/2 --lose-once preparation/3 | not both
            run s1-handover --lose preparation/1 | sends no message
            run s1-handover --scenarios missing.csv | missing.csv
            state s1-handover | --at
            state s1-handover --at preparation/4 --set sgw-change=no | never reaches
            state s1-handover --at preparation/2 --node source-mmee | did you mean 'source-mme'?
            diff s1-handover --against s1-handover --against-set outcome=x | --against
            """)
    void aMistakeGetsOneLineThatNamesIt(String line, String part) {
        Baton.run(line).assertRefused(part);
    }

    @Test
    void aMistakeInAFileHasItsPlace(@TempDir Path folder) throws IOException {
        Path file =
                Files.writeString(folder.resolve("p.baton"), "baton 1\nprocedure p \"P\"\nnode aaa\n1 aab \"Acts\"\n");
        Baton.run("run", file).assertRefused(file + ":4:3: ");
    }

    @Test
    void aClosedPipeIsNoErrorButAFullDiskIs() {
        assertEquals("0 ", listInto("Broken pipe"));
        assertEquals("2 baton: cannot write the output: No space left\n", listInto("No space left"));
    }

    private static String listInto(String failure) {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(failure);
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        return Main.run(List.of("list"), failing, err) + " " + err;
    }
}
