package org.baton.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CatalogueCommandsTest {
    @Test
    void listCitesEachClause() {
        Baton list = Baton.run("list --format csv");
        assertEquals("id,title,spec,clause,edition", list.header());
        assertEquals("TS 23.401", list.row("id", "s1-handover").get("spec"));
        assertTrue(list.row("id", "s1-handover").get("clause").startsWith("5.5.1.2"));
    }

    @Test
    void everyListedProcedureIsDescribedAndPlays() {
        for (String id : Baton.run("list --format csv").column("id")) {
            assertTrue(Baton.run("describe", id).out().startsWith(id + ": "), id);
            assertEquals(0, Baton.run("run", id).exit(), id);
        }
    }

    @Test
    void describeShowsAllThatTheModelSays(@TempDir Path folder) throws IOException {
        Path sketch = Files.writeString(
                folder.resolve("p.baton"),
                """
                baton 1
                procedure p "Ping"
                node a "Asker"
                node b
                option loud "How it asks" = no | yes "It shouts"
                setting word "What it says" = "hello"
                scenario shout "Shouting" with loud = yes
                omit "The weather."
                phase talk {
                  1 a -> b "Ask" { note "The text says b." }
                  2 b -> a "Answer" { inferred "It is polite." }
                  if loud { 3 a "Shouts" }
                }
                """);
        String text = Baton.run("describe", sketch).words();
        for (String part : List.of(
                "loud no | yes How it asks yes: It shouts",
                "shout Shouting (loud=yes)",
                "word hello What it says",
                "a Asker",
                "talk/1 a -> b Ask",
                "if loud: talk/3 a Shouts",
                "talk/2: It is polite.",
                "talk/1: The text says b.",
                "Not modelled - The weather.")) {
            assertTrue(text.contains(part), part + " is not in " + text);
        }
    }
}
