package org.baton.catalog;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.baton.engine.trace.Row;
import org.baton.engine.trace.RowKind;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which messages of TS 23.401 5.5 wait for which, since a capture is judged by that. */
class HandoverOrderTest {
    @ParameterizedTest
    @CsvSource(
            textBlock =
                    """
            s1-handover, '', 10 MME Status Transfer, 13 Handover Notify
            s1-handover, '', 10 Forward Access Context Acknowledge, 14 Forward Relocation Complete Notification
            s1-handover, '', 14 Forward Relocation Complete Acknowledge, 15 Modify Bearer Request
            s1-handover, mme-change=no, 17 Modify Bearer Response, 19 UE Context Release Command
            s1-handover, isr=yes, 19 Delete Bearer Response, 19 Delete Session Response
            s1-handover, outcome=cancel, 4 UE Context Release Complete, 5 Delete Session Request
            s1-handover, outcome=cancel mme-change=no, 8a Delete Indirect Data Forwarding Tunnel Response, 9 Delete Indirect Data Forwarding Tunnel Request
            eutran-to-utran, '', 6 Forward Relocation Complete Acknowledge, 7 Modify Bearer Request
            eutran-to-utran, isr=yes sgw-change=no, 7 Delete Bearer Response, 8 Modify Bearer Request
            eutran-to-utran, isr=yes, 11 Delete Session Response, 11 Delete Bearer Request
            eutran-to-utran, '', 9 Modify Bearer Response, 12 Delete Indirect Data Forwarding Tunnel Request
            utran-to-eutran, pdn-connections=2, 7 Forward Relocation Complete Acknowledge, 8 Modify Bearer Request
            eutran-to-geran, '', 8 Forward Relocation Complete Acknowledge, 9 Modify Bearer Request
            eutran-to-geran-rel18, non-transferred-bearers=yes sgw-change=no, 8.2 Delete Bearer Command, 11 Modify Bearer Response
            geran-to-eutran, '', 11 Delete BSS PFC Acknowledge, 13 Delete Session Request
            """)
    void theTextLeavesTheOrderOpen(String procedure, String options, String one, String other) {
        Play play = Play.of(procedure, options);
        assertFalse(play.orders(last(play, one), last(play, other)));
        assertFalse(play.orders(last(play, other), last(play, one)));
    }

    @ParameterizedTest
    @CsvSource(
            textBlock =
                    """
            s1-handover, '', 9 Handover Command, 13 Handover Notify
            s1-handover, '', 13 Handover Notify, 14 Forward Relocation Complete Notification
            s1-handover, mme-change=no, 13 Handover Notify, 19 UE Context Release Command
            s1-handover, outcome=cancel, 4 UE Context Release Complete, 6 Relocation Cancel Response
            s1-handover, outcome=cancel, 5a Delete Session Response, 6 Relocation Cancel Response
            eutran-to-utran, pdn-connections=2, 5 Relocation Complete, 7 Modify Bearer Request
            eutran-to-utran, '', 8a Modify Bearer Response, 9 Modify Bearer Response
            eutran-to-utran, isr=yes, 11 Delete Session Request, 11 Delete Bearer Request
            eutran-to-utran, '', 6 Forward Relocation Complete Acknowledge, 12 Delete Indirect Data Forwarding Tunnel Request
            utran-to-eutran, '', 6 Handover Notify, 8 Modify Bearer Request
            eutran-to-geran, '', 6 PS Handover Complete, 9 Modify Bearer Request
            geran-to-eutran, '', 7 Forward Relocation Complete Notification, 13 Delete Session Request
            geran-to-eutran, '', 6 Handover Notify, 14 Delete Indirect Data Forwarding Tunnel Request
            """)
    void theTextFixesTheOrder(String procedure, String options, String earlier, String later) {
        Play play = Play.of(procedure, options);
        assertTrue(play.orders(last(play, earlier), last(play, later)));
    }

    private static Row last(Play play, String message) {
        return play.trace().rows().stream()
                .filter(row -> row.kind() == RowKind.MESSAGE
                        && message.equals(row.position().step() + " " + row.name()))
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }
}
