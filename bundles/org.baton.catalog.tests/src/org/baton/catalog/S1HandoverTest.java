package org.baton.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.engine.plane.UserPlane;
import org.baton.engine.trace.Lifeline;
import org.baton.engine.trace.StepRef;
import org.baton.engine.trace.Trace;
import org.baton.engine.value.Group;
import org.baton.lang.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The values, contexts and user plane of TS 23.401 5.5.1.2. */
class S1HandoverTest {
    private static final String ID = "s1-handover";
    private static final String SOURCE_PATH = "pgw>source-sgw>source-enb>ue";

    @ParameterizedTest
    @CsvSource(
            delimiter = ':',
            textBlock =
                    """
            preparation/2: Direct Forwarding Path Availability, Source to Target transparent container, Target eNodeB Identity, Target TAI, S1AP Cause
            preparation/3: MME UE context, Source to Target transparent container, RAN Cause, Target eNodeB Identity, Target TAI, Direct Forwarding Flag
            preparation/5: EPS Bearers to Setup, AMBR, S1AP Cause, Source to Target transparent container
            preparation/5a: EPS Bearer Setup list, EPS Bearers failed to setup list, Target to Source transparent container
            preparation/7: Cause, Target to Source transparent container, Serving GW change indication, EPS Bearer Setup List, Addresses and TEIDs
            execution/9: Target to Source transparent container, Bearers subject to forwarding, Bearers to Release
            execution/13: TAI+ECGI
            execution/15#1: eNodeB address and TEID, User Location Information, User CSG Information
            execution/16: Serving GW addresses for user plane and TEIDs, User Location Information, User CSG Information
            execution/16a: PDN GW addresses and TEIDs, Charging Id, MSISDN
            execution/19#4: Cause, LBI
            """)
    void messagesCarryTheIesOfTheClause(String step, String ies) {
        Play play = Play.of(ID, "bearers=partial csg=yes location-reporting=yes");
        assertEquals(ies, String.join(", ", play.ieNames(step)));
    }

