package org.baton.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import org.baton.engine.Scenario;
import org.baton.engine.trace.StepRef;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** TS 23.060 6.9.2.2.5. */
class EnhancedRelocationTest {
    private static Play play(String options) {
        return Play.of("enhanced-relocation", options);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void followsTheClause(boolean direct) {
        List<String> expected = new ArrayList<>(List.of(
                "P2 source-rnc>target-rnc Enhanced Relocation Request",
                "P2 target-rnc>source-rnc Enhanced Relocation Response",
                "E1 source-rnc>ue Physical Channel Reconfiguration",
                "1 ue>target-rnc Physical Channel Reconfiguration Complete",
                "2 target-rnc>source-sgsn Enhanced Relocation Complete Request"));
        for (int context = 0; direct && context < 2; context++) {
            expected.add("3 source-sgsn>ggsn Update PDP Context Request");
            expected.add("3 ggsn>source-sgsn Update PDP Context Response");
        }
        expected.add("4 source-sgsn>target-rnc Enhanced Relocation Complete Response");
        expected.add("5 source-sgsn>source-rnc Iu Release Command");
        expected.add("5 source-rnc>source-sgsn Iu Release Complete");
        assertEquals(expected, play("direct-tunnel=" + (direct ? "yes" : "no")).messages());
    }

    @Test
    void theCoreSwitchesOnlyAfterTheMobileHasMoved() {
        assertEquals("ggsn>source-sgsn>source-rnc>target-rnc>ue", play("").downlink("execution/2"));
        assertEquals("ggsn>source-sgsn>target-rnc>ue", play("").downlink("execution/3"));
        assertEquals("ggsn>target-rnc>ue", play("direct-tunnel=yes").downlink("execution/3"));
        assertEquals("set", play("direct-tunnel=yes").ie("execution/3#2", "DTI"));
    }

    @Test
    void theTargetReportsAReleasedRab() {
        Play play = play("bearers=partial");
        assertFalse(play.ie("execution/2", "RABs released", "6").isEmpty());
        assertEquals("", play.ie("execution/2", "RABs relocated", "6"));
    }

    @Test
    void theSgsnIsNotANewOne() {
        assertEquals(
                "SGSN Address",
                play("direct-tunnel=yes").ieNames("execution/3#2").get(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"preparation/P2#1", "preparation/P2#2"})
    void aMessageLostInThePreparationLeavesTheSourceServing(String step) {
        Play play = Play.of("enhanced-relocation", Scenario.DEFAULT.losing(StepRef.parse(step), false));
        assertEquals("Enhanced Relocation Cancel", play.trace().last().name());
        assertEquals("", play.holdsAtEnd("target-rnc", "bearers"));
        assertEquals("ggsn>source-sgsn>source-rnc>target-rnc>ue", play.downlinkAtEnd());
    }
}
