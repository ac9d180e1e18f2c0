package org.baton.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.baton.engine.Scenario;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.StepRef;
import org.baton.lang.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** TS 23.060 6.9.2.2.1, with 6.9.2.2.1a, 6.9.2.2.4 and 6.9.2.2.4a. */
class SrnsRelocationTest {
    private static Play play(String options) {
        return Play.of("srns-relocation", options);
    }

    @ParameterizedTest
    @MethodSource("org.baton.catalog.RelocationFlow#all")
    void followsTheClause(RelocationFlow flow) {
        if (flow.prepare()) {
            flow.commit();
            flow.add("10", "target-rnc", "ue", "RAN Mobility Information");
            flow.add("10", "ue", "target-rnc", "RAN Mobility Information Confirm");
            flow.complete();
        }
        assertEquals(flow.messages(), play(flow.options).messages());
    }

    @Test
    void theDriftRncBecomesTheServingOne() {
        Play play = play("");
        assertEquals("ggsn>source-sgsn>source-rnc>target-rnc>ue", play.downlink("preparation/1"));
        assertEquals("ggsn>source-sgsn>source-rnc>target-rnc>ue", play.downlink("execution/7"));
        assertEquals("ggsn>source-sgsn>source-rnc>target-rnc>buffered", play.downlink("execution/9"));
        assertEquals("ue>target-rnc>target-sgsn>ggsn", play.uplink("execution/10#1"));
        assertEquals("UE not involved", play.ie("preparation/2", "Relocation Type"));
    }

    @ParameterizedTest
    @CsvSource({
        "core=gn, ggsn>target-sgsn>target-rnc>ue",
        "sgsn-change=no, ggsn>source-sgsn>target-rnc>ue",
        "direct-tunnel=yes, ggsn>target-rnc>ue",
        "direct-tunnel=yes camel=yes, ggsn>target-sgsn>target-rnc>ue",
        "core=s4, pgw>target-sgw>target-sgsn>target-rnc>ue",
        "core=s4 s5=pmip direct-tunnel=yes, pgw>target-sgw>target-rnc>ue",
        "core=s4 sgw-change=no, pgw>source-sgw>target-sgsn>target-rnc>ue",
        "core=gn-to-s4, pgw>target-sgw>target-sgsn>target-rnc>ue",
        "core=s4-to-gn, pgw>target-sgsn>target-rnc>ue",
        "outcome=cancel, ggsn>source-sgsn>source-rnc>target-rnc>ue"
    })
    void theDownlinkEndsOnThePathOfTheOptions(String options, String path) {
        assertEquals(path, play(options).downlinkAtEnd());
    }

    @Test
    void theContextsTravelInTheFormOfTheOlderSgsn() {
        assertEquals(
                List.of(
                        "IMSI",
                        "Tunnel Endpoint Identifier Signalling",
                        "MM Context",
                        "PDP Context",
                        "Negotiated Evolved ARP",
                        "Target Identification",
                        "RAN Transparent Container",
                        "RANAP Cause",
                        "GCSI"),
                play("camel=yes").ieNames("preparation/3"));
        assertTrue(play("core=s4")
                .ieNames("preparation/3")
                .containsAll(List.of("EPS Bearer Context", "APN Restriction", "Change Reporting Action")));
        assertEquals(
                "background", play("core=s4-to-gn").holdsAtEnd("target-sgsn", "bearers", "5", "qos", "traffic-class"));
        assertEquals("50 Mbit/s", play("core=gn-to-s4").ie("preparation/A1", "APN-AMBR"));
        assertEquals("5", play("core=gn-to-s4").ie("execution/13D", "Default Bearer id"));
    }

    @Test
    void forwardedPacketsGoToTheEndpointThatTheTargetGaveTheCore() {
        Play play = play("");
        assertEquals(
                play.holdsAtEnd("target-rnc", "bearers", "5", "downlink", "in"),
                play.ie("execution/6", "RABs Subject To Data Forwarding", "5"));
        assertEquals("", play.ie("execution/6", "RABs Subject To Data Forwarding", "6"));
    }

    @Test
    void pdcpNumbersMoveOnlyForLosslessBearers() {
        Play play = play("lossless-pdcp=yes");
        assertFalse(play.ie("execution/8", "SRNS Contexts", "5", "pdcp-snd").isEmpty());
        assertEquals("", play.ie("execution/8", "SRNS Contexts", "6", "pdcp-snd"));
        assertEquals("", play("").ie("execution/8", "SRNS Contexts", "5", "pdcp-snd"));
        assertEquals(
                play.holdsAtEnd("ue", "bearers", "5", "sequence", "pdcp-snd"),
                play.holdsAtEnd("target-rnc", "bearers", "5", "sequence", "pdcp-snd"));
    }

