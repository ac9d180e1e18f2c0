package org.baton.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.baton.engine.trace.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** TS 23.401 5.5.2.1 and 5.5.2.5. */
class EutranToUtranTest {
    private static final String ID = "eutran-to-utran";

    static Stream<String> scenarios() {
        return InterRatFlow.scenarios().flatMap(it -> Stream.of(it, it + " direct-tunnel=yes"));
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void followsTheClause(String options) {
        InterRatFlow flow = new InterRatFlow(options, "source-mme", "target-sgsn");
        flow.add("2 source-enb>source-mme Handover Required");
        flow.forwardRelocationRequest();
        flow.createSession();
        flow.add("5 target-sgsn>target-rnc Relocation Request");
        if (flow.has("outcome=reject")) {
            flow.add("6 target-rnc>target-sgsn Relocation Failure");
            flow.rejectInCore();
            flow.add("9 source-mme>source-enb Handover Preparation Failure");
        } else {
            flow.add("5a target-rnc>target-sgsn Relocation Request Acknowledge");
            flow.acceptInCore();
            if (flow.has("outcome=success")) {
                flow.commandFromLte();
                flow.add("4 ue>target-rnc Handover to UTRAN Complete", "5 target-rnc>target-sgsn Relocation Complete");
                flow.complete(6);
                flow.release("11", "source-mme", "source-enb");
                flow.deleteSourceSession("11");
                flow.deleteForwarding("11", "11", "12", "12");
            } else {
                flow.cancelFromLte("target-rnc");
            }
        }
        assertEquals(flow.messages(), Play.of(ID, options).messages());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ':',
            textBlock =
                    """
            preparation/2: S1AP Cause, Target RNC Identifier, Source eNodeB Identifier, Source to Target Transparent Container
            preparation/3#1: IMSI, Target Identification, MM Context, PDN Connections, MME Tunnel Endpoint Identifier for Control Plane, MME Address for Control plane, Source to Target Transparent Container, RAN Cause, ISR Supported
            preparation/4: IMSI, SGSN Tunnel Endpoint Identifier for Control Plane, SGSN Address for Control plane, PDN GW address(es) for user plane, PDN GW UL TEID(s) for user plane, PDN GW address(es) for control plane, PDN GW TEID(s) for control plane, Protocol Type over S5/S8
            preparation/4a: Serving GW address(es) for user plane, Serving GW UL TEID(s) for user plane, Serving GW Address for control plane, Serving GW TEID for control plane
            preparation/5: UE Identifier, Cause, CN Domain Indicator, Integrity protection information, Encryption information, RAB to be setup list, Source RNC to Target RNC Transparent Container, Service Handover related information
            preparation/5a: Target RNC to Source RNC Transparent Container, RABs setup list, RABs failed to setup list
            preparation/8: Cause, Address(es) and TEID(s) for Data Forwarding, EPS Bearer ID(s)
            execution/1#1: Target to Source Transparent Container, E-RABs to Release List, Bearers Subject to Data Forwarding List
            execution/7#1: SGSN Tunnel Endpoint Identifier for Control Plane, NSAPI(s), SGSN Address for Control Plane, SGSN Address(es) and TEID(s) for User Traffic, PDN GW addresses and TEIDs, RAT type, User Location Information, User CSG Information
            execution/8a: PDN GW address and TEID, Charging Id, MSISDN
            execution/11#4: Cause, TEID
            """)
    void messagesCarryTheIesOfTheClause(String step, String ies) {
        Play play =
                Play.of(ID, "bearers=partial csg=yes location-reporting=yes isr-activation=yes access-restriction=yes");
        assertEquals(ies, String.join(", ", play.ieNames(step)));
    }

    /** The three cases of step 7 of the preparation. */
    @ParameterizedTest
    @CsvSource({
        "forwarding=direct, target-rnc",
        "sgw-change=no direct-tunnel=yes, source-sgw>target-rnc",
        "sgw-change=no, source-sgw>target-sgsn>target-rnc",
        "direct-tunnel=yes, source-sgw>target-sgw>target-rnc",
        "sgw-change=yes, source-sgw>target-sgw>target-sgsn>target-rnc",
        "forwarding-gateway=other, forwarding-sgw>target-sgw>target-sgsn>target-rnc"
    })
    void forwardedPacketsWaitAtTheRnc(String options, String path) {
        assertEquals(
                "pgw>source-sgw>source-enb>" + path + ">buffered",
                Play.of(ID, options).downlink("execution/2"));
    }

    @Test
    void aGatewayThatCannotForwardGivesNoEndpointsAndTheHandoverGoesOn() {
        Play play = Play.of(ID, "forwarding-gateway=unsupported");
        assertEquals(List.of("Cause"), play.ieNames("preparation/8a"));
        assertEquals("pgw>source-sgw>source-enb>dropped", play.downlink("execution/2"));
        assertEquals("pgw>target-sgw>target-sgsn>target-rnc>ue", play.downlinkAtEnd());
    }

    @Test
    void aDirectTunnelPassesTheSgsnBy() {
        Play play = Play.of(ID, "direct-tunnel=yes");
        assertEquals("ue>target-rnc>target-sgw>pgw", play.uplink("execution/5"));
        assertEquals("pgw>target-sgw>target-rnc>ue", play.downlinkAtEnd());
    }

    @Test
    void theSgsnGetsMappedKeysAndTheRncTrafficClasses() {
        Play play = Play.of(ID, "");
        assertEquals("", play.holdsAtEnd("target-sgsn", "security", "kasme"));
        assertEquals("CK'(KASME(CK, IK))", play.holdsAtEnd("target-rnc", "security", "ck"));
        assertEquals("conversational", play.holdsAtEnd("target-rnc", "bearers", "6", "qos", "traffic-class"));
    }

    @Test
    void aContextWithoutARabLastsUntilTheUpdateIsOver() {
        Play play = Play.of(ID, "bearers=partial");
        List<String> messages = play.messages(1);
        assertFalse(play.holds("execution/9", "ue", "bearers", "6").isEmpty());
        assertEquals(
                messages.indexOf("10.18 ue>target-sgsn Routeing Area Update Complete") + 1,
                messages.indexOf("10 target-sgsn>ue Deactivate PDP Context Request"));
        assertEquals("", play.holdsAtEnd("pgw", "bearers", "6"));
    }

    @ParameterizedTest
    @CsvSource({
        "isr=yes, 11 source-sgw>source-sgsn",
        "isr=yes sgw-change=no, 7 source-sgw>source-sgsn",
        "area-change=no, 11 source-sgw>target-sgsn",
        "area-change=no sgw-change=no, 7 source-sgw>source-mme",
        "area-change=no sgw-change=no isr-activation=yes, ''",
        "sgw-change=no, ''"
    })
    void theGatewayEndsIsrAtTheOtherNode(String options, String route) {
        assertEquals(
                route.isEmpty() ? List.of() : List.of(route + " Delete Bearer Request"),
                Play.of(ID, options).messages().stream()
                        .filter(it -> it.endsWith("Delete Bearer Request"))
                        .toList());
    }

    @Test
    void isrIsActivatedOnlyIfTheGatewayStays() {
        Play same = Play.of(ID, "isr-activation=yes sgw-change=no");
        assertEquals(List.of("ISR Activated"), same.ieNames("execution/6#1"));
        assertEquals("9", same.holdsAtEnd("source-mme", "bearers", "5", "qos", "qci"));
        assertEquals("RAT-related TMSI", same.holdsAtEnd("ue", "mm", "tin"));

        Play moved = Play.of(ID, "isr-activation=yes");
        assertEquals(List.of("Serving GW change"), moved.ieNames("execution/6#1"));
        assertEquals("", moved.holdsAtEnd("source-mme", "bearers"));
        assertEquals("P-TMSI", moved.holdsAtEnd("ue", "mm", "tin"));
    }

    @ParameterizedTest
    @CsvSource({"area-change=yes, true", "area-change=no, false", "area-change=no late-bearer=yes, true"})
    void updatesInANewAreaOrWhenTheTinSaysGuti(String options, boolean updates) {
        assertEquals(
                updates, Play.of(ID, options).messages(1).contains("10.1 ue>target-sgsn Routeing Area Update Request"));
    }

    @Test
    void aRestrictedAreaLeavesOnlyTheEmergencyConnection() {
        Play play = Play.of(ID, "emergency=yes pdn-connections=2 restricted-area=yes");
        assertEquals("ims", play.holds("execution/9", "ue", "pdns", "7", "apn"));
        assertEquals("", play.holdsAtEnd("ue", "pdns", "7"));
        assertEquals("sos", play.holdsAtEnd("pgw", "pdns", "5", "apn"));
    }

    @Test
    void membershipIsReportedOnceTheSubscriptionHasCome() {
        Play play = Play.of(ID, "csg=yes");
        assertEquals("not known", play.holds("execution/9", "pgw", "session", "csg", "member"));
        assertEquals("yes", play.holdsAtEnd("pgw", "session", "csg", "member"));
    }

    @Test
    void theReleaseOfABearerByAnSgsnIsInferredAndNamesNoMme() {
        Row call = Play.of(ID, "bearers=partial").trace().rows().stream()
                .filter(row -> row.name().equals("Dedicated bearer deactivation"))
                .findFirst()
                .orElseThrow();
        assertFalse(call.commentary().inferred().isEmpty());
    }

    @Test
    void pmipTakesThePlaceOfStep8() {
        List<String> messages = Play.of(ID, "s5=pmip").messages(1);
        assertTrue(messages.contains("A.3 target-sgw>pgw Proxy Binding Update"));
        assertFalse(messages.contains("8 target-sgw>pgw Modify Bearer Request"));
    }
}
