package org.baton.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
    private static final String REJECT =
            """
            No.,Time,Source,Destination,Protocol,Info
            4,0.1,192.0.2.1,192.0.2.10,S1AP,HandoverRequired
            5,0.2,192.0.2.10,192.0.2.2,S1AP,HandoverRequest
            6,0.3,192.0.2.2,192.0.2.10,S1AP,HandoverFailure [RadioNetwork-cause=cell-not-available]
            9,0.4,192.0.2.10,192.0.2.1,S1AP,HandoverPreparationFailure
            """;

    @TempDir
    Path folder;

    private Baton check(String flags, String text) throws IOException {
        return Baton.run(("check " + flags).strip(), Files.writeString(folder.resolve("list.csv"), text));
    }

    @Test
    void aWellFormedRejectConformsWithItsCause() throws IOException {
        Baton result = check("--format csv", REJECT);
        assertEquals(0, result.exit(), result.toString());
        assertEquals("attempt,procedure,outcome,verdict,first_frame,last_frame,scenario,detail", result.header());
        assertTrue(result.out().contains("\n1,s1-handover,reject,conforms,4,9,"), result.out());
        Map<String, String> row = result.row("attempt", "1");
        assertTrue(row.get("detail").startsWith("cause cell-not-available (frame 6"), row.get("detail"));
        assertTrue(Baton.run("run s1-handover " + row.get("scenario")).out().contains("Handover Failure"));
    }

    @Test
    void anythingElseExitsWithOne() throws IOException {
        Baton cut = check("", REJECT.substring(0, REJECT.indexOf("9,0.4")));
        assertEquals(1, cut.exit());
        assertTrue(cut.words().contains("incomplete why still awaited: Handover Preparation Failure"), cut.out());

        Baton empty = check("--format json", "Source,Destination,Protocol,Info\na,b,TCP,SYN\n");
        assertEquals(1, empty.exit());
        assertEquals("[]", empty.words().replace(" ", ""));
        assertTrue(empty.err().contains("no handover attempt"), empty.err());
    }

    @Test
    void theUserMayNameTheProcedureAndTheNodes() throws IOException {
        assertEquals(
                List.of("deviates"),
                check("--format csv --procedure eutran-to-utran", REJECT).column("verdict"));
        assertEquals(
                List.of("deviates"),
                check("--format csv --node 192.0.2.1=target-enb", REJECT).column("verdict"));
        check("--node 192.0.2.1", REJECT).assertRefused("ADDRESS=NODE");
        check("--node 192.0.2.1=sorce-enb", REJECT).assertRefused("source-enb");
    }

    @Test
    void aForeignFileIsRefused() throws IOException {
        check("", "%PDF-1.7\n\0\0").assertRefused("Baton checks pcap, pcapng");
        Baton.run("check", folder.resolve("none.pcap")).assertRefused("none.pcap");
    }
}
