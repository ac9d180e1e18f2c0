package org.baton.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** TS 23.401 5.5.2.2 and 5.5.2.5. */
class UtranToEutranTest {
    private static final String ID = "utran-to-eutran";

    static Stream<String> scenarios() {
        return InterRatFlow.scenarios().flatMap(it -> Stream.of(it, it + " direct-tunnel=yes"));
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void followsTheClause(String options) {
        InterRatFlow flow = new InterRatFlow(options, "source-sgsn", "target-mme");
        flow.add("2 source-rnc>source-sgsn Relocation Required");
        flow.forwardRelocationRequest();
        flow.createSession();
        flow.add("5 target-mme>target-enb Handover Request");
        if (flow.has("outcome=reject")) {
            flow.add("6 target-enb>target-mme Handover Failure");
            flow.rejectInCore();
            flow.add("9 source-sgsn>source-rnc Relocation Preparation Failure");
        } else {
            flow.add("5a target-enb>target-mme Handover Request Acknowledge");
            flow.acceptInCore();
            execute(flow);
        }
        assertEquals(flow.messages(), Play.of(ID, options).messages());
    }

    private static void execute(InterRatFlow flow) {
        if (!flow.has("outcome=cancel")) {
            flow.add("1 source-sgsn>source-rnc Relocation Command", "2 source-rnc>ue HO from UTRAN Command");
        }
        if (flow.has("outcome=success")) {
            flow.add("5 ue>target-enb HO to E-UTRAN Complete", "6 target-enb>target-mme Handover Notify");
            flow.complete(7);
            flow.release("12", "source-sgsn", "source-rnc");
            flow.deleteSourceSession("12");
            flow.deleteForwarding("12", "12", "13", "13");
            return;
        }
        if (flow.has("outcome=return")) {
            flow.add("1 ue>source-rnc Handover from UTRAN Failure");
        }
        flow.add("2 source-rnc>source-sgsn Relocation Cancel");
        flow.cancelInCore("target-enb");
        flow.add("7 source-sgsn>source-rnc Relocation Cancel Acknowledge");
        if (flow.has("outcome=radio-lost")) {
            flow.add("7 source-rnc>source-sgsn Iu Release Request");
            flow.exchange(
                    flow.has("direct-tunnel=yes"), "7", "7", "source-sgsn", "source-sgw", "Release Access Bearers");
            flow.release("7", "source-sgsn", "source-rnc");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ':',
            textBlock =
                    """
            preparation/2: Cause, Target eNodeB Identifier, Source RNC Identifier, Source RNC to Target RNC Transparent Container
            preparation/3#1: IMSI, Target Identification, MM Context, PDN Connections, SGSN Tunnel Endpoint Identifier for Control Plane, SGSN Address for Control plane, Source to Target Transparent Container, RAN Cause, ISR Supported
            preparation/5: UE Identifier, S1AP Cause, KeNB, allowed AS Integrity Protection and Ciphering algorithm(s), KSI, NAS Integrity Protection and Ciphering algorithm(s), EPS Bearers to be setup list, Source to Target Transparent Container
            preparation/5a: Target to Source Transparent Container, EPS Bearers setup list, EPS Bearers failed to setup list
            preparation/7: Cause, List of Set Up RABs, EPS Bearers setup list, MME Tunnel Endpoint Identifier for Control Plane, RAN Cause, MME Address for control plane, Target to Source Transparent Container, Address(es) and TEID(s) for Data Forwarding, Serving GW change indication
            execution/1: Target RNC to Source RNC Transparent Container, RABs to be Released List, RABs Subject to Data Forwarding List
            execution/6: TAI+ECGI
            """)
    void messagesCarryTheIesOfTheClause(String step, String ies) {
        assertEquals(
                ies, String.join(", ", Play.of(ID, "bearers=partial isr=yes").ieNames(step)));
    }

    /** The three cases of step 1 of the execution. */
    @ParameterizedTest
    @CsvSource({
        "forwarding=direct, source-sgsn>source-rnc",
        "direct-tunnel=yes, source-rnc>source-sgw>target-sgw",
        "direct-tunnel=yes sgw-change=no, source-rnc>source-sgw",
        "direct-tunnel=no, source-sgsn>source-rnc>source-sgsn>source-sgw>target-sgw"
    })
    void forwardedPacketsWaitAtTheEnodeb(String options, String path) {
        Play play = Play.of(ID, options);
        assertEquals("pgw>source-sgw>" + path + ">target-enb>buffered", play.downlink("execution/2"));
        assertEquals("pgw>source-sgw>" + path + ">target-enb>ue", play.downlink("execution/5"));
    }

    @Test
    void aBearerExemptFromForwardingGetsNoTunnel() {
        Play play = Play.of(ID, "forwarding-not-possible=yes");
        assertEquals(
                "yes", play.ie("preparation/5", "EPS Bearers to be setup list", "6", "data-forwarding-not-possible"));
        assertEquals("", play.ie("execution/1", "RABs Subject to Data Forwarding List", "6"));
        assertFalse(play.ie("execution/1", "RABs Subject to Data Forwarding List", "5")
                .isEmpty());
    }

    @Test
    void theKeysComeFromCkAndIkUnlessANativeContextIsActivated() {
        assertEquals("KeNB(K'ASME(CK, IK))", Play.of(ID, "").holdsAtEnd("ue", "security", "kenb"));
        assertEquals(
                "native KASME",
                Play.of(ID, "area-change=no native-context=yes").holdsAtEnd("target-mme", "security", "kasme"));
    }

    @Test
    void theUeDropsARefusedBearerOnArrivalAndTheMmeReleasesIt() {
        Play play = Play.of(ID, "bearers=partial");
        assertFalse(play.holds("execution/4", "ue", "bearers", "6").isEmpty());
        assertEquals("", play.holds("execution/5#1", "ue", "bearers", "6"));
        assertEquals("drop", play.holds("execution/8#1", "target-sgw", "bearers", "6", "downlink", "action"));
        assertTrue(play.messages(1).contains("8.2 target-mme>target-sgw Delete Bearer Command"));
    }

    @Test
    void aLateBearerEndsIsrInTheUeAndForcesAnUpdate() {
        String update = "11.2 ue>target-enb TAU Request";
        Play play = Play.of(ID, "area-change=no late-bearer=yes");
        assertEquals("P-TMSI", play.holds("execution/4", "ue", "mm", "tin"));
        assertTrue(play.messages(1).contains(update));
        assertFalse(Play.of(ID, "area-change=no").messages(1).contains(update));
    }

    @Test
    void aRestrictedAreaLeavesOnlyTheEmergencyConnection() {
        Play play = Play.of(ID, "emergency=yes pdn-connections=2 restricted-area=yes");
        assertEquals("", play.holdsAtEnd("pgw", "pdns", "7"));
        assertEquals("pgw>target-sgw>target-enb>ue", play.downlinkAtEnd());
    }
}
