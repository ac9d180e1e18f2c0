package org.baton.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StateCommandTest {
    private static final String IMSI = "001010123456789";

    @Test
    void theTargetGatewayGetsItsContextInStepFour() {
        assertFalse(Baton.run("state s1-handover --at preparation/3 --node target-sgw --format csv")
                .column("value")
                .contains(IMSI));
        Baton state = Baton.run("state s1-handover --at preparation/4 --node target-sgw --format csv");
        assertEquals("node,path,value,change,origin", state.header());
        assertEquals(Set.of("target-sgw"), Set.copyOf(state.column("node")));
        assertEquals("created", state.row("value", IMSI).get("change"));
        assertEquals("start", state.row("value", IMSI).get("origin"));
    }

    @Test
    void aMergedRoleShowsTheNodeThatPlaysIt() {
        Baton state = Baton.run("state s1-handover --set mme-change=no --at start --node target-mme --format csv");
        assertEquals(Set.of("source-mme"), Set.copyOf(state.column("node")));
    }

    @Test
    void changesAreMarked(@TempDir Path folder) throws IOException {
        Path sketch = Files.writeString(
                folder.resolve("p.baton"),
                """
                baton 1
                procedure p "P"
                node a
                start { a holds { create x = { kept = 1, swapped = 2, gone = 3 } } }
                1 a "Acts" { x.swapped = 4; x.fresh = 5; release x.gone }
                """);
        Baton csv = Baton.run("state --at 1 --format csv", sketch);
        assertTrue(
                csv.out()
                        .endsWith(
                                "a,x.kept,1,,start\na,x.swapped,4,changed,1\na,x.gone,3,deleted,start\na,x.fresh,5,created,1\n"),
                csv.toString());
        assertTrue(Baton.run("state --at 1", sketch)
                .words()
                .endsWith("x.kept 1 ~ x.swapped 4 from 1; was 2 - x.gone 3 + x.fresh 5 from 1 "));
    }
}
