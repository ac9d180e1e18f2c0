package org.baton.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.baton.engine.Scenario;
import org.baton.engine.trace.StepRef;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TS 23.401 D.3.8.2 and D.3.8.3. */
class GeranToEutranGnTest {
    private static final String ID = "geran-to-eutran-gn";
    private static final String COMMAND =
            """
            2 source-bss>source-sgsn PS Handover Required
            3 source-sgsn>target-mme Forward Relocation Request
            4 target-mme>target-sgw Create Session Request
            4a target-sgw>target-mme Create Session Response
            5 target-mme>target-enb Handover Request
            5a target-enb>target-mme Handover Request Acknowledge
            6 target-mme>target-sgw Create Indirect Data Forwarding Tunnel Request
            6a target-sgw>target-mme Create Indirect Data Forwarding Tunnel Response
            7 target-mme>source-sgsn Forward Relocation Response
            1 source-sgsn>source-bss PS Handover Required Acknowledge
            2 source-bss>ue PS Handover Command
            """;
    private static final String ARRIVAL =
            """
            5 ue>target-enb HO to E-UTRAN Complete
            6 target-enb>target-mme Handover Notify
            7 target-mme>source-sgsn Forward Relocation Complete
            7 source-sgsn>target-mme Forward Relocation Complete Acknowledge
            8 target-mme>target-sgw Modify Bearer Request
            9 target-sgw>pgw Modify Bearer Request
            9a pgw>target-sgw Modify Bearer Response
            10 target-sgw>target-mme Modify Bearer Response
            11 source-sgsn>source-bss Delete BSS PFC Request
            11 source-bss>source-sgsn Delete BSS PFC Acknowledge
            13 target-mme>target-sgw Delete Indirect Data Forwarding Tunnel Request
            13 target-sgw>target-mme Delete Indirect Data Forwarding Tunnel Response
            """;

    @Test
    void followsTheClauses() {
        assertMessages(COMMAND + ARRIVAL, "");
        assertMessages((COMMAND + ARRIVAL).replaceAll(".*Indirect.*\n", ""), "forwarding=direct");
    }

    @Test
    void theMmeAcknowledgesSrnsContextsAndPassesNoneOn() {
        String contexts =
                """
                3 source-sgsn>target-mme Forward SRNS Context
                3 target-mme>source-sgsn Forward SRNS Context Acknowledge
                """;
        assertMessages(COMMAND + contexts + ARRIVAL, "srns-contexts=yes");
    }

    @Test
    void overPmipABindingReplacesSteps9And9a() {
        assertMessages(COMMAND + ARRIVAL.replaceAll("9a? .*\n", ""), "s5=pmip");
        Play play = Play.of(ID, "s5=pmip");
        assertTrue(play.messages(1).contains("A.3 target-sgw>pgw Proxy Binding Update"));
        assertTrue(
                play.holdsAtEnd("target-sgw", "bearers", "5", "uplink", "out").contains("GRE"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ':',
            textBlock =
                    """
            preparation/2: TLLI, Cause, Source Cell Identifier, Target eNodeB Identifier, Source to Target Transparent Container, Active PFCs list
            preparation/3#1: IMSI, Target Identification, MM Context, PDP Context, SGSN Tunnel Endpoint Identifier for Control Plane, SGSN Address for control plane, Source to Target Transparent Container, Packet Flow ID, SNDCP XID parameters, LLC XID parameters
            preparation/5: UE Identifier, S1AP Cause, Integrity protection information, Encryption information, EPS Bearers to be setup list, Source to Target Transparent Container
            preparation/7: Cause, List of Set Up PFCs, MME Tunnel Endpoint Identifier for Control Plane, BSSGP Cause, MME Address for Control plane, Target to Source Transparent Container, Address(es) and TEID(s) for Data Forwarding
            execution/9a: Default bearer id, APN Restriction, Charging Id
            """)
    void messagesCarryTheIesOfTheClauses(String step, String ies) {
        assertEquals(ies, String.join(", ", Play.of(ID, "").ieNames(step)));
    }

    @ParameterizedTest
    @CsvSource({
        "'', pgw>source-sgsn>target-sgw>target-enb>buffered",
        "forwarding=direct, pgw>source-sgsn>target-enb>buffered",
        "forwarding-gateway=unsupported, pgw>source-sgsn>source-bss>dropped"
    })
    void itIsTheSgsnThatForwards(String options, String during) {
        Play play = Play.of(ID, options);
        assertEquals("pgw>source-sgsn>source-bss>ue", play.downlink("execution/1"));
        assertEquals(during, play.downlink("execution/2"));
        assertEquals("pgw>target-sgw>target-enb>ue", play.downlinkAtEnd());
    }

    @Test
    void aBearerThatIsNotToBeForwardedGetsNoEndpoint() {
        Play play = Play.of(ID, "dedicated-forwarding=no");
        assertEquals(
                "not possible",
                play.ie("preparation/5", "EPS Bearers to be setup list", "bearers", "6", "data-forwarding"));
        assertEquals("", play.ie("preparation/7", "Address(es) and TEID(s) for Data Forwarding", "6"));
    }

    @Test
    void theMmeLearnsTheApnRestrictionsFromThePdnGateway() {
        Play play = Play.of(ID, "pdn-connections=2");
        assertEquals("", play.holds("preparation/7", "target-mme", "pdns", "7", "apn-restriction"));
        assertEquals("1", play.holdsAtEnd("target-mme", "mm", "maximum-apn-restriction"));
    }

    @Test
    void theSubscribedAmbrReplacesTheMappedOne() {
        assertEquals("80 Mbit/s", Play.of(ID, "ambr-change=yes").holdsAtEnd("target-enb", "radio", "ambr"));
    }

    @Test
    void aPreparationThatTimesOutIsCancelledOverGn() {
        Play play = Play.of(ID, Scenario.DEFAULT.losing(StepRef.parse("preparation/7"), false));
        assertEquals("GTPv1-C", play.row("cancel/3").route().protocol());
        assertEquals("", play.holdsAtEnd("target-sgw", "forwarding-tunnels"));
        assertEquals("pgw>source-sgsn>source-bss>ue", play.downlinkAtEnd());
    }

    private static void assertMessages(String expected, String options) {
        assertEquals(expected.lines().toList(), Play.of(ID, options).messages());
    }
}
