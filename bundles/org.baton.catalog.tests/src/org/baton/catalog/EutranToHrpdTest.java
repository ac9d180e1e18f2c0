package org.baton.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** TS 23.402 9.2 and 9.3.2. */
class EutranToHrpdTest {
    private static final String ID = "eutran-to-hrpd";
    private static final String REQUEST =
            """
            1 ue>source-enb Measurement Report
            3 source-enb>ue Handover from E-UTRA Preparation Request
            4 ue>source-enb UL Handover Preparation Transfer
            5 source-enb>source-mme Uplink S1 CDMA2000 Tunneling
            6 source-mme>hrpd-an Direct Transfer Request
            """;
    private static final String SUCCESS = REQUEST
            + """
            7 hrpd-an>hsgw A11 Registration Request
            7 hsgw>hrpd-an A11 Registration Reply
            8 hrpd-an>source-mme Direct Transfer Request
            9a source-mme>source-sgw Create Forwarding Tunnel Request
            9b source-sgw>source-mme Create Forwarding Tunnel Response
            10 source-mme>source-enb Downlink S1 CDMA2000 Tunneling
            11 source-enb>ue Mobility from E-UTRA
            13 ue>hrpd-an HRPD Traffic Channel Complete
            14a hrpd-an>hsgw A11 Registration Request
            14b hsgw>pgw Proxy Binding Update
            14c pgw>hsgw Proxy Binding Ack
            14d hsgw>hrpd-an A11 Registration Reply
            14e pgw>pcrf PCEF-Initiated IP-CAN Session Modification
            15a hrpd-an>source-mme Notification Request
            15b source-mme>hrpd-an Notification Response
            16 source-mme>source-enb UE Context Release Command
            16 source-enb>source-mme UE Context Release Complete
            17a source-mme>source-sgw Delete Bearer Request
            17b source-sgw>source-mme Delete Bearer Response
            """;

    @ParameterizedTest
    @CsvSource({"'', none", "forwarding=none, 9[ab]", "first-release=pgw, 17[ab]", "dynamic-pcc=no, 14e"})
    void followsTheClause(String options, String skipped) {
        assertEquals(
                SUCCESS.lines().filter(it -> !it.matches(skipped + " .*")).toList(),
                Play.of(ID, options).messages());
    }

    @Test
    void aRefusalReachesTheUeInAnOrdinaryTransfer() {
        Play play = Play.of(ID, "outcome=reject");
        assertEquals(
                (REQUEST
                                + """
                8 hrpd-an>source-mme Direct Transfer Request
                10 source-mme>source-enb Downlink S1 CDMA2000 Tunneling
                11 source-enb>ue DL Information Transfer
                """)
                        .lines()
                        .toList(),
                play.messages());
        assertEquals("failure", play.ie("reject/10", "CDMA2000 HO Status"));
        assertEquals("pgw>source-sgw>source-enb>ue", play.downlinkAtEnd());
    }

    @ParameterizedTest
    @CsvSource({"yes, false", "no, true"})
    void aRedirectedUeAuthenticatesOnlyIfItHasNotPreregistered(String preregistered, boolean authenticates) {
        Play play = Play.of(ID, "outcome=redirect preregistered=" + preregistered);
        assertEquals(
                List.of("1 ue>source-enb Measurement Report", "3 source-enb>ue RRC Connection Release"),
                play.messages());
        assertEquals(authenticates, play.messages(1).contains("5.3 hsgw>aaa Diameter EAP Request"));
        assertTrue(play.messages(1).contains("6.3 ue>hrpd-an HRPD Connection Request"));
        assertEquals(
                !authenticates,
                play.row("execution/6.3").commentary().inferred().isEmpty());
        assertTrue(play.messages(1).stream().noneMatch(it -> it.contains("Direct Transfer")));
        assertEquals("pgw>hsgw>hrpd-an>ue", play.downlinkAtEnd());
    }

