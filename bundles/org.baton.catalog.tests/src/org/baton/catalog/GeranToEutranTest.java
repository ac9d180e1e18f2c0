package org.baton.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.baton.engine.trace.StepRef;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** TS 23.401 5.5.2.4 and 5.5.2.5. */
class GeranToEutranTest {
    private static final String ID = "geran-to-eutran";
    private static final String SOURCE_PATH = "pgw>source-sgw>source-sgsn>source-bss>ue";

    static Stream<String> scenarios() {
        return InterRatFlow.scenarios();
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void followsTheClause(String options) {
        InterRatFlow flow = new InterRatFlow(options, "source-sgsn", "target-mme");
        flow.add("2 source-bss>source-sgsn PS Handover Required");
        flow.forwardRelocationRequest();
        flow.createSession();
        flow.add("5 target-mme>target-enb Handover Request");
        if (flow.has("outcome=reject")) {
            flow.add("6 target-enb>target-mme Handover Failure");
            flow.rejectInCore();
            flow.add("9 source-sgsn>source-bss PS Handover Required Negative Acknowledge");
        } else {
            flow.add("5a target-enb>target-mme Handover Request Acknowledge");
            flow.acceptInCore();
            execute(flow);
        }
        assertEquals(flow.messages(), Play.of(ID, options).messages());
    }

    private static void execute(InterRatFlow flow) {
        if (!flow.has("outcome=cancel")) {
            flow.add(
                    "1 source-sgsn>source-bss PS Handover Required Acknowledge", "2 source-bss>ue PS Handover Command");
        }
        if (flow.has("outcome=success")) {
            flow.add("5 ue>target-enb HO to E-UTRAN Complete", "6 target-enb>target-mme Handover Notify");
            flow.complete(7);
            flow.release("11", "source-sgsn", "source-bss");
            flow.deleteSourceSession("13");
            flow.deleteForwarding("13", "13", "14", "14");
            return;
        }
        if (flow.has("outcome=return")) {
            flow.add("1 ue>source-bss Packet Cell Change Failure");
        }
        flow.add("2 source-bss>source-sgsn PS Handover Cancel");
        flow.cancelInCore("target-enb");
        if (flow.has("outcome=radio-lost")) {
            flow.release("7", "source-sgsn", "source-bss");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ':',
            textBlock =
                    """
            preparation/2: TLLI, Cause, Source Cell Identifier, Target eNodeB Identifier, Source BSS to Target RNC Transparent Container, active PFCs list
            preparation/3#1: IMSI, Target Identification, MM Context, PDN Connections, SGSN Tunnel Endpoint Identifier for Control Plane, SGSN Address for Control plane, Source to Target Transparent Container, RAN Cause, Packet Flow ID, SNDCP XID parameters, LLC XID parameters, ISR Supported
            preparation/5: UE Identifier, S1AP Cause, Integrity protection information, Encryption information, EPS Bearers to be setup list, Source to Target Transparent Container, Handover Restriction List
            preparation/5a: Target to Source Transparent Container, S1AP Cause, EPS Bearers setup list, EPS Bearers failed to setup list
            preparation/7: Cause, List of Set Up PFCs, MME Tunnel Endpoint Identifier for Control Plane, RAN Cause, MME Address for control plane, Target to Source Transparent Container, Address(es) and TEID(s) for Data Forwarding, Serving GW change indication
            execution/1: TLLI, List of Set Up PFCs, Target RNC to Source BSS Transparent Container, Cause
            """)
    void messagesCarryTheIesOfTheClause(String step, String ies) {
        assertEquals(
                ies,
                String.join(", ", Play.of(ID, "bearers=partial area-change=no").ieNames(step)));
    }

    @Test
    void anMmeWithoutTheSubscriptionSendsNoRestrictionList() {
        assertFalse(Play.of(ID, "").ieNames("preparation/5").contains("Handover Restriction List"));
    }

    @ParameterizedTest
    @CsvSource({"forwarding=direct, ''", "sgw-change=no, source-sgw>", "sgw-change=yes, source-sgw>target-sgw>"})
    void theSgsnDuplicatesUntilTheUeLeaves(String options, String gateways) {
        Play play = Play.of(ID, options);
        assertEquals(SOURCE_PATH, play.downlink("execution/1"));
        assertEquals("pgw>source-sgw>source-sgsn>" + gateways + "target-enb>buffered", play.downlink("execution/2"));
    }

    @Test
    void aSuspendedDownlinkGoesOnlyToTheTarget() {
        assertEquals(
                "pgw>source-sgw>source-sgsn>target-enb>buffered",
                Play.of(ID, "forwarding=direct downlink-suspended=yes").downlink("execution/1"));
    }

    @Test
    void aLateCancelEndsTheDuplication() {
        Play play = Play.of(ID, Play.scenario("").cancelledAfter(StepRef.parse("execution/1")));
        assertEquals("", play.holdsAtEnd("source-sgsn", "bearers", "5", "downlink", "action"));
        assertEquals(SOURCE_PATH, play.downlinkAtEnd());
    }

    @Test
    void theMmeKeepsPfisAndXidParametersForTheWayBack() {
        Play play = Play.of(ID, "");
        assertEquals("8", play.holdsAtEnd("target-mme", "bearers", "5", "pfi"));
        assertEquals(play.holds("start", "ue", "mm", "xid", "llc"), play.holdsAtEnd("target-mme", "mm", "xid", "llc"));
    }

    @Test
    void theTargetsTimerStartsAtStep6AndTheBssIsReleasedBeforeTheUpdate() {
        Play play = Play.of(ID, "");
        assertEquals("Forwarding release timer starts", play.row("execution/6").name());
        List<String> messages = play.messages(1);
        assertTrue(messages.indexOf("11 source-sgsn>source-bss Delete BSS PFC Request")
                < messages.indexOf("12.2 ue>target-enb TAU Request"));
    }

    @Test
    void theSgsnServesTheBssAgainBeforeTheTargetIsReleased() {
        Play play = Play.of("geran-to-eutran", "outcome=return downlink-suspended=yes");
        assertEquals("pgw>source-sgw>source-sgsn>source-bss>ue", play.downlink("cancel/3"));
    }
}
