package org.baton.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** TS 23.402 9.3.1. */
class HrpdPreregistrationTest {
    private static final String ID = "hrpd-preregistration";

    private static String up(int step) {
        return """
                # ue>source-enb UL Information Transfer
                # source-enb>source-mme Uplink S1 CDMA2000 Tunneling
                # source-mme>hrpd-an Direct Transfer Request
                """
                .replace("#", String.valueOf(step));
    }

    private static String down(int step) {
        return """
                # hrpd-an>source-mme Direct Transfer Request
                # source-mme>source-enb Downlink S1 CDMA2000 Tunneling
                # source-enb>ue DL Information Transfer
                """
                .replace("#", String.valueOf(step));
    }

    private static String a11(int step) {
        return step + " hrpd-an>hsgw A11 Registration Request\n" + step + " hsgw>hrpd-an A11 Registration Reply\n";
    }

    private static String toHsgw(int step) {
        return up(step) + step + " hrpd-an>hsgw A10 Data\n";
    }

    private static String fromHsgw(int step) {
        return step + " hsgw>hrpd-an A10 Data\n" + down(step);
    }

    private static final String EAP = "5 hsgw>aaa Diameter EAP Request\n5 aaa>hsgw Diameter EAP Answer\n";
    private static final String AKA = EAP + fromHsgw(5) + toHsgw(5) + EAP + fromHsgw(5);

    private static String registration(String authentication) {
        return up(3) + down(3) + a11(4) + authentication
                + """
                6 hsgw>pcrf Gateway Control Session Establishment
                6 pcrf>hsgw Acknowledge Gateway Control Session Establishment
                """
                + toHsgw(7) + a11(7) + fromHsgw(7);
    }

    static Stream<Arguments> sequences() {
        String plain = registration(AKA);
        String provision = "9 pcrf>hsgw Gateway Control and QoS Rules Provision\n";
        return Stream.of(
                Arguments.of("", plain),
                Arguments.of("emergency=yes", registration("")),
                Arguments.of("emergency=yes emergency-authentication=attempted", plain),
                Arguments.of("emergency=yes identity=no-uicc emergency-authentication=attempted", registration(EAP)),
                Arguments.of("maintenance=ue", plain + up(8) + down(8)),
                Arguments.of("maintenance=network qos-update=pcrf", plain + down(8) + up(8) + provision),
                Arguments.of(
                        "maintenance=ue qos-update=hsgw",
                        plain + up(8) + down(8) + a11(8) + "9 hsgw>pcrf Gateway Control and QoS Rules Request\n"
                                + provision));
    }

    @ParameterizedTest
    @MethodSource("sequences")
    void followsTheClause(String options, String messages) {
        assertEquals(messages.lines().toList(), Play.of(ID, options).messages());
    }

    @Test
    void eachHopOfTheTunnelAddsWhatItKnows() {
        Play play = Play.of(ID, "");
        assertEquals(List.of("UL HRPD message"), play.ieNames("registration/3#1"));
        assertEquals(List.of("UL HRPD message", "Sector ID"), play.ieNames("registration/3#2"));
        assertEquals(List.of("S101 Session ID", "SectorID", "UL HRPD message"), play.ieNames("registration/3#3"));
        assertEquals(List.of("S101 Session ID", "DL HRPD message"), play.ieNames("registration/3#5"));
        assertEquals(play.ie("registration/3#1", "UL HRPD message"), play.ie("registration/3#3", "UL HRPD message"));
        assertEquals("001010123456789", play.ie("registration/3#3", "S101 Session ID"));
    }

    @Test
    void theTrafficStaysInEutran() {
        Play play = Play.of(ID, "");
        assertEquals("pgw>source-sgw>source-enb>ue", play.downlinkAtEnd());
        assertEquals(play.holds("start", "pgw"), play.holdsAtEnd("pgw"));
        assertEquals("dormant", play.holdsAtEnd("hrpd-an", "hrpd", "state"));
        assertEquals(play.holdsAtEnd("pgw", "config", "address"), play.holdsAtEnd("hsgw", "pdns", "5", "pgw-control"));
    }

    @Test
    void withoutAUiccTheImeiNamesTheSessionAndTheMmeNamesTheGateway() {
        Play play = Play.of(ID, "emergency=yes identity=no-uicc");
        assertEquals("0010101234567801", play.ie("registration/3#3", "S101 Session ID"));
        assertEquals(play.holdsAtEnd("pgw", "config", "address"), play.holdsAtEnd("hsgw", "pdns", "5", "pgw-control"));
    }

    @Test
    void onlyAGatewayThatBindsBearersGetsRules() {
        assertEquals(List.of("QoS Rules"), Play.of(ID, "").ieNames("registration/6"));
        assertEquals(List.of(), Play.of(ID, "bearer-control=ue-only").ieNames("registration/6"));
    }

    @Test
    void newRulesFollowTheMaintenance() {
        assertTrue(Play.of(ID, "maintenance=ue qos-update=pcrf").orders("maintenance/8", "maintenance/9"));
    }

    @Test
    void anIdleUeIsPagedOnlyIfTheNetworkStarts() {
        String paging = "8.1 source-mme>source-enb Paging";
        assertTrue(Play.of(ID, "maintenance=network idle-first=yes").messages(1).contains(paging));
        assertFalse(Play.of(ID, "maintenance=ue idle-first=yes").messages(1).contains(paging));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hsgw", "hrpd-an"})
    void endsWithTheResourcesThatTheHandoverStartsFrom(String node) {
        assertEquals(
                resources(Play.of("eutran-to-hrpd", ""), "start", node),
                resources(Play.of(ID, ""), "registration/7", node));
    }

    private static Set<String> resources(Play play, String step, String node) {
        return Set.copyOf(play.row(step)
                .snapshot()
                .of(play.trace().lifeline(node).orElseThrow())
                .keys());
    }
}