    @Test
    void thePdnGwClearsWhatTheMmeHasNot() {
        assertEquals(
                List.of(
                        "18.A.1 pgw>source-sgw Binding Revocation Indication",
                        "18.3a source-sgw>source-mme Delete Bearer Request",
                        "18.8a source-mme>source-sgw Delete Bearer Response",
                        "18.B.1 source-sgw>pcrf Gateway Control Session Termination",
                        "18.B.2 source-sgw>pgw Binding Revocation Acknowledgement"),
                step18("s5=pmip first-release=pgw"));
        assertEquals(
                List.of("18.A.1 pgw>source-sgw Delete Bearer Request", "18.B.2 source-sgw>pgw Delete Bearer Response"),
                step18(""));
    }

    private static List<String> step18(String options) {
        return Play.of(ID, options).messages(1).stream()
                .filter(it -> it.startsWith("18."))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ':',
            textBlock =
                    """
            preparation/5: HRPD message starting HO access, SectorID, CDMA2000 HO Required Indication
            preparation/6: S101 Session ID, SectorID, PDN GW Addresses, GRE keys for uplink traffic, APNs, HRPD message starting HO access
            preparation/8: S101 Session ID, HRPD message with HO access information, HS-GW Address, GRE keys for forwarded traffic, CDMA2000 HO Status
            preparation/9a: HS-GW Address, GRE keys for forwarded traffic, EPS bearer IDs subject to forwarding
            preparation/9b: Cause, S-GW address, S1-U uplink TEIDs
            execution/10: HRPD message with HO access information, S-GW address, S1-U uplink TEIDs, CDMA2000 HO Status
            execution/15a: HO Complete, S101 Session ID
            execution/17a: Cause, TEID
            """)
    void messagesCarryTheIesOfTheClause(String step, String ies) {
        assertEquals(ies, String.join(", ", Play.of(ID, "").ieNames(step)));
    }

    @Test
    void overGtpTheUplinkKeyIsMadeFromTheDefaultBearersTeid() {
        Play play = Play.of(ID, "");
        String teid = play.holds("start", "pgw", "bearers", "5", "uplink", "in");
        String key = play.ie("preparation/6", "GRE keys for uplink traffic", "5");
        assertTrue(key.contains("GRE") && key.endsWith(teid.substring(teid.indexOf("0x"))), key);
        assertEquals("", play.ie("preparation/6", "GRE keys for uplink traffic", "6"));
    }

    @Test
    void s1HasATunnelPerBearerAndS103OnePerPdnConnection() {
        Play play = Play.of(ID, "pdn-connections=2");
        for (String field : List.of("in", "out")) {
            assertEquals(
                    field.equals("in") ? 3 : 2,
                    List.of("5", "6", "7").stream()
                            .map(it -> play.holds("preparation/9b", "source-sgw", "forwarding-tunnels", it, field))
                            .distinct()
                            .count());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gtp", "pmip"})
    void theUserPlaneMovesInStages(String s5) {
        Play play = Play.of(ID, "s5=" + s5);
        assertEquals("pgw>source-sgw>source-enb>source-sgw>hsgw>buffered", play.downlink("execution/11"));
        assertEquals("pgw>source-sgw>source-enb>source-sgw>hsgw>hrpd-an>ue", play.downlink("execution/14a"));
        assertEquals("ue>hrpd-an>hsgw>pgw", play.uplink("execution/14a"));
        assertEquals(play.downlink("execution/14a"), play.downlink("execution/14b"));
        assertEquals("pgw>hsgw>hrpd-an>ue", play.downlink("execution/14c"));
        assertEquals("0.0.0.0", play.ie("execution/14b", "IPv4 Home Address"));
        assertEquals("198.51.100.10", play.ie("execution/14c", "UE Address Info"));
    }

    @Test
    void withoutForwardingPacketsAreLostUntilTheSwitch() {
        assertEquals(
                "pgw>source-sgw>source-enb>dropped",
                Play.of(ID, "forwarding=none").downlink("execution/14a"));
    }
}
