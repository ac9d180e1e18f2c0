package org.baton.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.baton.lang.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** TS 23.401 5.5.2.3 and 5.5.2.5 of Release 9. */
class EutranToGeranTest {
    private static final String ID = "eutran-to-geran";

    static Stream<String> scenarios() {
        return InterRatFlow.scenarios("no-valid-pfi");
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void followsTheClause(String options) {
        InterRatFlow flow = untilTheForwardingIsFreed(options);
        if (flow.has("outcome=success")) {
            flow.deleteForwarding("14", "14", "15", "15");
        }
        assertEquals(flow.messages(), Play.of(ID, options).messages());
    }

    /** So far, Release 18 has the same messages. */
    static InterRatFlow untilTheForwardingIsFreed(String options) {
        InterRatFlow flow = new InterRatFlow(options, "source-mme", "target-sgsn");
        flow.add("2 source-enb>source-mme Handover Required");
        flow.forwardRelocationRequest();
        if (flow.has("outcome=no-valid-pfi")) {
            flow.add(
                    "8 target-sgsn>source-mme Forward Relocation Response",
                    "9 source-mme>source-enb Handover Preparation Failure");
            return flow;
        }
        flow.createSession();
        flow.add("5 target-sgsn>target-bss PS Handover Request");
        if (flow.has("outcome=reject")) {
            flow.add("6 target-bss>target-sgsn PS Handover Request Negative Acknowledge");
            flow.rejectInCore();
            flow.add("9 source-mme>source-enb Handover Preparation Failure");
            return flow;
        }
        flow.add("5a target-bss>target-sgsn PS Handover Request Acknowledge");
        flow.acceptInCore();
        if (!flow.has("outcome=success")) {
            flow.cancelFromLte("target-bss");
            return flow;
        }
        flow.commandFromLte();
        flow.add(
                "4 ue>target-bss PS Handover Access",
                "4 target-bss>ue Packet Physical Information",
                "5 ue>target-bss XID Response",
                "6 target-bss>target-sgsn PS Handover Complete",
                "7 target-bss>target-sgsn XID Response");
        flow.complete(8);
        flow.release("14", "source-mme", "source-enb");
        flow.deleteSourceSession("14");
        return flow;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ':',
            textBlock =
                    """
            preparation/2: S1AP Cause, Target System Identifier, Source eNodeB Identifier, Source to Target Transparent Container
            preparation/3#1: IMSI, Target Identification, MM Context, PDN Connections, MME Tunnel Endpoint Identifier for Control Plane, MME Address for Control plane, Source to Target Transparent Container, Packet Flow ID, XID parameters, Target Cell Identification, ISR Supported, RAN Cause
            preparation/5#1: Local TLLI, IMSI, Cause, Target Cell Identifier, PFCs to be set-up list, Source RNC to Target BSS Transparent Container, NAS container for handover
            preparation/5a: Local TLLI, List of set-up PFCs, Target BSS to Source RNC Transparent Container, Cause
            preparation/6: Cause, Target SGSN Address(es) and TEID(s) for data forwarding
            preparation/7: Cause, SGSN Tunnel Endpoint Identifier for Control Plane, SGSN Address for Control Plane, Target to Source Transparent Container, RAN Cause, List of set-up PFIs, Address(es) and TEID(s) for User Traffic Data Forwarding, Serving GW change indication
            execution/1#1: Target to Source Transparent Container, E-RABs to Release List, Bearers Subject to Data Forwarding List, S1AP Cause
            execution/6: IMSI, Local TLLI
            execution/11#1: Cause, Serving GW Tunnel Endpoint Identifier for Control Plane, Serving GW Address for Control Plane, Protocol Configuration Options, PDN GW addresses and TEIDs
            """)
    void messagesCarryTheIesOfTheClause(String step, String ies) {
        assertEquals(
                ies, String.join(", ", Play.of(ID, "bearers=partial isr=yes").ieNames(step)));
    }

    @ParameterizedTest
    @CsvSource({"forwarding=direct, ''", "sgw-change=no, source-sgw>", "sgw-change=yes, source-sgw>target-sgw>"})
    void forwardedPacketsAlwaysPassTheSgsn(String options, String gateways) {
        assertEquals(
                "pgw>source-sgw>source-enb>" + gateways + "target-sgsn>target-bss>buffered",
                Play.of(ID, options).downlink("execution/2"));
    }

    @ParameterizedTest
    @CsvSource({
        "'', Reset to the old XID parameters, 0, 0",
        "xid-reset=yes, Reset, 2, 0",
        "xid-stored=no, Reset, 2, 0",
        "llc-abm=yes, Reset to the old XID parameters, 0, 1",
        "xid-reset=yes llc-abm=yes, Reset, 1, 1"
    })
    void negotiatesAfterAResetAndReopensAcknowledgedLinks(String options, String reset, int xids, int sabms) {
        Play play = Play.of(ID, options);
        assertEquals(reset, play.ie("preparation/5#1", "NAS container for handover", "reset"));
        assertEquals(xids, Collections.frequency(play.messages(), "12 target-sgsn>ue XID Command"));
        assertEquals(sabms, Collections.frequency(play.messages(), "12a target-sgsn>ue SABM"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pfi=missing", "pfi=unsupported"})
    void aBearerWithoutAUsablePfiIsKeptButNotAskedFor(String options) {
        Play play = Play.of(ID, options);
        assertEquals("", play.ie("preparation/5#1", "PFCs to be set-up list", "6"));
        assertFalse(play.holds("execution/11", "target-sgsn", "bearers", "6").isEmpty());
        assertTrue(play.messages().contains("13 target-sgsn>ue Deactivate PDP Context Request"));
        assertEquals("", play.holdsAtEnd("pgw", "bearers", "6"));
    }

    @Test
    void theUeUpdatesEvenWhereItIsRegistered() {
        List<String> messages = Play.of(ID, "area-change=no").messages(1);
        assertTrue(messages.contains("13.1 ue>target-sgsn Routeing Area Update Request"));
        assertFalse(messages.contains("13.10 target-sgsn>hss Update Location"));
    }

    @ParameterizedTest
    @ValueSource(strings = {ID, "eutran-to-geran-rel18"})
    void anEmergencyBearerBarsTheHandover(String id) {
        assertTrue(assertThrows(BadInputException.class, () -> Play.of(id, "emergency=yes"))
                .getMessage()
                .contains("emergency bearer"));
    }
}
