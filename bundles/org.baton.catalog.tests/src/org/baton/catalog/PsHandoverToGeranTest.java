package org.baton.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** TS 43.129 5.1.4.1 and 5.3.2.1, with the execution that 4.2.3 outlines. */
class PsHandoverToGeranTest {
    private static final String GERAN = "ps-handover-geran";
    private static final String UTRAN = "ps-handover-utran-to-geran";
    private static final String PASS = "3 source-sgsn>target-sgsn Forward Relocation Request\n";
    private static final String ASK = "4 target-sgsn>target-bss PS Handover Request\n";
    private static final String READY =
            """
            7 target-bss>target-sgsn PS Handover Request Acknowledge
            8 target-sgsn>source-sgsn Forward Relocation Response
            """;
    private static final String ARRIVE =
            """
            4 ue>target-bss PS Handover Access
            4 target-bss>ue Packet Physical Information
            5 ue>target-bss XID Response
            6 target-bss>target-sgsn PS Handover Complete
            7 target-bss>target-sgsn XID Response
            8 target-sgsn>source-sgsn Forward Relocation Complete
            8 source-sgsn>target-sgsn Forward Relocation Complete Acknowledge
            """
                    + """
            9 target-sgsn>ggsn Update PDP Context Request
            11 ggsn>target-sgsn Update PDP Context Response
            """
                            .repeat(2);
    private static final String XID = "12 target-sgsn>ue XID Command\n12 ue>target-sgsn XID Response\n";
    private static final String ABM = "12a target-sgsn>ue SABM\n12a ue>target-sgsn UA\n";

    private static String required(String id) {
        return id.equals(GERAN)
                ? "2 source-bss>source-sgsn PS Handover Required\n"
                : "2 source-rnc>source-sgsn Relocation Required\n";
    }

    private static String success(String id, String links) {
        String command = id.equals(GERAN)
                ? "1 source-sgsn>source-bss PS Handover Required Acknowledge\n2 source-bss>ue PS Handover Command\n"
                : "1 source-sgsn>source-rnc Relocation Command\n2 source-rnc>ue Handover from UTRAN Command\n";
        String release = id.equals(GERAN)
                ? "14 source-sgsn>source-bss Delete BSS PFC Request\n14 source-bss>source-sgsn Delete BSS PFC Acknowledge"
                : "14 source-sgsn>source-rnc Iu Release Command\n14 source-rnc>source-sgsn Iu Release Complete";
        return required(id) + PASS + ASK + READY + command + ARRIVE + links + release;
    }

    private static void assertMessages(String id, String options, String messages) {
        assertEquals(messages.lines().toList(), Play.of(id, options).messages());
    }

    @ParameterizedTest
    @ValueSource(strings = {GERAN, UTRAN})
    void succeeds(String id) {
        assertMessages(id, "", success(id, ""));
        assertMessages(id, "xid-reset=yes", success(id, XID + XID));
        assertMessages(id, "llc-abm=yes", success(id, ABM));
        assertMessages(id, "xid-reset=yes llc-abm=yes", success(id, XID + ABM));
    }

