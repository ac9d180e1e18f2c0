package org.baton.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.baton.lang.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The IEs, contexts and user plane of TS 23.060 6.9.2.1. */
class RouteingAreaUpdateTest {
    private static final String ACCEPT = "Routeing Area Update Accept";

    private static Play play(String options) {
        return Play.of("routeing-area-update", options);
    }

    private static String ie(Play play, String message, String name) {
        return play.first(message).ie(name).map(Object::toString).orElse("");
    }

    @Test
    void theMobileIsRegisteredAnewAndTheOldSgsnForgetsIt() {
        Play play = play("");
        assertEquals(play.holdsAtEnd("target-rnc", "config", "rai"), play.ie("request/1", "Routeing Area Identity"));
        assertNotEquals(play.ie("request/1", "P-TMSI"), play.holdsAtEnd("ue", "mm", "p-tmsi"));
        assertEquals(
                play.holdsAtEnd("target-sgsn", "config", "number"),
                play.holdsAtEnd("hss", "subscription", "sgsn-number"));
        assertFalse(play.holds("registration/13", "source-sgsn", "bearers").isEmpty());
        assertEquals("", play.holdsAtEnd("source-sgsn", "mm"));
    }

    @ParameterizedTest
    @CsvSource({
        "outcome=success, RA Update",
        "periodic=yes sgsn-change=no, Periodic RA Update",
        "combined=yes, Combined RA / LA Update",
        "combined=yes imsi-attach=yes, Combined RA / LA Update with IMSI attach requested"
    })
    void theUpdateTypeSaysWhy(String options, String type) {
        assertEquals(type, play(options).ie("request/1", "Update Type"));
    }

    @ParameterizedTest
    @CsvSource({
        "outcome=success, ggsn>source-sgsn>target-sgsn>buffered, ggsn>target-sgsn>buffered",
        "mode=connected, ggsn>source-sgsn>source-rnc>source-sgsn>target-sgsn>buffered, ggsn>target-sgsn>target-rnc>ue",
        "core=gn-to-s4, pgw>source-sgsn>target-sgw>dropped, pgw>target-sgw>target-sgsn>buffered",
        "core=gn-to-s4 s4-user-plane=released, pgw>source-sgsn>target-sgw>dropped, pgw>target-sgw>buffered"
    })
    void anOldGnSgsnForwardsUntilTheGatewaySwitches(String options, String forwarded, String atEnd) {
        assertEquals(forwarded, play(options).downlink("context-transfer/8"));
        assertEquals(atEnd, play(options).downlinkAtEnd());
    }

    @Test
    void afterAMismatchTheNewSgsnVouchesForTheMobile() {
        Play play = play("signature-mismatch=yes");
        assertEquals(List.of("Old P-TMSI", "Old RAI", "Old P-TMSI Signature"), play.ieNames("context-transfer/2#1"));
        assertEquals(List.of("IMSI", "Old RAI", "MS Validated"), play.ieNames("context-transfer/2#5"));
    }

    @Test
    void aFailedAuthenticationLeavesTheOldSgsnAsItWas() {
        Play play = play("outcome=auth-failure");
        assertEquals(play.holds("request/1", "source-sgsn", "mm"), play.holdsAtEnd("source-sgsn", "mm"));
        assertEquals("ggsn>source-sgsn>buffered", play.downlinkAtEnd());
        assertEquals("", play.holdsAtEnd("target-sgsn", "mm"));
    }

    @Test
    void aRejectDetachesTheMobile() {
        Play play = play("outcome=reject");
        assertEquals("yes", play.ie("registration/12", "SGSN Area Restricted"));
        assertEquals("PMM-DETACHED", play.holdsAtEnd("ue", "mm", "state"));
        assertEquals("", play.holdsAtEnd("ggsn", "bearers"));
    }

