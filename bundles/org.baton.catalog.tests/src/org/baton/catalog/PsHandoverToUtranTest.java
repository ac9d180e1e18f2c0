package org.baton.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TS 43.129 5.2.2.1, with the execution that 4.2.3 outlines. */
class PsHandoverToUtranTest {
    private static final String ID = "ps-handover-geran-to-utran";
    private static final String REQUEST =
            """
            2 source-bss>source-sgsn PS Handover Required
            3 source-sgsn>target-sgsn Forward Relocation Request
            4 target-sgsn>target-rnc Relocation Request
            """;

    @ParameterizedTest
    @CsvSource({"no, Handover to UTRAN Complete", "yes, Radio Bearer Reconfiguration Complete"})
    void succeeds(String geranIuMode, String complete) {
        assertEquals(
                (REQUEST
                                + """
                5 target-rnc>target-sgsn Relocation Request Acknowledge
                6 target-sgsn>source-sgsn Forward Relocation Response
                1 source-sgsn>source-bss PS Handover Required Acknowledge
                2 source-bss>ue PS Handover Command
                4 target-rnc>target-sgsn Relocation Detect
                5 ue>target-rnc %s
                6 target-rnc>target-sgsn Relocation Complete
                7 target-sgsn>source-sgsn Forward Relocation Complete
                7 source-sgsn>target-sgsn Forward Relocation Complete Acknowledge
                8 target-sgsn>ggsn Update PDP Context Request
                8a ggsn>target-sgsn Update PDP Context Response
                8 target-sgsn>ggsn Update PDP Context Request
                8a ggsn>target-sgsn Update PDP Context Response
                10 source-sgsn>source-bss Delete BSS PFC Request
                10 source-bss>source-sgsn Delete BSS PFC Acknowledge
                """)
                        .formatted(complete)
                        .lines()
                        .toList(),
                Play.of(ID, "geran-iu-mode=" + geranIuMode).messages());
    }

    @Test
    void isRefused() {
        assertEquals(
                (REQUEST
                                + """
                5 target-rnc>target-sgsn Relocation Failure
                6 target-sgsn>source-sgsn Forward Relocation Response
                7 source-sgsn>source-bss PS Handover Required Negative Acknowledge
                """)
                        .lines()
                        .toList(),
                Play.of(ID, "outcome=reject").messages());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ':',
            textBlock =
                    """
            2: TLLI, Source Cell Identifier, Target ID, Source RNC to Target RNC Transparent Container
            3: IMSI, RANAP Cause, Target Identification, MM Context, PDP Context, Tunnel Endpoint Identifier Control Plane, SGSN Address for control plane, UTRAN Transparent Container, PDP Context Prioritisation
            4: Permanent NAS Identity, Cause, CN Domain Indicator, Integrity protection information, Encryption information, RABs to be setup list, Source RNC to Target RNC Transparent Container, Iu Signalling connection identifier, Global CN-ID, SNA Access Information, UESBI-Iu
            5: Target RNC to Source RNC Transparent Container, RABs setup list, RABs failed to setup list
            6: Cause, Tunnel Endpoint Identifier Control Plane, RANAP Cause, SGSN Address for control plane, UTRAN Transparent Container, RAB setup information
            """)
    void messagesCarryTheIesOfTheClause(String step, String ies) {
        assertEquals(ies, String.join(", ", Play.of(ID, "bearers=partial").ieNames("preparation/" + step)));
    }

    @Test
    void theRncGetsACauseOfRanap() {
        assertEquals("relocation desirable for radio reasons", Play.of(ID, "").ie("preparation/4", "Cause"));
    }

    @Test
    void noRabIsAskedForAContextWithoutABitRate() {
        Play play = Play.of(ID, "second-context=zero-bit-rate");
        assertEquals("", play.ie("preparation/4", "RABs to be setup list", "6"));
        assertEquals("5", play.holds("preparation/6", "target-sgsn", "bearers", "6", "pdn"));
    }

    @Test
    void theOldSgsnForwardsStraightToTheRnc() {
        Play play = Play.of(ID, "");
        assertEquals("ggsn>source-sgsn>source-bss>ue", play.downlink("execution/1"));
        assertEquals("ggsn>source-sgsn>target-rnc>buffered", play.downlink("execution/2"));
        assertEquals("ggsn>source-sgsn>target-rnc>ue", play.downlink("execution/5"));
        assertEquals("ue>target-rnc>target-sgsn>ggsn", play.uplink("execution/5"));
        assertEquals("ggsn>target-sgsn>target-rnc>ue", play.downlinkAtEnd());
        assertEquals("UTRAN", play.holdsAtEnd("ggsn", "session", "rat"));
    }
}