    @ParameterizedTest
    @ValueSource(strings = {GERAN, UTRAN})
    void isRefused(String id) {
        String refusal = "8 target-sgsn>source-sgsn Forward Relocation Response\n"
                + (id.equals(GERAN)
                        ? "9 source-sgsn>source-bss PS Handover Required Negative Acknowledge"
                        : "9 source-sgsn>source-rnc Relocation Preparation Failure");
        String nack = "7 target-bss>target-sgsn PS Handover Request Negative Acknowledge\n";
        assertMessages(id, "outcome=reject", required(id) + PASS + ASK + nack + refusal);
        assertMessages(id, "outcome=no-valid-pfi", required(id) + PASS + refusal);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ':',
            textBlock =
                    """
            geran: 2: Old TLLI, Cause, Source Cell Identifier, Target Cell Identifier, Source BSS to Target BSS Transparent Container
            geran: 3#1: IMSI, Cause, Source Cell Identifier, Target Cell Identifier, MM Context, PDP Contexts, Packet Flow ID, SNDCP XID parameters, LLC XID parameters, Tunnel Endpoint Identifier Control Plane, SGSN Address for control plane, BSS Container, PDP Context Prioritisation
            geran: 4: Local TLLI, IMSI, Cause, Source Cell Identifier, Target Cell Identifier, Source BSS to Target BSS Transparent Container, PFCs To Be Set Up List, NAS container for PS HO
            geran: 7: Local TLLI, PFCs Setup, PFCs Failed to Setup, Target BSS to Source BSS Transparent Container
            geran: 8: Cause, NSAPIs, BSS Container, Tunnel Endpoint Identifier Control Plane, SGSN Address for control plane, Tunnel Endpoint Identifier Data II
            utran-to-geran: 2: Relocation Type, Cause, Source ID, Target ID, MS Classmark 2, MS Classmark 3, Source BSS to Target BSS Transparent Container
            utran-to-geran: 3#1: IMSI, RANAP Cause, Source RNC Id, Target Cell Identifier, MM Context, PDP Contexts, Packet Flow ID, SNDCP XID parameters, LLC XID parameters, Tunnel Endpoint Identifier Control Plane, SGSN Address for control plane, BSS Container, PDP Context Prioritisation
            utran-to-geran: 4: Local TLLI, IMSI, Target Cell Identifier, Source BSS to Target BSS Transparent Container, PFCs To Be Set Up List, NAS container for PS HO
            utran-to-geran: 7: Local TLLI, PFCs Setup, failed PFCs, Target BSS to Source BSS Transparent Container
            utran-to-geran: 8: Cause, NSAPIs, BSS Container, Tunnel Endpoint Identifier Control Plane, SGSN Address, Tunnel Endpoint Identifier Data II
            """)
    void messagesCarryTheIesOfTheClause(String id, String step, String ies) {
        Play play = Play.of("ps-handover-" + id, "bearers=partial");
        assertEquals(
                ies.toLowerCase(Locale.ROOT),
                String.join(", ", play.ieNames("preparation/" + step)).toLowerCase(Locale.ROOT));
    }

    @ParameterizedTest
    @CsvSource({"no, Reset to the old XID parameters", "yes, Reset"})
    void theContainerSaysHowToReset(String option, String reset) {
        assertEquals(
                reset, Play.of(GERAN, "xid-reset=" + option).ie("preparation/4", "NAS container for PS HO", "reset"));
    }

    @Test
    void theUpdateHandsOutThePTmsiFromWhichTheTlliWasMade() {
        Play play = Play.of(GERAN, "");
        assertEquals(play.ie("preparation/4", "Local TLLI"), play.ie("execution/13.17", "P-TMSI"));
    }

    @Test
    void theKeyStaysWhileTheAlgorithmAndTheOffsetChange() {
        Play play = Play.of(GERAN, "ciphering-change=yes");
        assertEquals(
                play.holds("start", "source-sgsn", "security", "kc"), play.holdsAtEnd("target-sgsn", "security", "kc"));
        for (String field : List.of("ciphering", "iov-ui")) {
            assertNotEquals(play.holds("start", "ue", "security", field), play.holdsAtEnd("ue", "security", field));
            assertEquals(
                    play.ie("preparation/4", "NAS container for PS HO", field),
                    play.holdsAtEnd("ue", "security", field));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"zero-bit-rate", "no-pfi", "unsupported-sapi"})
    void aContextThatIsNotAskedForIsKeptUntilAfterTheUpdate(String why) {
        Play play = Play.of(GERAN, "second-context=" + why);
        assertEquals("", play.ie("preparation/4", "PFCs To Be Set Up List", "6"));
        assertEquals("", play.ie("preparation/8", "NSAPIs", "6"));
        assertEquals("TI-6", play.holds("execution/13.18", "target-sgsn", "bearers", "6", "ti"));
        assertEquals("", play.holdsAtEnd("ggsn", "bearers", "6"));
        assertEquals(
                "TI-6",
                Play.of(GERAN, "left-out=modified second-context=" + why).holdsAtEnd("ue", "bearers", "6", "ti"));
    }

    @ParameterizedTest
    @CsvSource({GERAN + ", source-sgsn", UTRAN + ", source-sgsn>source-rnc"})
    void packetsAreForwardedThroughTheNewSgsn(String id, String source) {
        Play play = Play.of(id, "");
        String forwarded = "ggsn>" + source + ">target-sgsn>target-bss>";
        assertEquals(forwarded + "buffered", play.downlink("execution/2"));
        assertEquals(
                forwarded + "dropped", Play.of(id, "blind-transmission=yes").downlink("execution/3"));
        assertEquals(forwarded + "ue", play.downlink("execution/6"));
        assertEquals("ue>target-bss>target-sgsn>ggsn", play.uplink("execution/6"));
        assertEquals("ggsn>target-sgsn>target-bss>ue", play.downlink("execution/11"));
    }
}
