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

class DiffCommandTest {
    @Test
    void equalRunsExitWithZero() {
        Baton diff = Baton.run("diff s1-handover --set outcome=reject --against s1-handover --format csv");
        assertEquals(new Baton(0, "change,step,against_step,name,ie,old,new\n", ""), diff);
    }

    @Test
    void keepingTheGatewayRemovesItsNewSession() {
        Baton diff = Baton.run("diff s1-handover --against s1-handover --against-set sgw-change=no --format csv");
        assertEquals(1, diff.exit());
        Map<String, String> row = diff.row("name", "Create Session Request");
        assertEquals(
                List.of("removed", "preparation/4", ""),
                Stream.of("change", "step", "against_step").map(row::get).toList());
    }

    @Test
    void aChangedValueHasItsIeAndBothValues() {
        String flags = "diff s1-handover --against s1-handover --against-set imsi=001019999999999";
        Map<String, String> row = Baton.run(flags + " --format csv").row("new", "001019999999999");
        assertEquals(List.of("changed", "001010123456789"), List.of(row.get("change"), row.get("old")));
        assertTrue(Baton.run(flags).words().contains(row.get("ie") + ": 001010123456789 => 001019999999999"));
    }

    @Test
    void anOptionThatTheOtherLacksIsNamed(@TempDir Path folder) throws IOException {
        Path sketch =
                Files.writeString(folder.resolve("p.baton"), "baton 1\nprocedure p \"P\"\nnode a\n1 a \"Acts\"\n");
        Baton diff = Baton.run("diff s1-handover --set forwarding=direct --against", sketch);
        assertEquals(1, diff.exit());
        assertTrue(diff.err().contains("has no forwarding"), diff.err());
    }
}
