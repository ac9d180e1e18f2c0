package org.baton.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TS 23.401 D.3.3, and its reject of 5.5.2.1.4. */
class MmeToGnSgsnTest {
    private static final String ID = "mme-to-gn-sgsn";
    private static final String REQUEST =
            """
            2 source-enb>source-mme Handover Required
            3 source-mme>target-sgsn Forward Relocation Request
            4 target-sgsn>target-rnc Relocation Request
            """;
    private static final String SUCCESS = REQUEST
            + """
            4 target-rnc>target-sgsn Relocation Request Acknowledge
            5 target-sgsn>source-mme Forward Relocation Response
            6 source-mme>source-sgw Create Indirect Data Forwarding Tunnel Request
            7 source-sgw>source-mme Create Indirect Data Forwarding Tunnel Response
            8 source-mme>source-enb Handover Command
            10 source-enb>ue HO from E-UTRAN Command
            12 target-rnc>target-sgsn Relocation Detect
            13 ue>target-rnc Handover to UTRAN Complete
            14 target-rnc>target-sgsn Relocation Complete
            15 target-sgsn>source-mme Forward Relocation Complete
            15 source-mme>target-sgsn Forward Relocation Complete Acknowledge
            16 target-sgsn>pgw Update PDP Context Request
            16 pgw>target-sgsn Update PDP Context Response
            16 target-sgsn>pgw Update PDP Context Request
            16 pgw>target-sgsn Update PDP Context Response
            18 source-mme>source-sgw Delete Session Request
            18a source-sgw>source-mme Delete Session Response
            18a source-mme>source-sgw Delete Indirect Data Forwarding Tunnel Request
            18a source-sgw>source-mme Delete Indirect Data Forwarding Tunnel Response
            18b source-mme>source-enb UE Context Release Command
            18b source-enb>source-mme UE Context Release Complete
            """;

    @Test
    void followsTheClause() {
        assertEquals(SUCCESS.lines().toList(), Play.of(ID, "").messages());
        assertEquals(SUCCESS.lines().toList(), Play.of(ID, "direct-tunnel=yes").messages());
    }

    @Test
    void directForwardingNeedsNoTunnelInTheGateway() {
        assertEquals(
                SUCCESS.lines().filter(it -> !it.contains("Indirect")).toList(),
                Play.of(ID, "forwarding=direct").messages());
    }

    @Test
    void aRejectHasNoServingGatewayToClear() {
        String reject =
                """
                6 target-rnc>target-sgsn Relocation Failure
                8 target-sgsn>source-mme Forward Relocation Response
                9 source-mme>source-enb Handover Preparation Failure
                """;
        assertEquals(
                (REQUEST + reject).lines().toList(),
                Play.of(ID, "outcome=reject").messages());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ':',
            textBlock =
                    """
            preparation/2: S1AP Cause, Target RNC Identifier, Source eNodeB Identifier, Source to Target Transparent Container
            preparation/3#1: IMSI, Tunnel Endpoint Identifier Signalling, MM Context, PDP Context, Target Identification, RAN Transparent Container, RANAP Cause, GCSI
            preparation/5: Cause, RAN Transparent Container, RANAP Cause, Target-RNC Information
            preparation/7: Cause, Serving GW DL TEID(s)
            execution/8: Target to Source Transparent Container, Bearers Subject to Data Forwarding List, S1AP Cause
            execution/16#1: New SGSN Address, SGSN Tunnel Endpoint Identifier, QoS Negotiated, Serving network identity, CGI/SAI, User CSG Information, RAT type, MS Info Change Reporting support indication, NRSN, DTI
            execution/16#2: GGSN Tunnel Endpoint Identifier, Prohibit Payload Compression, APN Restriction, MS Info Change Reporting Action, BCM, Charging Id
            """)
    void messagesCarryTheIesOfTheClause(String step, String ies) {
        assertEquals(
                ies, String.join(", ", Play.of(ID, "direct-tunnel=yes csg=yes").ieNames(step)));
    }

