package org.baton.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void csvHasTheContractsColumns() {
        Baton run = Baton.run("run s1-handover --format csv");
        assertEquals(0, run.exit(), run.err());
        assertEquals(
                "scenario,seq,time_ms,depth,phase,step,kind,from,to,via,name,interface,ies,downlink,uplink",
                run.header());
        Map<String, String> start = run.row("seq", "0");
        assertEquals("start", start.get("kind"));
        assertEquals("pgw>source-sgw>source-enb>ue", start.get("downlink"));
        assertEquals("ue>source-enb>source-sgw>pgw", start.get("uplink"));
        Map<String, String> required = run.row("name", "Handover Required");
        assertEquals(
                List.of("1", "0", "preparation", "2", "message", "source-enb", "source-mme", "S1-MME"),
                Stream.of("scenario", "depth", "phase", "step", "kind", "from", "to", "interface")
                        .map(required::get)
                        .toList());
    }

    @Test
    void textIsAFlowWithASummary() {
        String text = Baton.run("run s1-handover").words();
        for (String part : List.of(
                "-- preparation --",
                "2 source-enb -> source-mme Handover Required S1-MME",
                "downlink: pgw > target-sgw > target-enb > ue",
                "Outcome success",
                "Left allocated nothing")) {
            assertTrue(text.contains(part), part + " is not in " + text);
        }
    }

    @Test
    void iesAndExplanationsAreThereWhenAskedFor() throws IOException {
        Path sketch = file(
                "p.baton",
                "baton 1\nprocedure p \"P\"\nnode a\nnode b\na -> b \"Grüße\" { \"Says why.\"; <Cause> = \"none\" }\n");
        assertTrue(
                Baton.run("run --ies --explanations", sketch).words().contains("a -> b Grüße Says why. Cause = none"));
        assertFalse(Baton.run("run", sketch).out().contains("Cause"));
        assertTrue(Baton.run("run --format json", sketch).words().contains("\"ies\": { \"Cause\": \"none\" }"));
    }

    @Test
    void aStallExitsWithOne() throws IOException {
        Path sketch =
                file("p.baton", "baton 1\nprocedure p \"P\"\nnode a\nnode b\n1 a -> b \"Ask\"\n2 b -> a \"Answer\"\n");
        Baton run = Baton.run("run --lose 1 --format csv", sketch);
        assertEquals(1, run.exit());
        assertEquals(List.of("start", "message", "stall"), run.column("kind"));
    }

    @Test
    void aFaultExitsWithOneAndIsNamed() throws IOException {
        Path sketch = file("p.baton", "baton 1\nprocedure p \"P\"\nnode a\n1 a \"Frees\" { release nothing }\n");
        Baton run = Baton.run("run --format csv", sketch);
        assertEquals(1, run.exit());
        assertTrue(run.err().contains("nothing"), run.err());
    }

    @Test
    void aMessageLostOnceIsSentAgain() {
        Baton run = Baton.run("run s1-handover --lose-once preparation/4 --format csv");
        assertEquals(0, run.exit());
        assertEquals(2, Collections.frequency(run.column("name"), "Create Session Request"));
    }

    @Test
    void aCancelFollowsItsStep() {
        Baton run = Baton.run("run s1-handover --cancel-after preparation/2 --format csv");
        assertEquals(
                List.of("Handover Required", "Handover Cancel", "Handover Cancel Acknowledge"),
                run.rows().stream()
                        .filter(row -> row.get("kind").equals("message"))
                        .map(row -> row.get("name"))
                        .toList());
    }

    private List<String> scenariosWith(String name, String table, String flags) throws IOException {
        Baton run = Baton.run("run s1-handover --format csv " + flags + "--scenarios", file("s.csv", table));
        assertEquals(0, run.exit(), run.err());
        return run.rows().stream()
                .filter(row -> row.get("name").equals(name))
                .map(row -> row.get("scenario"))
                .toList();
    }

    @Test
    void eachRowIsAScenarioAndAnEmptyCellTheDefault() throws IOException {
        String table = "Outcome;SGW change\r\nreject;\r\n;\r\n\r\n;no\r\n;\r\n;\r\n";
        assertEquals(List.of("1"), scenariosWith("Handover Failure", table, ""));
        assertEquals(List.of("1", "2"), scenariosWith("Create Session Request", table, ""));
        assertEquals(List.of("2", "3"), scenariosWith("Handover Notify", table, ""));
    }

    @Test
    void aRowBeatsTheNamedScenarioAndSetBeatsBoth() throws IOException {
        Path sketch = file(
                "p.baton",
                """
                baton 1
                procedure p "P"
                node n
                option a = default | named | row | set
                option b = default | named | row | set
                option c = default | named | row | set
                scenario all "All" with a = named, b = named, c = named
                1 n "Acts"
                """);
        Baton run =
                Baton.run("run --scenario all --set c=set", sketch, "--scenarios", file("s.csv", "a,b,c\n,row,row\n"));
        assertTrue(run.out().contains("Scenario 1: a=named b=row c=set"), run.toString());
    }

    @Test
    void aNamedScenarioKeepsItsCancelUntilAnotherOutcomeIsSet() throws IOException {
        Path sketch = file(
                "p.baton",
                """
                baton 1
                procedure p "P"
                node n
                flow option outcome = success | cancel
                scenario early "Early" with cancel after "1"
                scenario stale "Stale" with lose "7"
                cancel window opens
                1 n "Begins"
                2 n "Goes on"
                cancel window closes
                on cancel { 3 n "Gives up" }
                """);
        String cancelled = Baton.run("run --scenario early", sketch).out();

        assertTrue(cancelled.contains("Gives up") && !cancelled.contains("Goes on"), cancelled);
        assertTrue(Baton.run("run --scenario early --set outcome=success", sketch)
                .out()
                .contains("Goes on"));
        assertTrue(Baton.run("describe", sketch).out().contains("Early (cancel after 1)"));
        String refusal = Baton.run("export", sketch, "-o", sketch.resolveSibling("p.html"))
                .err();
        assertTrue(refusal.contains("p.baton:6:10") && refusal.contains("scenario stale cannot be played"), refusal);
    }

    @Test
    void aMistakeInTheTableNamesItsRowAndPrintsNothing() throws IOException {
        Baton.run("run s1-handover --scenarios", file("s.csv", "outcome\nreject\nrejet\n"))
                .assertRefused("s.csv: row 3: unknown value");
        Baton.run("run s1-handover --scenarios", file("s.csv", "outcome,sgw-chang\nreject,no\n"))
                .assertRefused("did you mean 'sgw-change'?");
        Baton.run("run s1-handover --scenarios", file("s.csv", "outcome\n")).assertRefused("no scenario");
    }
}
