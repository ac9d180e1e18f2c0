package org.baton.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TS 23.401 D.3.4, and its reject of 5.5.2.2.4. */
class GnSgsnToMmeTest {
    private static final String ID = "gn-sgsn-to-mme";
    private static final String REQUEST =
            """
            2 source-rnc>source-sgsn Relocation Required
            3 source-sgsn>target-mme Forward Relocation Request
            4 target-mme>target-sgw Create Session Request
            5 target-sgw>target-mme Create Session Response
            6 target-mme>target-enb Handover Request
            """;
    private static final String COMMAND = REQUEST
            + """
            7 target-enb>target-mme Handover Request Acknowledge
            8 target-mme>target-sgw Create Indirect Data Forwarding Tunnel Request
            9 target-sgw>target-mme Create Indirect Data Forwarding Tunnel Response
            10 target-mme>source-sgsn Forward Relocation Response
            11 source-sgsn>source-rnc Relocation Command
            13 source-rnc>ue HO from UTRAN Command
            """;
    private static final String ARRIVAL =
            """
            13 ue>target-enb HO to E-UTRAN Complete
            15 target-enb>target-mme Handover Notify
            16 target-mme>source-sgsn Forward Relocation Complete
            16 source-sgsn>target-mme Forward Relocation Complete Acknowledge
            17 target-mme>target-sgw Modify Bearer Request
            18 target-sgw>pgw Modify Bearer Request
            18 pgw>target-sgw Modify Bearer Response
            19 target-sgw>target-mme Modify Bearer Response
            20 source-sgsn>source-rnc Iu Release Command
            20 source-rnc>source-sgsn Iu Release Complete
            23 target-mme>target-sgw Delete Indirect Data Forwarding Tunnel Request
            23 target-sgw>target-mme Delete Indirect Data Forwarding Tunnel Response
            """;

    @Test
    void followsTheClause() {
        assertMessages(COMMAND + ARRIVAL, "");
        assertMessages(COMMAND + ARRIVAL, "direct-tunnel=yes");
        assertMessages((COMMAND + ARRIVAL).replaceAll(".*Indirect.*\n", ""), "forwarding=direct");
    }

    @Test
    void theMmeAcknowledgesSrnsContextsAndPassesNoneOn() {
        String contexts =
                """
                14 source-rnc>source-sgsn Forward SRNS Context
                14 source-sgsn>target-mme Forward SRNS Context
                14 target-mme>source-sgsn Forward SRNS Context Acknowledge
                """;
        assertMessages(COMMAND + contexts + ARRIVAL, "srns-contexts=yes");
    }

    @Test
    void aRejectClearsTheServingGateway() {
        String reject =
                """
                6 target-enb>target-mme Handover Failure
                7 target-mme>target-sgw Delete Session Request
                7 target-sgw>target-mme Delete Session Response
                8 target-mme>source-sgsn Forward Relocation Response
                9 source-sgsn>source-rnc Relocation Preparation Failure
                """;
        assertMessages(REQUEST + reject, "outcome=reject");
    }

