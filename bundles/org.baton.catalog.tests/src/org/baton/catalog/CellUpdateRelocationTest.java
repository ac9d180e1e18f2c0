package org.baton.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** TS 23.060 6.9.2.2.3. */
class CellUpdateRelocationTest {
    private static Play play(String options) {
        return Play.of("cell-update-relocation", options);
    }

    @ParameterizedTest
    @MethodSource("org.baton.catalog.RelocationFlow#all")
    void followsTheClause(RelocationFlow flow) {
        flow.add("1", "ue", "source-rnc", "Cell Update");
        if (flow.prepare()) {
            flow.commit();
            flow.add("10", "target-rnc", "ue", "Cell Update Confirm");
            flow.add("10", "ue", "target-rnc", "RAN Mobility Information Confirm");
            flow.complete();
        } else {
            flow.add("6", "source-rnc", "ue", "Cell Update Confirm");
        }
        assertEquals(flow.messages(), play(flow.options).messages());
    }

    @ParameterizedTest
    @CsvSource({"update=ura, URA Update", "update=gra target-geran=yes, GRA Update"})
    void theTargetAnswersTheKindOfUpdateThatWasSent(String options, String name) {
        assertTrue(play(options)
                .messages()
                .containsAll(List.of("1 ue>source-rnc " + name, "10 target-rnc>ue " + name + " Confirm")));
    }

    @Test
    void thereIsNoRadioBearerUntilTheTargetHasAnswered() {
        Play play = play("");
        assertEquals(List.of("target-rnc"), play.row("preparation/1#2").route().via());
        assertEquals("ggsn>source-sgsn>source-rnc>buffered", play.downlink("preparation/1"));
        assertEquals("ggsn>source-sgsn>source-rnc>target-rnc>buffered", play.downlink("execution/7"));
        assertEquals("ggsn>target-sgsn>target-rnc>ue", play.downlinkAtEnd());
        assertNotEquals(play.holds("preparation/1", "ue", "radio", "u-rnti"), play.holdsAtEnd("ue", "radio", "u-rnti"));
    }

    @Test
    void theForwardingTimerStartsWithTheForwarding() {
        assertEquals("running", play("").holds("execution/7", "source-rnc", "timers", "data-forwarding", "state"));
    }
}
