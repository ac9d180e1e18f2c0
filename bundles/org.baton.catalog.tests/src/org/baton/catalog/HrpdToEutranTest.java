package org.baton.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** TS 23.402 9.5.1 and 9.5.2. */
class HrpdToEutranTest {
    private static final String ID = "hrpd-to-eutran";
    private static final String FIRST_ATTACH =
            """
            3 ue>hrpd-an Attach Request
            4 hrpd-an>target-mme Direct Transfer Request
            5 target-mme>hss Authentication Information Request
            5 hss>target-mme Authentication Information Answer
            5 target-mme>ue Authentication Request
            5 ue>target-mme Authentication Response
            6 target-mme>hss Update Location
            6 hss>target-mme Update Location Ack
            7 target-mme>target-sgw Create Bearer Request
            8 target-sgw>pgw Create Bearer Request
            9 pgw>pcrf PCEF-Initiated IP-CAN Session Modification
            10 pgw>target-sgw Create Bearer Response
            10 pgw>target-sgw Create Dedicated Bearer Request
            11 target-sgw>target-mme Create Default Bearer Response
            11 target-sgw>target-mme Create Dedicated Bearer Request
            12 target-mme>hrpd-an Attach Accept
            13 hrpd-an>ue Attach Accept
            14 ue>hrpd-an Attach Complete
            15 hrpd-an>target-mme Attach Complete
            16 target-mme>target-sgw Create Dedicated Bearer Response
            17 target-sgw>pgw Create Dedicated Bearer Response
            19 ue>target-enb Service Request
            19 target-enb>target-mme Initial UE Message
            20 target-mme>target-enb Initial Context Setup Request
            21 target-enb>ue RRC Connection Reconfiguration
            21 ue>target-enb RRC Connection Reconfiguration Complete
            22 target-enb>target-mme Initial Context Setup Complete
            23 target-mme>target-sgw Update Bearer Request
            24 target-sgw>target-mme Update Bearer Response
            25 target-mme>hrpd-an Notification Request
            25 hrpd-an>target-mme Notification Response
            26 hrpd-an>hsgw A11 Registration Request
            26 hsgw>hrpd-an A11 Registration Reply
            """;

    @ParameterizedTest
    @CsvSource({
        "'', none",
        "mme-change=no, [56] .*",
        "emergency=yes identity=no-uicc, [56] .*",
        "dedicated-bearer=no, .*Dedicated.*"
    })
    void followsTheClause(String options, String skipped) {
        assertEquals(
                FIRST_ATTACH.lines().filter(it -> !it.matches(skipped)).toList(),
                Play.of(ID, options).messages());
    }

    @Test
    void overPmipTheBoxReplacesSteps8To10And17() {
        assertEquals(
                List.of(
                        "7 target-mme>target-sgw Create Bearer Request",
                        "A.1 target-sgw>pcrf Gateway Control Session Establishment",
                        "A.1 pcrf>target-sgw Acknowledge Gateway Control Session Establishment",
                        "A.2 target-sgw>pgw Proxy Binding Update",
                        "A.3 pgw>pcrf PCEF-Initiated IP-CAN Session Modification",
                        "A.4 pgw>target-sgw Proxy Binding Ack",
                        "11 target-sgw>target-mme Create Default Bearer Response",
                        "11 target-sgw>target-mme Create Dedicated Bearer Request",
                        "16 target-mme>target-sgw Create Dedicated Bearer Response"),
                steps("s5=pmip", "[789]|1[0167]|A.\\d"));
    }

    @Test
    void onlyAUeThatNoMmeKnowsIsAskedForItsImsi() {
        List<String> identification = List.of(
                "5 target-mme>source-mme Identification Request", "5 source-mme>target-mme Identification Response");
        assertEquals(identification, steps("ue-context=old-mme", "5"));
        List<String> unknown = steps("ue-context=unknown", "5");
        assertEquals(identification, unknown.subList(0, 2));
        assertEquals(
                List.of("5 target-mme>ue Identity Request", "5 ue>target-mme Identity Response"),
                unknown.subList(2, 4));
        assertEquals(steps("", "5"), unknown.subList(4, unknown.size()));
    }

    private static List<String> steps(String options, String numbers) {
        return Play.of(ID, options).messages().stream()
                .filter(it -> it.matches("(" + numbers + ") .*"))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"gtp", "pmip"})
    void theServingGwBuffersWhileTheUeIsStillInHrpd(String s5) {
        Play play = Play.of(ID, "s5=" + s5);
        assertEquals("pgw>hsgw>hrpd-an>ue", play.downlink("preparation/7"));
        assertEquals("pgw>target-sgw>buffered", play.downlink("preparation/15"));
        assertEquals("ue>hrpd-an>hsgw>pgw", play.uplink("preparation/15"));
        assertEquals("ue>target-enb>target-sgw>pgw", play.uplink("execution/21"));
        assertEquals("pgw>target-sgw>buffered", play.downlink("execution/22"));
        assertEquals("pgw>target-sgw>target-enb>ue", play.downlink("execution/23"));
    }

    @Test
    void thePdnGwMayClearHrpdAtAnyTimeAfterStep9() {
        Play play = Play.of(ID, "");
        assertTrue(play.orders("preparation/9", "execution/27.1"));
        assertFalse(play.orders("preparation/17", "execution/27.3"));
    }

    @Test
    void withoutAUiccHrpdSuppliesWhatTheHssWould() {
        assertEquals(
                List.of("S101 Session ID", "NAS message", "TAI", "PDN GW identity", "Emergency Handover", "IMEI"),
                Play.of(ID, "emergency=yes identity=no-uicc").ieNames("preparation/4"));
    }

    @Test
    void onlyANewMmeAllocatesAnSTmsi() {
        assertEquals(
                List.of("S-TMSI", "TAI list", "Bearer Setup Request"),
                Play.of(ID, "").ieNames("preparation/12"));
        assertEquals(
                List.of("TAI list"),
                Play.of(ID, "mme-change=no dedicated-bearer=no").ieNames("preparation/12"));
    }

    @Test
    void theUeFetchesItsSecondConnectionItself() {
        Play play = Play.of(ID, "pdn-connections=2");
        assertEquals("", play.holds("execution/24", "target-mme", "pdns", "7"));
        assertTrue(play.messages(1).contains("21.1 ue>target-mme PDN Connectivity Request"));
        assertEquals("203.0.113.10", play.holdsAtEnd("target-mme", "pdns", "7", "address"));
        assertEquals("", play.holdsAtEnd("hsgw", "pdns"));
    }
}
