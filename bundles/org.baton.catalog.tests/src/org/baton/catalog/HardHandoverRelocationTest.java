package org.baton.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.baton.lang.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** TS 23.060 6.9.2.2.2. */
class HardHandoverRelocationTest {
    private static Play play(String options) {
        return Play.of("hard-handover-relocation", options);
    }

    @ParameterizedTest
    @MethodSource("org.baton.catalog.RelocationFlow#all")
    void followsTheClause(RelocationFlow flow) {
        if (flow.prepare()) {
            String context = flow.overS16 ? "Forward Access Context" : "Forward SRNS Context";
            flow.add("8", "source-rnc", "ue", "Physical Channel Reconfiguration");
            flow.add("9", "source-rnc", "source-sgsn", "Forward SRNS Context");
            flow.between("9", "source-sgsn", flow.sgsn, context + (flow.overS16 ? " Notification" : ""));
            flow.between("9", flow.sgsn, "source-sgsn", context + " Acknowledge");
            flow.add("9", flow.sgsn, "target-rnc", "Forward SRNS Context");
            flow.add("10", "target-rnc", flow.sgsn, "Relocation Detect");
            flow.add("8", "ue", "target-rnc", "Physical Channel Reconfiguration Complete");
            flow.complete();
        }
        assertEquals(flow.messages(), play(flow.options).messages());
    }

    @Test
    void packetsWaitInTheTargetWhileTheMobileMoves() {
        Play play = play("");
        assertEquals("UE involved", play.ie("preparation/2", "Relocation Type"));
        assertEquals("ggsn>source-sgsn>source-rnc>ue", play.downlink("execution/7"));
        assertEquals("ggsn>source-sgsn>source-rnc>target-rnc>buffered", play.downlink("execution/10"));
        assertEquals("ggsn>source-sgsn>source-rnc>target-rnc>ue", play.downlink("execution/11"));
        assertEquals("ggsn>target-sgsn>target-rnc>ue", play.downlinkAtEnd());
    }

    @Test
    void theOldSgsnAloneRefusesANonMember() {
        assertEquals(
                List.of(
                        "2 source-rnc>source-sgsn Relocation Required",
                        "3 source-sgsn>source-rnc Relocation Preparation Failure"),
                play("outcome=csg-reject").messages());
    }

    @ParameterizedTest
    @CsvSource({
        "csg=yes, '', ''",
        "csg=yes hybrid-cell=yes, hybrid, member",
        "csg=yes hybrid-cell=yes csg-member=no, hybrid, non member",
        "csg=yes emergency=yes csg-member=no, '', non member"
    })
    void theTargetHearsOfMembershipInAHybridCellOrAnEmergency(String options, String mode, String membership) {
        Play play = play(options);
        assertEquals(mode, play.ie("preparation/2", "CSG access mode"));
        assertEquals("CSG 42", play.ie("preparation/4#1", "CSG ID"));
        assertEquals(membership, play.ie("preparation/4#1", "CSG Membership Indication"));
    }

    @Test
    void aClosedCellTakesOnlyAGuestsEmergencyBearers() {
        Play play = play("csg=yes emergency=yes csg-member=no pdn-connections=2");
        assertEquals("sos", play.holdsAtEnd("ue", "pdns", "5", "apn"));
        assertEquals("", play.holdsAtEnd("ue", "pdns", "7"));
    }

    @ParameterizedTest
    @CsvSource({
        "source-geran=yes, Intersystem to UTRAN Handover, Handover to UTRAN Complete, UTRAN",
        "target-geran=yes, Handover from UTRAN Command, Handover Complete, GERAN",
        "source-geran=yes target-geran=yes, Handover Command, Handover Complete, GERAN"
    })
    void theRadioMessagesFollowThePairOfNetworks(String options, String command, String answer, String rat) {
        Play play = play(options);
        assertTrue(play.messages().containsAll(List.of("8 source-rnc>ue " + command, "8 ue>target-rnc " + answer)));
        assertEquals(rat, play.holdsAtEnd("ggsn", "session", "rat"));
    }

    @Test
    void anEmergencyBearerBarsGeran() {
        assertThrows(BadInputException.class, () -> play("emergency=yes target-geran=yes"));
    }
}
