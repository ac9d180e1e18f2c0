package org.baton.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TS 23.402 9.4. */
class EutranToHrpdIdleTest {
    private static final String ID = "eutran-to-hrpd-idle";
    private static final String ASK =
            """
            3 ue>hrpd-an HRPD Connection Request
            4 hrpd-an>hsgw A11 Registration Request
            """;
    private static final String FETCH =
            """
            4a hsgw>aaa PDN GW Identity Request
            4a aaa>hsgw PDN GW Identity Answer
            """;
    private static final String BIND =
            """
            5 hsgw>pgw Proxy Binding Update
            6 pgw>hsgw Proxy Binding Ack
            6a pgw>pcrf PCEF-Initiated IP-CAN Session Modification
            """;
    private static final String ASSIGN =
            """
            7 hsgw>hrpd-an A11 Registration Reply
            8 hrpd-an>ue HRPD Traffic Channel Assignment
            9 ue>hrpd-an HRPD Traffic Channel Complete
            """;

    @Test
    void followsTheClause() {
        assertMessages("", ASK + FETCH + BIND + ASSIGN);
        assertMessages("pdn-connections=2", ASK + FETCH + BIND + BIND + ASSIGN);
        assertMessages("back-to-dormant=yes", ASK + FETCH + BIND + ASSIGN + "10 ue>hrpd-an HRPD Connection Close");
        assertMessages("emergency=yes identity=no-uicc", ASK + BIND + ASSIGN);
    }

    private static void assertMessages(String options, String messages) {
        assertEquals(messages.lines().toList(), Play.of(ID, options).messages());
    }

    @Test
    void withoutAUiccTheRequestNamesTheGateway() {
        assertEquals(
                List.of("PDN GW identity"),
                Play.of(ID, "emergency=yes identity=no-uicc").ieNames("activation/4"));
        assertEquals(List.of(), Play.of(ID, "").ieNames("activation/4"));
    }

    @Test
    void thePathSwitchesBeforeTheUeHasAChannel() {
        Play play = Play.of(ID, "");
        assertEquals("pgw>source-sgw>buffered", play.downlink("start"));
        assertEquals("pgw>hsgw>hrpd-an>buffered", play.downlink("activation/6"));
        assertEquals("pgw>hsgw>hrpd-an>ue", play.downlink("activation/9"));
        assertEquals(
                "pgw>hsgw>hrpd-an>buffered", Play.of(ID, "back-to-dormant=yes").downlinkAtEnd());
    }

    @ParameterizedTest
    @CsvSource({"gtp, Delete Bearer Request", "pmip, Binding Revocation Indication"})
    void thePdnGwClearsEutran(String s5, String request) {
        Play play = Play.of(ID, "s5=" + s5);
        assertTrue(play.messages(1).contains("11.A.1 pgw>source-sgw " + request));
        assertEquals("", play.holdsAtEnd("source-sgw", "bearers"));
        assertEquals("EMM-DEREGISTERED", play.holdsAtEnd("source-mme", "mm", "state"));
    }
}