    @Test
    void aUeThatHasLostItsKeysAttaches() {
        assertMessages(COMMAND + "13 ue>target-mme Attach Request", "outcome=security-context-lost");
        assertEquals("", Play.of(ID, "outcome=security-context-lost").holdsAtEnd("pgw", "pdns"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ':',
            textBlock =
                    """
            preparation/2: Relocation Type, Cause, Source ID, Target ID, Source RNC To Target RNC Transparent Container
            preparation/3#1: IMSI, Tunnel Endpoint Identifier Signalling, MM Context, PDP Context, Target Identification, RAN Transparent Container, RANAP Cause, GCSI
            preparation/4: Bearer Contexts, APN-AMBR
            preparation/7: Target to Source Transparent Container, EPS Bearers setup list, EPS Bearers failed to setup list, Cause
            preparation/10: Cause, RAN Transparent Container, RANAP Cause, Target-RNC Information
            execution/11: Target RNC To Source RNC Transparent Container, RABs To Be Released, RABs Subject To Data Forwarding
            execution/17#1: Cause, Tunnel Endpoint Identifier Control Plane, MME Address for Control plane, eNodeB Address(es) and TEID(s) for User Traffic, RAT type, APN-AMBR
            execution/18#2: Default bearer id, APN Restriction
            execution/19#1: Cause, Tunnel Endpoint Identifier Control Plane, Serving GW Address for Control Plane, Default bearer id, APN Restriction
            """)
    void messagesCarryTheIesOfTheClause(String step, String ies) {
        assertEquals(ies, String.join(", ", Play.of(ID, "bearers=partial").ieNames(step)));
    }

    @ParameterizedTest
    @CsvSource({
        "'', pgw>source-sgsn>source-rnc>target-sgw>target-enb>buffered",
        "forwarding=direct direct-tunnel=yes, pgw>source-rnc>target-enb>buffered",
        "forwarding-gateway=unsupported, pgw>source-sgsn>source-rnc>dropped"
    })
    void theDownlinkMoves(String options, String during) {
        Play play = Play.of(ID, options);
        assertEquals(during, play.downlink("execution/13#1"));
        assertEquals("pgw>target-sgw>target-enb>ue", play.downlinkAtEnd());
    }

    @Test
    void theRncKeepsDeliveringWhileItForwards() {
        assertEquals("pgw>source-sgsn>source-rnc>ue", Play.of(ID, "").downlink("execution/12"));
    }

    @Test
    void theMmeMapsKeysAndQos() {
        Play play = Play.of(ID, "pre-rel8=yes");
        assertEquals("KeNB(K'ASME(CK, IK))", play.ie("preparation/6", "KeNB"));
        assertEquals(
                play.ie("preparation/3#1", "PDP Context", "5", "qos", "mbr"), play.ie("preparation/4", "APN-AMBR"));
        assertEquals("2", play.holdsAtEnd("target-enb", "bearers", "6", "qos", "qci"));
        assertEquals("EEA1-2 EIA1-2", play.holds("preparation/3", "target-mme", "mm", "capability"));
        assertEquals(play.holdsAtEnd("target-enb", "config", "id"), play.holdsAtEnd("target-mme", "ran", "enb"));
    }

    @Test
    void theSgsnPassesOnNoApnAmbr() {
        Play play = Play.of(ID, "");
        assertEquals("", play.ie("preparation/3#1", "PDP Context", "5", "connection", "ambr"));
        assertEquals("50 Mbit/s", play.ie("preparation/4", "APN-AMBR"));
    }

    @Test
    void theMmeEndsUpKnowingTheUesEpsAlgorithms() {
        assertTrue(Play.of(ID, "pre-rel8=yes")
                .holdsAtEnd("target-mme", "mm", "capability")
                .contains("EEA0-2 EIA0-2"));
    }

    @Test
    void aRefusedConnectionDoesNotCountForTheApnRestriction() {
        Play play = Play.of(ID, "pdn-connections=2 pdn-refused=yes");
        assertEquals("0", play.holdsAtEnd("target-mme", "mm", "maximum-apn-restriction"));
    }

    @Test
    void theSubscribedAmbrReplacesTheMappedOne() {
        String command = "22.1 target-mme>target-sgw Modify Bearer Command";
        assertFalse(Play.of(ID, "").messages(1).contains(command));
        Play play = Play.of(ID, "ambr-change=yes");
        assertTrue(play.messages(1).contains(command));
        assertEquals("50 Mbit/s", play.holds("preparation/7", "target-enb", "radio", "ambr"));
        assertEquals("80 Mbit/s", play.holdsAtEnd("target-enb", "radio", "ambr"));
        assertEquals("80 Mbit/s", play.holdsAtEnd("pgw", "pdns", "5", "ambr"));
    }

    @Test
    void aGbrBearerWithNoBitRateIsNotAskedForAndIsReleased() {
        Play play = Play.of(ID, "zero-bit-rate=yes");
        assertEquals("", play.ie("preparation/6", "EPS Bearers to be setup list", "bearers", "6"));
        assertEquals("", play.holdsAtEnd("pgw", "bearers", "6"));
    }

    @Test
    void onlyTheOldSgsnCallsCamel() {
        Play play = Play.of(ID, "camel=yes");
        assertEquals("set", play.ie("preparation/3#1", "GCSI"));
        assertEquals(
                List.of(
                        "CAMEL_GPRS_PDP_Context_Disconnection",
                        "CAMEL_GPRS_PDP_Context_Disconnection",
                        "CAMEL_GPRS_Detach",
                        "CAMEL_PS_Notification"),
                play.trace().rows().stream()
                        .map(row -> row.name())
                        .filter(name -> name.startsWith("CAMEL"))
                        .toList());
    }

    private static void assertMessages(String expected, String options) {
        assertEquals(expected.lines().toList(), Play.of(ID, options).messages());
    }
}