    @Test
    void theAllowedCsgListLearnsFromTheAnswer() {
        assertEquals("CSG 42", play("outcome=csg-reject").holds("request/1", "ue", "mm", "allowed-csg"));
        assertEquals("", play("outcome=csg-reject").holdsAtEnd("ue", "mm", "allowed-csg"));
        assertEquals("", play("csg=yes manual-csg=yes").holds("request/1", "ue", "mm", "allowed-csg"));
        assertEquals("CSG 42", play("csg=yes manual-csg=yes").holdsAtEnd("ue", "mm", "allowed-csg"));
        assertEquals("CSG 42", play("csg=yes css-update=yes").holdsAtEnd("target-sgsn", "subscription", "csg-list"));
    }

    @Test
    void isrLastsOnlyWithinOneSgsn() {
        assertEquals("RAT-related TMSI", play("core=s4 isr=yes sgsn-change=no").holdsAtEnd("ue", "mm", "tin"));
        for (String sgwChange : List.of("yes", "no")) {
            Play play = play("core=s4 isr=yes sgw-change=" + sgwChange);
            assertEquals("P-TMSI", play.holdsAtEnd("ue", "mm", "tin"));
            assertEquals("", play.holdsAtEnd("source-mme", "bearers"));
        }
    }

    @Test
    void theAcceptSaysWhyTheVlrWasLeftOut() {
        Play play = play("combined=yes location-update=sms-only");
        assertEquals("yes", ie(play, ACCEPT, "SMS-Supported"));
        assertFalse(ie(play, ACCEPT, "Cause").isEmpty());
        assertEquals("", ie(play("combined=yes"), ACCEPT, "Cause"));
    }

    @ParameterizedTest
    @CsvSource({
        "update-fails=yes, 6, true",
        "update-fails=yes core=s4, 6, true",
        "too-many-contexts=yes, 6, true",
        "emergency=yes emergency-only=restricted-area, 7, false",
        "emergency=yes emergency-only=restricted-area mode=connected, 7, true",
        "emergency=yes emergency-only=auth-failure, 7, true",
        "local-access=lipa, 7, false",
        "local-access=sipto-collocated sgsn-change=no, 7, true",
        "local-access=sipto-stand-alone, 7, true"
    })
    void aContextThatCannotGoOnDoesNotFailTheUpdate(String options, String lost, boolean told) {
        Play play = play("pdn-connections=2 " + options);
        assertEquals("PMM-CONNECTED", play.holdsAtEnd("ue", "mm", "state"));
        assertEquals("", play.holdsAtEnd("ue", "bearers", lost));
        assertFalse(play.holdsAtEnd("ue", "bearers", "5").isEmpty());
        assertEquals(told, play.messages(1).stream().anyMatch(it -> it.endsWith("Deactivate PDP Context Request")));
    }

    @Test
    void aGnSgsnReleasesLipaAfterTheUpdateAndAnS4SgsnBeforeItAnswers() {
        Play gn = play("pdn-connections=2 local-access=lipa");
        assertTrue(
                gn.first("Delete PDP Context Request").seq() > gn.first(ACCEPT).seq());
        assertEquals("", gn.ie("context-transfer/3#2", "PDP Contexts", "bearers", "7"));
        Play s4 = play("pdn-connections=2 local-access=lipa core=s4");
        assertTrue(s4.first("Delete Session Request").seq()
                < s4.first("Context Response").seq());
    }

    @Test
    void aPeriodicUpdateStaysInItsSgsn() {
        assertThrows(BadInputException.class, () -> play("periodic=yes"));
    }

    @Test
    void aCsgRestrictionIsReportedToTheHlrToo() {
        assertEquals(
                List.of("IMSI", "SGSN Area Restricted"),
                play("outcome=csg-reject").ieNames("registration/12"));
        assertEquals(List.of("IMSI", "SMS in SGSN offered"), play("csg=yes").ieNames("registration/12"));
    }

    @Test
    void theTextGivesForwardingEndpointsOnlyToANewS4Sgsn() {
        assertEquals(List.of(), play("").ieNames("context-transfer/5#1"));
        assertEquals(List.of("Addresses and TEIDs"), play("core=gn-to-s4").ieNames("context-transfer/5#1"));
    }
}
