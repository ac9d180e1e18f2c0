package org.baton.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
    @TempDir
    Path folder;

    @Test
    void anImportedTablePlays() throws IOException {
        Path table = Files.writeString(
                folder.resolve("t.csv"),
                "From;To;Message;IEs\nUE;eNB;Create Session Request;IMSI=1, Mine\neNB;Probe;Report\n");
        Path file = folder.resolve("t.baton");
        assertEquals(new Baton(0, "", ""), Baton.run("import", table, "-o", file));
        Baton run = Baton.run("run --format csv", file);
        assertEquals(0, run.exit(), run.err());
        assertEquals(List.of("", "enb", "probe"), run.column("to"));
        assertEquals(List.of("", "1", "2"), run.column("step"));
        assertTrue(run.row("step", "1").get("ies").startsWith("IMSI=1; Mine"));
    }

    @Test
    void anExportedModelComesBackAndPlaysTheSame() {
        Path model = folder.resolve("m.xmi");
        Path file = folder.resolve("m.baton");
        assertEquals(0, Baton.run("export s1-handover -o", model).exit());
        assertEquals(new Baton(0, "", ""), Baton.run("import", model, "-o", file));
        assertEquals(Baton.run("run --format csv s1-handover"), Baton.run("run --format csv", file));
    }

    @Test
    void aModelWithAnUnknownNameIsWrittenAndReported() throws IOException {
        Path model = Files.writeString(
                folder.resolve("m.xmi"),
                "<b:Procedure xmlns:b='urn:baton:model:1' name='p'><imports name='mine'/></b:Procedure>");
        Baton run = Baton.run("import", model, "-o", folder.resolve("m.baton"));
        assertEquals(1, run.exit());
        assertTrue(run.err().contains("m.baton:4:8: cannot import 'mine'"), run.err());
    }

    @Test
    void neverWritesOverItsInput() throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), "From,To,Message\na,b,M\n");
        Baton.run("import", table, "-o", folder.resolve(".").resolve("t.csv")).assertRefused("it is the input");
        assertEquals("From,To,Message\na,b,M\n", Files.readString(table));
    }

    @Test
    void aRefusedTableLeavesTheOutputAsItWas() throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), "From,To,Message\na,b,\n");
        Path file = Files.writeString(folder.resolve("t.baton"), "old");
        Baton.run("import", table, "-o", file).assertRefused("t.csv: row 2: Message is empty");
        assertEquals("old", Files.readString(file));
    }
}