    @Test
    void onlyAnMmeWithTheSubscriptionSendsTheRestrictionList() {
        assertTrue(Play.of(ID, "mme-change=no").ieNames("preparation/5").contains("Handover Restriction List"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"5", "6"})
    void eachTeidIsTheOneThatLaterMessagesCarry(String bearer) {
        Play play = Play.of(ID, "");
        Set<String> teids = new HashSet<>();
        BiConsumer<String, List<String>> same = (held, carried) -> {
            assertTrue(held.matches("192\\.0\\.2\\.\\d+ TEID 0x[0-9a-f]{8}") && teids.add(held), held);
            carried.forEach(it -> assertEquals(held, it));
        };

        same.accept(
                play.holds("start", "pgw", "bearers", bearer, "uplink", "in"),
                List.of(
                        play.ie("preparation/3", "MME UE context", "bearers", bearer, "pgw-uplink"),
                        play.ie("preparation/4", "Bearer Contexts", bearer, "uplink", "out"),
                        play.ie("execution/17#1", "PDN GW addresses and TEIDs", bearer)));
        same.accept(
                play.holds("preparation/4", "target-sgw", "bearers", bearer, "uplink", "in"),
                List.of(
                        play.ie("preparation/4a", "Serving GW addresses and uplink TEIDs", bearer),
                        play.ie("preparation/5", "EPS Bearers to Setup", bearer, "uplink", "out")));
        same.accept(
                play.holds("preparation/5", "target-enb", "bearers", bearer, "downlink", "in"),
                List.of(
                        play.ie("preparation/5a", "EPS Bearer Setup list", bearer, "downlink"),
                        play.ie("execution/15", "eNodeB address and TEID", bearer)));
        same.accept(
                play.holds("preparation/5", "target-enb", "forwarding-tunnels", bearer, "in"),
                List.of(
                        play.ie("preparation/5a", "EPS Bearer Setup list", bearer, "forwarding"),
                        play.ie("preparation/6", "Addresses and TEIDs for forwarding", bearer)));
        same.accept(
                play.holds("preparation/6", "target-sgw", "forwarding-tunnels", bearer, "in"),
                List.of(
                        play.ie("preparation/6a", "Serving GW addresses and TEIDs for forwarding", bearer),
                        play.ie("preparation/7", "Addresses and TEIDs", bearer),
                        play.ie("preparation/8", "Addresses and TEIDs for forwarding", bearer)));
        same.accept(
                play.holds("preparation/8", "source-sgw", "forwarding-tunnels", bearer, "in"),
                List.of(
                        play.ie("preparation/8a", "Serving GW addresses and TEIDs for forwarding", bearer),
                        play.ie("execution/9", "Bearers subject to forwarding", bearer)));
        same.accept(
                play.holds("execution/16", "target-sgw", "bearers", bearer, "downlink", "in"),
                List.of(
                        play.ie("execution/16", "Serving GW addresses for user plane and TEIDs", bearer),
                        play.holdsAtEnd("pgw", "bearers", bearer, "downlink", "out")));
    }

    @ParameterizedTest
    @CsvSource(
            textBlock =
                    """
            '', execution/9, pgw>source-sgw>source-enb>ue
            '', execution/9a, pgw>source-sgw>source-enb>buffered
            '', execution/11b, pgw>source-sgw>source-enb>source-sgw>target-sgw>target-enb>buffered
            '', execution/15, pgw>source-sgw>source-enb>source-sgw>target-sgw>target-enb>ue
            '', execution/16, pgw>target-sgw>target-enb>ue
            s5=pmip, execution/A.3, pgw>target-sgw>target-enb>ue
            sgw-change=no, execution/12, pgw>source-sgw>source-enb>source-sgw>target-enb>ue
            sgw-change=no, execution/15, pgw>source-sgw>target-enb>ue
            forwarding=direct, execution/11a, pgw>source-sgw>source-enb>target-enb>buffered
            forwarding=none, execution/12, pgw>source-sgw>source-enb>dropped
            """)
    void theDownlinkFollowsTheTunnels(String options, String step, String path) {
        assertEquals(path, Play.of(ID, options).downlink(step));
    }

    @Test
    void theUplinkTakesTheNewPathAsSoonAsTheUeArrives() {
        Play play = Play.of(ID, "");
        assertEquals("ue>source-enb>source-sgw>pgw", play.uplink("execution/9"));
        assertEquals("ue>buffered", play.uplink("execution/9a"));
        assertEquals("ue>target-enb>target-sgw>pgw", play.uplink("execution/12"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"reject", "no-default-bearer", "cancel", "return"})
    void afterAFailureEveryNodeIsAsItWas(String outcome) {
        Play play = Play.of(ID, "bearers=partial outcome=" + outcome);
        assertEquals(SOURCE_PATH, play.downlinkAtEnd());
        assertBackAtStart(play.trace());
    }

    @Test
    void aCancelAfterAnyStepUndoesWhatWasSetUp() {
        Scenario scenario = Play.scenario("pdn-connections=2");
        Trace whole = Play.of(ID, scenario).trace();
        assertEquals("preparation/2", whole.refOf(whole.cancelPoints().get(0)).toString());
        assertEquals(
                "execution/9",
                whole.refOf(Collections.max(whole.cancelPoints())).toString());
        whole.cancelPoints()
                .forEach(seq -> assertBackAtStart(
                        Play.of(ID, scenario.cancelledAfter(whole.refOf(seq))).trace()));
    }

    private static void assertBackAtStart(Trace trace) {
        for (Lifeline node : trace.lifelines()) {
            Group end = trace.last().snapshot().of(node).without("timers");
            assertTrue(trace.row(0).snapshot().of(node).sameAs(end), node.id() + " holds " + end);
        }
    }

    @Test
    void aPendingGatewayAnswersBeforeTheCancel() {
        List<String> messages = Play.of(ID, Scenario.DEFAULT.cancelledAfter(StepRef.parse("preparation/4")))
                .messages();
        assertEquals(
                List.of(
                        "4 target-mme>target-sgw Create Session Request",
                        "4a target-sgw>target-mme Create Session Response",
                        "2 source-enb>source-mme Handover Cancel",
                        "3 source-mme>target-mme Relocation Cancel Request",
                        "5 target-mme>target-sgw Delete Session Request",
                        "5a target-sgw>target-mme Delete Session Response",
                        "6 target-mme>source-mme Relocation Cancel Response",
                        "7 source-mme>source-enb Handover Cancel Acknowledge"),
                messages.subList(2, messages.size()));
    }

    @Test
    void aRefusedBearerIsDroppedAtTheGatewayAndThenReleased() {
        Play play = Play.of(ID, "bearers=partial");
        assertEquals("", play.holds("execution/9a", "ue", "bearers", "6"));
        assertEquals(
                "pgw>target-sgw>dropped",
                new UserPlane(play.row("execution/16").snapshot()).downlink("6").toString());
        assertEquals(
                List.of(
                        "15.2 target-mme>target-sgw Delete Bearer Command",
                        "15.3 target-sgw>pgw Delete Bearer Command",
                        "15.5 pgw>target-sgw Delete Bearer Request",
                        "15.6 target-sgw>target-mme Delete Bearer Request",
                        "15.8 target-mme>target-sgw Delete Bearer Response",
                        "15.9 target-sgw>pgw Delete Bearer Response"),
                play.messages(1).stream().filter(it -> it.startsWith("15.")).toList());
        assertEquals("", play.holdsAtEnd("pgw", "bearers", "6"));
    }

    @Test
    void losingAnApnLowersTheUeAmbr() {
        Play play = Play.of(ID, "pdn-connections=2 pdn-refused=yes");
        assertEquals("52 Mbit/s", play.ie("preparation/5", "AMBR"));
        assertEquals("50 Mbit/s", play.holdsAtEnd("target-enb", "radio", "ambr"));
    }

    @Test
    void aUeWithoutUiccHasNoImsiToHandOver() {
        assertEquals(
                "", Play.of(ID, "emergency=yes identity=no-uicc").ie("preparation/3", "MME UE context", "mm", "imsi"));
        Play unproved = Play.of(ID, "emergency=yes identity=unauthenticated");
        assertEquals("no", unproved.ie("preparation/3", "MME UE context", "mm", "imsi-authenticated"));
    }

    @Test
    void underIsrTheOldGatewayClearsTheSgsn() {
        assertTrue(Play.of(ID, "isr=yes").messages().contains("19 source-sgw>source-sgsn Delete Bearer Request"));
    }

    @Test
    void aWrongTeidBreaksThePath() {
        String right = "<eNodeB address and TEID> = $of-pdn.ran-downlink?";
        assertEquals(
                "pgw>target-sgw>dropped",
                edited(right, "<eNodeB address and TEID> = $of-pdn.sgw-uplink").downlinkAtEnd());
    }

    @ParameterizedTest
    @CsvSource(
            textBlock =
                    """
            imsi, 001010123456789, 001019999999999, IMSI
            ue-address, 198.51.100.10, 203.0.113.77, MME UE context
            gbr, 384 kbit/s, 512 kbit/s, EPS Bearers to Setup
            """)
    void aChangedStartingValueShowsInEveryIeThatCarriesIt(String setting, String usual, String changed, String ie) {
        Play play = Play.of(ID, Scenario.DEFAULT.with(setting, changed));
        assertEquals(ies(Play.of(ID, "")).replace(usual, changed), ies(play));
        assertTrue(play.trace().rows().stream()
                .anyMatch(row -> row.ie(ie).toString().contains(changed)));
    }

    @Test
    void aChangedNodeAddressShowsInItsEndpoints() {
        Play play = edited("\"PDN GW\"", "\"PDN GW\" at \"203.0.113.1\"");
        String usual = Play.of(ID, "").holdsAtEnd("pgw", "config", "address");
        assertEquals(ies(Play.of(ID, "")).replace(usual + " ", "203.0.113.1 "), ies(play));
        assertEquals("pgw>target-sgw>target-enb>ue", play.downlinkAtEnd());
    }

    private static String ies(Play play) {
        return play.trace().rows().stream().map(row -> row.ies().toString()).collect(Collectors.joining("\n"));
    }

    private static Play edited(String old, String replacement) {
        String text = Catalog.shipped().source(ID);
        assertTrue(text.contains(old));
        Program program = Catalog.shipped().loader().load("edited.baton", text.replace(old, replacement));
        return new Play(Executor.run(program, Scenario.DEFAULT));
    }

    @Test
    void anMmeThatStaysKeepsTheGutiThatItGave() {
        Play play = Play.of("s1-handover", "mme-change=no");
        assertEquals(play.holds("preparation/2", "ue", "mm", "guti"), play.holdsAtEnd("source-mme", "mm", "guti"));
    }

    @Test
    void theDeleteBearerCommandTakesTheLocationToThePdnGw() {
        Play play = Play.of("s1-handover", "bearers=partial");
        assertEquals("001-01-0x0202", play.ie("execution/15.3", "User Location Information", "tai"));
    }

    @ParameterizedTest
    @CsvSource({"sgw-change=no, true", "sgw-change=yes, false", "s5=pmip, true"})
    void theOldGatewaySendsAnEndMarkerIfItSwitchesOrIsToldTo(String options, boolean sent) {
        assertEquals(
                sent, Play.of("s1-handover", options).trace().rows().stream().anyMatch(row -> row.name()
                        .equals("End marker")));
    }
}
