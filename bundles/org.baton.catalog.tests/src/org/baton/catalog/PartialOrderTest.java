package org.baton.catalog;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where a clause names what triggers a step, the step waits for that, and not for what is merely numbered before it. */
class PartialOrderTest {
    @ParameterizedTest
    @CsvSource(
            textBlock =
                    """
            # procedure, options, phase, the step, its trigger, a step that it need not wait for
            mme-to-gn-sgsn, '', execution, 12, 10, 13
            mme-to-gn-sgsn, '', execution, 16#1, 14, 15#1
            mme-to-gn-sgsn, '', execution, 18, 15, 17.11
            gn-sgsn-to-mme, '', execution, 17, 15, 16
            gn-sgsn-to-mme, '', execution, 20#1, 16#2, 17
            gn-sgsn-to-mme, '', execution, 21.17, 15, 20
            gn-sgsn-to-mme, '', execution, 23#2, 16#1, 21.21
            eutran-to-geran-gn, '', execution, 8#1, 6, 7#1
            eutran-to-geran-gn, xid-reset=yes, execution, 12#1, 6, 9#1
            eutran-to-geran-gn, xid-reset=yes, execution, 13.1, 5, 12#1
            eutran-to-geran-gn, '', execution, 14#2, 8, 13.11
            geran-to-eutran-gn, '', execution, 8, 6, 7#2
            geran-to-eutran-gn, '', execution, 12.17, 6, 11#2
            ps-handover-geran, xid-reset=yes, execution, 12#1, 6, 9#1
            ps-handover-geran, xid-reset=yes, execution, 13.1, 5, 12#1
            ps-handover-utran-to-geran, '', execution, 14#2, 8, 13.11
            ps-handover-geran-to-utran, '', execution, 10#2, 7, 9.11
            eutran-to-hrpd, '', execution, 14e#1, 14b, 14c
            eutran-to-hrpd, '', execution, 17a, 15b, 16
            eutran-to-hrpd, first-release=pgw, execution, 18.A.1, 14c, 14e#1
            eutran-to-hrpd, first-release=pgw, execution, 18.B.2, 14c, 16
            eutran-to-hrpd, first-release=pgw s5=pmip, execution, 18.B.2, 18.8a, 18.B.1
            eutran-to-hrpd, outcome=redirect, execution, 7.A.1, 6.6, 6.6a
            eutran-to-hrpd-idle, '', activation, 6a, 5, 6
            hrpd-to-eutran, pdn-connections=2, execution, 25#1, 24#1, 21.1
            """)
    void aStepWaitsForItsTriggerOnly(
            String id, String options, String phase, String step, String trigger, String other) {
        Play play = Play.of(id, options);
        assertTrue(play.orders(phase + "/" + trigger, phase + "/" + step));
        assertFalse(play.orders(phase + "/" + other, phase + "/" + step));
    }
}
