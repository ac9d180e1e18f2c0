package org.baton.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.baton.catalog.Catalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportCommandTest {
    @TempDir
    Path folder;

    private String export(String flags, String name) throws IOException {
        assertEquals(
                new Baton(0, "", ""), Baton.run(("export s1-handover " + flags).strip() + " -o", folder.resolve(name)));
        return Files.readString(folder.resolve(name), StandardCharsets.ISO_8859_1);
    }

    @ParameterizedTest
    @CsvSource({
        "a.svg, <svg",
        "a.PNG, IHDR",
        "a.pdf, %PDF",
        "a.html, <!DOCTYPE html>",
        "a.puml, @startuml",
        "a.mmd, sequenceDiagram",
        "a.msc, msc {",
        "a.signalling, hscale=auto",
        "a.csv, time_ms",
        "a.json, time_ms"
    })
    void theFormatFollowsTheExtension(String name, String sign) throws IOException {
        assertTrue(export("", name).contains(sign));
    }

    @Test
    void theFormatFlagWins() throws IOException {
        assertTrue(export("--format mermaid", "a.svg").startsWith("sequenceDiagram"));
    }

    @ParameterizedTest
    @CsvSource({
        "--set outcome=reject, Handover Failure, Handover Notify",
        "--all-branches, Handover Cancel, up to step",
        "--until preparation/5a, Handover Request Acknowledge, Handover Command",
        "--ies, 001010123456789, all branches",
        "--network --until execution/11b, DL buffered, Handover Required",
        "--mono, #000000, #1559c0"
    })
    void aFlagChangesWhatIsShown(String flags, String present, String absent) throws IOException {
        String svg = export(flags, "a.svg");

        assertTrue(svg.contains(present));
        assertFalse(svg.contains(absent));
    }

    @Test
    void allWritesTheCatalogueWithProgress() {
        Baton all = Baton.run("export --all --format svg -o", folder.resolve("new folder"));
        List<String> ids = Catalog.shipped().ids();

        assertEquals(0, all.exit());
        assertEquals(ids.size(), all.err().lines().count());
        assertTrue(all.err().contains("[" + ids.size() + "/" + ids.size() + "]"));
        assertEquals(
                ids.stream().map(id -> id + ".svg").collect(Collectors.toSet()),
                Set.of(folder.resolve("new folder").toFile().list()));
    }

    @Test
    void aFlagWithoutEffectIsNamed() {
        assertEquals(
                new Baton(0, "", "baton: --scale has no effect on this export\n"),
                Baton.run("export s1-handover --scale 3 -o", folder.resolve("a.svg")));
    }

    @ParameterizedTest
    @CsvSource({
        "s1-handover, a.docx, cannot tell the format",
        "s1-handover --format svgg, a, svg",
        "s1-handover --scale 0, a.png, --scale",
        "s1-handover --scale 100, a.png, 200 million",
        "s1-handover --page a9, a.pdf, a4",
        "s1-handover --network, a.pdf, cannot show the network",
        "s1-handover --all-branches, a.csv, cannot show all branches",
        "s1-handover --all-branches --until preparation/4, a.svg, --until",
        "s1-handover --until preparation/99, a.svg, preparation/99",
        "s1-handover, missing/a.svg, no such folder",
        "s1-handover --all --format svg, a, takes no procedure",
        "--all, a, needs --format",
        "--mono, a.svg, name a procedure"
    })
    void aMistakeIsNamedAndNothingIsWritten(String arguments, String name, String message) {
        Baton.run("export " + arguments + " -o", folder.resolve(name)).assertRefused(message);
        assertEquals(0, folder.toFile().list().length);
    }
}
