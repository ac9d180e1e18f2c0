package org.baton.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** TS 23.401 5.5.2.3 of V18.4.0, with the cancel of V15.4.0. */
class EutranToGeranRel18Test {
    private static final String ID = "eutran-to-geran-rel18";

    static Stream<String> scenarios() {
        return InterRatFlow.scenarios("no-valid-pfi");
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void followsTheClause(String options) {
        InterRatFlow flow = EutranToGeranTest.untilTheForwardingIsFreed(options);
        if (flow.has("outcome=success")) {
            flow.deleteForwarding("15", "15", "16", "16");
        } else if (!flow.has("outcome=reject") && !flow.has("outcome=no-valid-pfi")) {
            flow.deleteForwarding("8", "8a", "9", "9a");
        }
        assertEquals(flow.messages(), Play.of(ID, options).messages());
    }

    @Test
    void theMmeRefusesByItselfIfNoBearerCanBeSupported() {
        assertEquals(
                List.of(
                        "2 source-enb>source-mme Handover Required",
                        "3 source-mme>source-enb Handover Preparation Failure"),
                Play.of(ID, "outcome=no-supported-bearer").messages());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ':',
            textBlock =
                    """
            preparation/2: '': Source eNodeB Identifier
            preparation/3#1: MS Info Change Reporting Action, CSG Information Reporting Action, UE Time Zone, Serving Network: ''
            preparation/4: Serving Network: ''
            preparation/5#1: '': ''
            preparation/6: '': Cause
            preparation/7: '': ''
            preparation/8: '': Cause
            execution/9: '': PDN GW addresses and TEIDs
            execution/10#1: Serving Network: ''
            execution/10a: MS Info Change Reporting Action: PDN GW address and TEID
            execution/11#1: MS Info Change Reporting Action: PDN GW addresses and TEIDs
            execution/14#4: Operation Indication: TEID
            execution/14#5: Cause: TEID
            """)
    void theIesDifferFromRelease9WhereTheTextsDo(String step, String added, String dropped) {
        String options = "csg=yes location-reporting=yes";
        List<String> before = Play.of("eutran-to-geran", options).ieNames(step);
        List<String> now = Play.of(ID, options).ieNames(step);
        assertEquals(added, without(now, before));
        assertEquals(dropped, without(before, now));
    }

    private static String without(List<String> names, List<String> others) {
        return String.join(
                ", ", names.stream().filter(it -> !others.contains(it)).toList());
    }

    @ParameterizedTest
    @CsvSource({
        "'', User Location Information, true",
        "'', UE Time Zone, false",
        "time-zone-change=yes, UE Time Zone, true",
        "sgw-change=no, Serving Network, false",
        "sgw-change=no serving-network=changed, Serving Network, true",
        "sgw-change=no serving-network=unknown, Serving Network, true"
    })
    void bothGatewaysHearWhatHasChanged(String options, String ie, boolean sent) {
        Play play = Play.of(ID, options);
        assertEquals(sent, play.ieNames("execution/9").contains(ie));
        assertEquals(sent, play.ieNames("execution/10#1").contains(ie));
    }

    @Test
    void thePdnGwMarksTheEndOfTheOldPath() {
        assertEquals("End marker", Play.of(ID, "").row("execution/10").name());
    }

    @Test
    void secondaryRatUsageReachesThePdnGwOnlyIfItAsks() {
        Play play = Play.of(ID, "secondary-rat-usage=yes");
        assertTrue(play.messages().contains("3 source-enb>source-mme RAN Usage data report"));
        assertTrue(play.ieNames("execution/14#4").contains("Secondary RAT usage data"));
        assertEquals("", play.holdsAtEnd("pgw", "session", "secondary-rat-usage"));
        assertEquals(
                play.ie("execution/3", "Secondary RAT usage data"),
                Play.of(ID, "secondary-rat-usage=pgw").holdsAtEnd("pgw", "session", "secondary-rat-usage"));
    }

    @Test
    void aBearerThatIsNotTransferredIsReleasedByTheMmeAndDroppedByTheUe() {
        Play play = Play.of(ID, "non-transferred-bearers=yes");
        assertEquals("", play.ie("preparation/3#1", "PDN Connections", "bearers", "6"));
        assertTrue(play.messages(1).contains("8.2 source-mme>source-sgw Delete Bearer Command"));
        assertFalse(play.holds("execution/11", "ue", "bearers", "6").isEmpty());
        assertEquals("", play.holdsAtEnd("ue", "bearers", "6"));
        assertFalse(play.messages().contains("13 target-sgsn>ue Deactivate PDP Context Request"));
    }

    @Test
    void theBssGetsTheHandoverInfoThatItAsksFor() {
        Play play = Play.of(ID, "inter-rat-handover-info=yes");
        assertEquals("1", play.ie("execution/6", "Request for Inter RAT Handover Info"));
        assertEquals(List.of("TLLI", "INTER RAT HANDOVER INFO"), play.ieNames("execution/13a"));
        assertEquals("1", play.holdsAtEnd("target-bss", "radio", "reliable-inter-rat-handover"));
    }

    @Test
    void aNewGatewayMayNegotiateTheChargingPause() {
        assertEquals(
                "yes", Play.of(ID, "charging-pause=yes").ie("execution/10a", "PDN Charging Pause Enabled Indication"));
    }
}
