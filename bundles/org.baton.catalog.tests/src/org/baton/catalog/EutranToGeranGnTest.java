package org.baton.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.baton.lang.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** TS 23.401 D.3.7.2 and D.3.7.3. */
class EutranToGeranGnTest {
    private static final String ID = "eutran-to-geran-gn";
    private static final String SWITCH =
            """
            2 source-enb>source-mme Handover Required
            3 source-mme>target-sgsn Forward Relocation Request
            4 target-sgsn>target-bss PS Handover Request
            7 target-bss>target-sgsn PS Handover Request Acknowledge
            8 target-sgsn>source-mme Forward Relocation Response
            9 source-mme>source-sgw Create Indirect Data Forwarding Tunnel Request
            9a source-sgw>source-mme Create Indirect Data Forwarding Tunnel Response
            1 source-mme>source-enb Handover Command
            2 source-enb>ue HO from E-UTRAN Command
            4 ue>target-bss PS Handover Access
            4 target-bss>ue Packet Physical Information
            5 ue>target-bss XID Response
            6 target-bss>target-sgsn PS Handover Complete
            7 target-bss>target-sgsn XID Response
            8 target-sgsn>source-mme Forward Relocation Complete
            8 source-mme>target-sgsn Forward Relocation Complete Acknowledge
            9 target-sgsn>pgw Update PDP Context Request
            11 pgw>target-sgsn Update PDP Context Response
            9 target-sgsn>pgw Update PDP Context Request
            11 pgw>target-sgsn Update PDP Context Response
            """;
    private static final String RELEASE =
            """
            14 source-mme>source-enb UE Context Release Command
            14 source-enb>source-mme UE Context Release Complete
            14 source-mme>source-sgw Delete Session Request
            14 source-sgw>source-mme Delete Session Response
            14 source-mme>source-sgw Delete Indirect Data Forwarding Tunnel Request
            14 source-sgw>source-mme Delete Indirect Data Forwarding Tunnel Response
            """;

    @Test
    void followsTheClauses() {
        assertMessages(SWITCH + RELEASE, "");
        assertMessages((SWITCH + RELEASE).replaceAll(".*Indirect.*\n", ""), "forwarding=direct");
    }

    @Test
    void aResetIsFollowedByNegotiationAndAnAcknowledgedLinkIsReopened() {
        String links =
                """
                12 target-sgsn>ue XID Command
                12 ue>target-sgsn XID Response
                12a target-sgsn>ue SABM
                12a ue>target-sgsn UA
                """;
        assertMessages(SWITCH + links + RELEASE, "xid-reset=yes llc-abm=yes");
    }

    @Test
    void theSgsnRefusesContextsWithoutPfis() {
        assertMessages(
                """
                2 source-enb>source-mme Handover Required
                3 source-mme>target-sgsn Forward Relocation Request
                3 target-sgsn>source-mme Forward Relocation Response
                3 source-mme>source-enb Handover Preparation Failure
                """,
                "outcome=no-valid-pfi");
    }

    @Test
    void theMmeRefusesIfNoBearerCanBeSupported() {
        assertMessages(
                """
                2 source-enb>source-mme Handover Required
                3 source-mme>source-enb Handover Preparation Failure
                """,
                "outcome=no-supported-bearer");
    }

    @Test
    void anEmergencyBearerBarsTheHandover() {
        BadInputException refusal = assertThrows(BadInputException.class, () -> Play.of(ID, "emergency=yes"));
        assertTrue(String.valueOf(refusal.getMessage()).contains("emergency bearer"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ':',
            textBlock =
                    """
            preparation/2: Cause, Target System Identifier, Source BSS to Target BSS Transparent Container
            preparation/3#1: IMSI, Tunnel Endpoint Identifier Control Plane, RANAP Cause, Target Cell Identifier, MM Context, PDP Contexts, Packet Flow ID, SNDCP XID parameters, LLC XID parameters, PDP Context Prioritisation, Source BSS to Target BSS Transparent Container, Source RNC Id, SGSN Address for control plane
            preparation/8: Cause, List of Set Up PFCs, Target BSS to Source BSS Transparent Container, Tunnel Endpoint Identifier Control Plane, SGSN Address for User Traffic, Tunnel Endpoint Identifier Data II
            preparation/9: Cause, SGSN Address(es) and TEID(s) for Data Forwarding
            execution/9#1: New SGSN Address, TEID, QoS Negotiated
            execution/11#1: TEID, Charging Id
            """)
    void messagesCarryTheIesOfTheClauses(String step, String ies) {
        assertEquals(ies, String.join(", ", Play.of(ID, "").ieNames(step)));
    }

    @ParameterizedTest
    @CsvSource({
        "'', pgw>source-sgw>source-enb>source-sgw>target-sgsn>target-bss>buffered",
        "forwarding-gateway=other, pgw>source-sgw>source-enb>forwarding-sgw>target-sgsn>target-bss>buffered",
        "forwarding-gateway=unsupported, pgw>source-sgw>source-enb>dropped",
        "forwarding=direct, pgw>source-sgw>source-enb>target-sgsn>target-bss>buffered"
    })
    void forwardedPacketsPassThroughTheSgsn(String options, String during) {
        Play play = Play.of(ID, options);
        assertEquals(during, play.downlink("execution/2"));
        assertEquals("pgw>target-sgsn>target-bss>ue", play.downlinkAtEnd());
    }

    @ParameterizedTest
    @ValueSource(strings = {"dedicated-flow=no-pfi", "dedicated-flow=unsupported-sapi", "zero-bit-rate=yes"})
    void aContextThatCanHaveNoFlowIsKeptUntilAfterTheUpdate(String options) {
        Play play = Play.of(ID, options);
        assertEquals("", play.ie("preparation/4", "PFCs To Be Set Up List", "6"));
        assertEquals("TI-6", play.holds("execution/11", "target-sgsn", "bearers", "6", "ti"));
        assertEquals("", play.holdsAtEnd("target-sgsn", "bearers", "6"));
    }

    @Test
    void theMmeReleasesABearerThatItLeftOut() {
        Play play = Play.of(ID, "non-transferred-bearers=yes");
        assertEquals("", play.ie("preparation/3#1", "PDP Contexts", "6"));
        assertTrue(play.messages(1).contains("8.2 source-mme>source-sgw Delete Bearer Command"));
        assertEquals("TI-6", play.holds("execution/11", "ue", "bearers", "6", "ti"));
        assertEquals("active", play.ie("execution/13.17", "PDP Context Status", "5", "state"));
        assertEquals("", play.ie("execution/13.17", "PDP Context Status", "6"));
        assertEquals("", play.holdsAtEnd("ue", "bearers", "6"));
    }

    private static void assertMessages(String expected, String options) {
        assertEquals(expected.lines().toList(), Play.of(ID, options).messages());
    }
}
