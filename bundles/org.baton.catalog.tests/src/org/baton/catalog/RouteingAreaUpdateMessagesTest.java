package org.baton.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The message sequences of TS 23.060 6.9.2.1 and 6.9.2.1a, each put together from named runs of messages. */
class RouteingAreaUpdateMessagesTest {
    /** NEW is the SGSN that gets the request, and a # the step that the sequence gives after a colon. */
    private static final Map<String, String> RUNS = Map.ofEntries(
            run("ask", "2 NEW>source-sgsn SGSN Context Request"),
            run("refuse", "2 source-sgsn>NEW SGSN Context Response"),
            run("give", "3 source-sgsn>NEW SGSN Context Response"),
            run("ack", "# NEW>source-sgsn SGSN Context Acknowledge"),
            run(
                    "s16",
                    "2 NEW>source-sgsn Context Request",
                    "3 source-sgsn>NEW Context Response",
                    "5 NEW>source-sgsn Context Acknowledge"),
            run(
                    "srns",
                    "2a source-sgsn>source-rnc SRNS Context Request",
                    "2a source-rnc>source-sgsn SRNS Context Response"),
            run("forward", "6 source-sgsn>source-rnc SRNS Data Forward Command"),
            run("pdp", "9 NEW># Update PDP Context Request", "9 #>NEW Update PDP Context Response"),
            run("modify", "9A NEW>source-sgw Modify Bearer Request", "9D source-sgw>NEW Modify Bearer Response"),
            run(
                    "create",
                    "9A NEW>target-sgw Create Session Request",
                    "9B target-sgw>pgw Modify Bearer Request",
                    "9C pgw>target-sgw Modify Bearer Response",
                    "9D target-sgw>NEW Create Session Response"),
            run(
                    "register",
                    "10 NEW>hss Update Location",
                    "11 hss>source-sgsn Cancel Location",
                    "11 source-sgsn>hss Cancel Location Ack"),
            run(
                    "old-iu",
                    "11a source-sgsn>source-rnc Iu Release Command",
                    "11a source-rnc>source-sgsn Iu Release Complete"),
            run("insert", "12 hss>NEW Insert Subscriber Data", "12 NEW>hss Insert Subscriber Data Ack"),
            run("registered", "13 hss>NEW Update Location Ack"),
            run("no-msc", "13 hss>source-vlr Cancel Location", "13 source-vlr>hss Cancel Location Ack"),
            run("la", "14 NEW># Location Update Request"),
            run(
                    "vlr",
                    "15a target-vlr>hss Update Location",
                    "15b hss>source-vlr Cancel Location",
                    "15c source-vlr>hss Cancel Location Ack",
                    "15d hss>target-vlr Insert Subscriber Data",
                    "15e target-vlr>hss Insert Subscriber Data Ack",
                    "15f hss>target-vlr Update Location Ack"),
            run("la-done", "16 #>NEW Location Update Accept"),
            run("accept", "17 NEW>ue Routeing Area Update Accept", "18 ue>NEW Routeing Area Update Complete"),
            run("tmsi", "19 NEW># TMSI Reallocation Complete"),
            run("voice", "20 NEW>hss GPRS Update Location", "20 hss>NEW Update Location Ack"),
            run("notify", "20 NEW>hss Notify Request", "20 hss>NEW Notify Answer"),
            run(
                    "rabs",
                    "N8 NEW>target-rnc RAB Assignment Request",
                    "N8 target-rnc>ue Radio Bearer Setup",
                    "N8 ue>target-rnc Radio Bearer Setup Complete",
                    "N8 target-rnc>NEW RAB Assignment Response"),
            run(
                    "old-sgw",
                    "11 source-sgsn>source-sgw Delete Session Request",
                    "11 source-sgw>source-sgsn Delete Session Response"),
            run(
                    "reject",
                    "# NEW>ue Routeing Area Update Reject",
                    "# NEW>target-rnc Iu Release Command",
                    "# target-rnc>NEW Iu Release Complete"),
            run("reroute", "# NEW>target-rnc Reroute Command"));

    private static final String GN = "ask give ack:5 pdp:ggsn pdp:ggsn ";
    private static final String HLR = "register insert registered ";

    private static Map.Entry<String, String> run(String name, String... messages) {
        return Map.entry(name, String.join("\n", messages));
    }

    @ParameterizedTest
    @CsvSource({
        "outcome=success, " + GN + HLR + "accept",
        "sgsn-change=no, accept",
        "sgsn-change=no core=s4, accept",
        "sgsn-change=no periodic=yes, accept",
        "core=s4, s16 create " + HLR + "accept old-sgw",
        "core=s4 sgw-change=no, s16 modify " + HLR + "accept",
        "core=s4 s6d=yes ims-voice-update=yes, s16 create register registered accept notify old-sgw",
        "core=gn-to-s4, ask give ack:5 create " + HLR + "accept",
        "core=s4-to-gn, ask give ack:5 pdp:pgw pdp:pgw " + HLR + "accept old-sgw",
        "mode=connected, ask srns give ack:5 forward pdp:ggsn pdp:ggsn register old-iu insert registered accept rabs",
        "mode=connected sgsn-change=no, srns forward old-iu accept rabs",
        "mode=connected core=s4, s16 create register old-iu insert registered accept rabs old-sgw",
        "signature-mismatch=yes, ask refuse " + GN + HLR + "accept",
        "signature-mismatch=yes emergency=yes identity=unauthenticated, " + GN + "accept",
        "ims-voice-update=yes follow-on=yes, " + GN + HLR + "accept voice rabs",
        "combined=yes, " + GN + HLR + "la:source-vlr la-done:source-vlr accept tmsi:source-vlr",
        "combined=yes vlr-change=yes, " + GN + HLR + "la:target-vlr vlr la-done:target-vlr accept tmsi:target-vlr",
        "combined=yes new-tmsi=no sgsn-change=no, la:source-vlr la-done:source-vlr accept",
        "combined=yes location-update=rejected, " + GN + HLR + "la:source-vlr la-done:source-vlr accept",
        "combined=yes location-update=sms-only, " + GN + HLR + "no-msc accept",
        "combined=yes location-update=ps-only, " + GN + HLR + "accept",
        "outcome=reject, " + GN + HLR + "reject:12",
        "outcome=reject sgsn-change=no, reject:17",
        "outcome=csg-reject, " + GN + HLR + "reject:12",
        "outcome=auth-failure, ask give ack:4 reject:4",
        "outcome=unknown-ms, ask refuse reject:2",
        "outcome=reroute, " + GN + HLR + "reroute:12",
        "outcome=reroute sgsn-change=no, reroute:17"
    })
    void followsTheClause(String options, String runs) {
        String sgsn = options.contains("sgsn-change=no") ? "source-sgsn" : "target-sgsn";
        List<String> expected = Stream.concat(
                        Stream.of("1 ue>NEW Routeing Area Update Request"),
                        Arrays.stream(runs.split(" ")).flatMap(RouteingAreaUpdateMessagesTest::messages))
                .map(it -> it.replace("NEW", sgsn))
                .toList();
        assertEquals(expected, Play.of("routeing-area-update", options).messages());
    }

    private static Stream<String> messages(String run) {
        String[] parts = run.split(":");
        return RUNS.getOrDefault(parts[0], run)
                .replace("#", parts[parts.length - 1])
                .lines();
    }
}