    @Test
    void theMmePassesForAnSgsnAndThePdnGatewayForAGgsn() {
        Play play = Play.of(ID, "");
        String request = "preparation/3#1";
        assertEquals("GTPv1-C", play.row(request).route().protocol());
        assertEquals(
                play.holds(request, "pgw", "bearers", "5", "uplink", "in"),
                play.ie(request, "PDP Context", "5", "pgw-uplink"));
        assertEquals("background", play.ie(request, "PDP Context", "5", "qos", "traffic-class"));
        assertEquals("conversational", play.ie(request, "PDP Context", "6", "qos", "traffic-class"));
        assertEquals("CK'(KASME(CK, IK))", play.holdsAtEnd("target-rnc", "security", "ck"));
    }

    @ParameterizedTest
    @CsvSource({
        "'', pgw>source-sgw>source-enb>source-sgw>target-rnc>buffered, pgw>target-sgsn>target-rnc>ue",
        "forwarding=direct direct-tunnel=yes, pgw>source-sgw>source-enb>target-rnc>buffered, pgw>target-rnc>ue",
        "forwarding-gateway=unsupported, pgw>source-sgw>source-enb>dropped, pgw>target-sgsn>target-rnc>ue",
        "direct-tunnel=yes camel=yes, pgw>source-sgw>source-enb>source-sgw>target-rnc>buffered, pgw>target-sgsn>target-rnc>ue"
    })
    void theDownlinkMoves(String options, String during, String after) {
        Play play = Play.of(ID, options);
        assertEquals(during, play.downlink("execution/10"));
        assertEquals(after, play.downlinkAtEnd());
    }

    @Test
    void theUeEndsWithAlgorithmsOfUtran() {
        Play play = Play.of(ID, "");
        assertTrue(play.ie("preparation/3#1", "MM Context", "mm", "capability").contains("UEA"));
        assertEquals("UEA2 UIA2", play.holdsAtEnd("ue", "security", "algorithms"));
        assertEquals("UEA2 UIA2", play.holdsAtEnd("target-rnc", "security", "algorithms"));
    }

    @Test
    void onlyTheNewSgsnCallsCamel() {
        Play play = Play.of(ID, "camel=yes");
        assertEquals("not set", play.ie("preparation/3#1", "GCSI"));
        assertEquals(
                List.of(
                        "CAMEL_GPRS_Routeing_Area_Update_Session",
                        "CAMEL_PS_Notification",
                        "CAMEL_GPRS_Routeing_Area_Update_Context",
                        "CAMEL_GPRS_Routeing_Area_Update_Context"),
                play.trace().rows().stream()
                        .map(row -> row.name())
                        .filter(name -> name.startsWith("CAMEL"))
                        .toList());
    }

    @Test
    void aContextWithNoBitRateGetsNoRab() {
        assertEquals("", Play.of(ID, "zero-bit-rate=yes").ie("preparation/4#1", "RABs To Be Setup", "6"));
    }

    @Test
    void aBearerNewerThanIsrForcesTheUpdate() {
        String update = "17.1 ue>target-sgsn Routeing Area Update Request";
        assertFalse(Play.of(ID, "isr=yes area-change=no").messages(1).contains(update));
        assertTrue(Play.of(ID, "isr=yes area-change=no late-bearer=yes")
                .messages(1)
                .contains(update));
    }

    @Test
    void underIsrTheGatewayClearsTheOtherNode() {
        assertTrue(Play.of(ID, "isr=yes").messages().contains("18 source-sgw>source-sgsn Delete Bearer Request"));
    }

    @Test
    void aRestrictedAreaLeavesOnlyTheEmergencyConnection() {
        Play play = Play.of(ID, "emergency=yes pdn-connections=2 restricted-area=yes");
        assertEquals("sos", play.holdsAtEnd("pgw", "pdns", "5", "apn"));
        assertEquals("", play.holdsAtEnd("pgw", "pdns", "7"));
    }
}
