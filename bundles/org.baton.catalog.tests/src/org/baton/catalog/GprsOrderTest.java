package org.baton.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which steps of TS 23.060 6.9.2 wait for which: the order is as free as the text says, and no freer. */
class GprsOrderTest {
    @ParameterizedTest
    @CsvSource({
        "srns, '', Relocation Commit, RAN Mobility Information, true",
        "srns, '', Relocation Detect, RAN Mobility Information, false",
        "srns, '', Relocation Detect, Relocation Complete, true",
        "srns, '', Relocation Complete, Update PDP Context Request, true",
        "srns, '', Forward Relocation Complete, Update PDP Context Request, false",
        "srns, '', Forward Relocation Complete, Iu Release Command, true",
        "srns, sgsn-change=no direct-tunnel=yes, Relocation Complete, Iu Release Command, true",
        "srns, sgsn-change=no direct-tunnel=yes, Update PDP Context Request, Iu Release Command, false",
        "srns, '', Iu Release Complete, Cancel Location Ack, false",
        "srns, sgsn-change=no, Iu Release Complete, Routeing Area Update Accept, false",
        "srns, core=s4, Iu Release Complete, Delete Session Request, false",
        "srns, core=s4, Source release timer starts, Delete Session Request, true",
        "srns, core=s4 sgsn-change=no, Delete Session Request, Routeing Area Update Accept, false",
        "cell-update, '', Relocation Commit, Cell Update Confirm, true",
        "cell-update, '', Relocation Detect, Cell Update Confirm, false",
        "hard-handover, '', Physical Channel Reconfiguration, Forward SRNS Context, false",
        "hard-handover, '', Physical Channel Reconfiguration, Relocation Detect, true",
        "hard-handover, '', Forward SRNS Context, Relocation Detect, false",
        "hard-handover, '', Forward SRNS Context, Relocation Complete, false",
        "hard-handover, '', Relocation Detect, Relocation Complete, true",
        "hard-handover, '', Physical Channel Reconfiguration Complete, Relocation Complete, true",
        "enhanced, '', Enhanced Relocation Complete Response, Iu Release Command, true",
        "enhanced, '', Iu Release Complete, Routeing Area Update Accept, false"
    })
    void aRelocationWaitsForItsTriggersOnly(String kind, String options, String earlier, String later, boolean waits) {
        assertEquals(waits, waits(Play.of(kind + "-relocation", options), earlier, later));
    }

    @ParameterizedTest
    @CsvSource({
        "combined=yes, Insert Subscriber Data, Location Update Request, true",
        "combined=yes, Update Location Ack, Location Update Request, false",
        "combined=yes, Update Location Ack, Routeing Area Update Accept, true",
        "combined=yes core=s4 s6d=yes, Update Location Ack, Location Update Request, true",
        "follow-on=yes, Security functions, RAB Assignment Request, true",
        "follow-on=yes, Routeing Area Update Accept, RAB Assignment Request, false",
        "ims-voice-update=yes, Update Location, GPRS Update Location, true",
        "ims-voice-update=yes, Routeing Area Update Accept, GPRS Update Location, false"
    })
    void anUpdateWaitsForItsTriggersOnly(String options, String earlier, String later, boolean waits) {
        assertEquals(waits, waits(Play.of("routeing-area-update", options), earlier, later));
    }

    private static boolean waits(Play play, String earlier, String later) {
        return play.orders(play.first(earlier), play.first(later));
    }
}