    @Test
    void siptoAddsItsIes() {
        assertEquals("12025550142", play("sipto-iu-ps=yes").ie("preparation/4#1", "MSISDN"));
        assertEquals("internet", play("sipto-iu-ps=yes").ie("preparation/4#1", "RABs To Be Setup", "5", "apn"));
        assertEquals("", play("").ie("preparation/4#1", "MSISDN"));
        assertEquals(List.of("Local Home Network ID"), play("sipto-local=yes").ieNames("execution/11"));
    }

    @Test
    void aRefusedRabIsReleasedAndItsContextDeactivated() {
        Play play = play("bearers=partial");
        assertFalse(play.ie("execution/6", "RABs To Be Released", "6").isEmpty());
        assertEquals("", play.holdsAtEnd("ue", "bearers", "6"));
        assertEquals("", play.holdsAtEnd("ggsn", "bearers", "6"));
    }

    @Test
    void onlyANewSgsnInvolvesTheHlr() {
        assertTrue(play("").messages(1).contains("15.11 hss>source-sgsn Cancel Location"));
        assertEquals(
                List.of(
                        "15.1 ue>source-sgsn Routeing Area Update Request",
                        "15.17 source-sgsn>ue Routeing Area Update Accept",
                        "15.18 ue>source-sgsn Routeing Area Update Complete"),
                play("sgsn-change=no").messages(1).stream()
                        .filter(it -> it.startsWith("15"))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "outcome=success, C1 source-sgsn|C2 target-sgsn|C3 target-sgsn",
        "sgsn-change=no, C2 source-sgsn|C3 source-sgsn",
        "outcome=cancel, C1 source-sgsn|C2 source-sgsn|C3 source-sgsn",
        "outcome=cancel sgsn-change=no, ''"
    })
    void camelFollowsTheMobile(String options, String calls) {
        List<String> seen = play("camel=yes " + options).trace().rows().stream()
                .filter(row -> row.name().startsWith("CAMEL"))
                .map((Row row) -> row.position().step() + " " + row.route().from())
                .distinct()
                .toList();
        assertEquals(calls, String.join("|", seen));
    }

    @Test
    void oneSgsnCannotBeOfTwoKinds() {
        assertThrows(BadInputException.class, () -> play("core=gn-to-s4 sgsn-change=no"));
    }

    @Test
    void theUpdateThatFollowsHasTheIesOfTheFullOne() {
        Play play = play("");
        assertTrue(play.ieNames("execution/15.1").containsAll(List.of("MS Radio Access Capability", "DRX Parameters")));
        assertEquals("yes", play.ie("execution/15.12", "SMS in SGSN offered"));
        assertEquals("yes", play.ie("execution/15.17", "Emergency Service Support"));
    }

    @Test
    void aNewServingGatewayEndsIsrBeforeTheUpdate() {
        assertEquals("P-TMSI", play("core=s4 sgsn-change=no isr=yes").holdsAtEnd("ue", "mm", "tin"));
    }

    @Test
    void bothEndsKnowThatDeliveryInOrderIsRequired() {
        for (String node : List.of("ue", "ggsn")) {
            assertEquals(
                    "required",
                    play("delivery-order=yes").holds("preparation/2", node, "bearers", "5", "qos", "delivery-order"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"2", "3", "4#1", "4#2", "5"})
    void aMessageLostInThePreparationEndsInACancel(String step) {
        Play play = Play.of("srns-relocation", Scenario.DEFAULT.losing(StepRef.parse("preparation/" + step), false));
        assertEquals(
                "6 source-sgsn>source-rnc Relocation Cancel Acknowledge",
                play.messages().get(play.messages().size() - 1));
        assertEquals("", play.holdsAtEnd("target-sgsn", "mm") + play.holdsAtEnd("target-rnc", "bearers"));
        assertEquals("ggsn>source-sgsn>source-rnc>target-rnc>ue", play.downlinkAtEnd());
    }

    @Test
    void theContextTimerOutlastsThePreparationTimer() {
        long cancelled = Play.of("srns-relocation", Scenario.DEFAULT.losing(StepRef.parse("preparation/5"), false))
                .trace()
                .last()
                .timeMs();
        assertTrue(cancelled < play("").trace().last().timeMs());
    }
}
