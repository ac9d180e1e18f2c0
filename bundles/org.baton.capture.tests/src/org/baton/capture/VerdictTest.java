package org.baton.capture;

import static org.baton.capture.Packet.A;
import static org.baton.capture.Packet.B;
import static org.baton.capture.Packet.MME;
import static org.baton.capture.Packet.check;
import static org.baton.capture.Packet.handover;
import static org.baton.capture.Packet.s1;
import static org.baton.capture.Packet.summary;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.baton.engine.trace.StepRef;
import org.baton.lang.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One attempt, as TS 23.401 5.5.1.2 has it. */
class VerdictTest {
    private final List<Packet> packets = handover(A, B, 1);

    private Attempt only() {
        List<Attempt> attempts = check(packets);
        assertEquals(1, attempts.size(), summary(attempts).toString());
        return attempts.get(0);
    }

    private void assertVerdict(String expected) {
        assertEquals(List.of(expected), summary(check(packets)));
    }

    @Test
    void oneMmeAddressMeansNoMmeChange() {
        assertVerdict("1-9 s1-handover success conforms");
        assertEquals(Map.of(A, "source-enb", MME, "source-mme", B, "target-enb"), only().nodes());
        assertEquals("no", only().scenario().values().get("mme-change"));
        assertEquals("yes", only().scenario().values().get("pdcp-status"));
        assertTrue(only().untold().containsAll(List.of("sgw-change", "forwarding", "s5")));
        assertEquals(List.of(), only().fitsEqually());
    }

    @Test
    void noStatusTransferIsAnotherScenario() {
        packets.subList(4, 6).clear();
        assertVerdict("1-7 s1-handover success conforms");
        assertEquals("no", only().scenario().values().get("pdcp-status"));
    }

    @Test
    void aLinkThatIsNotCapturedIsNotJudged() {
        packets.removeIf(it ->
                it.from().equals(B) || it.to().equals(B) || it.signal().name().contains("Status"));
        assertVerdict("1-4 s1-handover success conforms");
        assertTrue(only().untold().contains("mme-change"));
    }

    @Test
    void aRejectConforms() {
        packets.subList(2, 9).clear();
        packets.add(s1(B, MME, "Handover Failure", 2));
        packets.add(s1(MME, A, "Handover Preparation Failure", 1));
        assertVerdict("1-4 s1-handover reject conforms");
    }

    @Test
    void aCancelMayCrossTheAcknowledgement() {
        packets.subList(3, 9).clear();
        packets.add(2, s1(A, MME, "Handover Cancel", 1));
        packets.add(s1(MME, B, "UE Context Release Command", 2));
        packets.add(s1(B, MME, "UE Context Release Complete", 2));
        packets.add(s1(MME, A, "Handover Cancel Acknowledge", 1));
        assertVerdict("1-7 s1-handover cancel conforms");
    }

    @Test
    void aMissingMessageDeviatesAtTheFirstFrameThatNeedsIt() {
        packets.remove(2);
        assertVerdict("1-8 s1-handover success deviates");
        assertEquals(
                "frame 3: Handover Command from 192.0.2.10 to 192.0.2.1 comes too early; expected first Handover Request"
                        + " Acknowledge from target-enb to source-mme (TS 23.401 5.5.1.2.2, step preparation/5a)",
                only().reason());
        Overlay overlay = only().overlay();
        int acknowledge = overlay.trace().at(StepRef.parse("preparation/5a")).seq();
        assertEquals(Map.of(acknowledge, Overlay.Flaw.MISSING), overlay.flaws());
        assertEquals(8, overlay.seen().size());
    }

    @Test
    void aWrongReceiverDeviatesAtItsFrame() {
        packets.set(5, packets.get(5).sentTo(A));
        assertEquals(Verdict.DEVIATES, only().verdict());
        assertTrue(only().reason()
                .startsWith("frame 6: MME Status Transfer from 192.0.2.10 to 192.0.2.1 is not expected"));
        assertEquals(
                List.of(6),
                only().overlay().extras().values().stream()
                        .map(it -> it.get(0).frame())
                        .toList());
    }

    @Test
    void aSwapIsMarkedLate() {
        Collections.swap(packets, 2, 3);
        assertVerdict("1-9 s1-handover success deviates");
        assertEquals(
                List.of(Overlay.Flaw.LATE), List.copyOf(only().overlay().flaws().values()));
    }

    @Test
    void aCaptureThatEndsEarlyIsIncomplete() {
        packets.subList(6, 9).clear();
        assertVerdict("1-6 s1-handover success incomplete");
        assertTrue(only().reason().startsWith("still awaited: Handover Notify from target-enb"), only().reason());
    }

    @Test
    void aCaptureThatBeginsLateIsIncomplete() {
        packets.subList(0, 2).clear();
        assertVerdict("1-7 s1-handover success incomplete");
        assertTrue(only().reason().startsWith("the capture begins too late to show Handover Required"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8})
    void aRetransmissionIsNoDeviation(int index) {
        packets.add(index, packets.get(index));
        assertEquals(Verdict.CONFORMS, only().verdict());
    }

    @Test
    void theUserCanSayThatTwoAddressesAreOneNode() {
        String second = "192.0.2.11";
        packets.replaceAll(it -> it.to().equals(B)
                ? new Packet(second, B, it.signal(), 1, -1)
                : it.from().equals(B) ? it.sentTo(second) : it);
        assertEquals("yes", only().scenario().values().get("mme-change"));
        Checker checker = new Checker(Packet.SIGNALS, Packet.PROCEDURES);
        Attempt corrected = checker.corrected(only(), Map.of(MME, "source-mme", second, "Source-MME"));
        assertEquals(Verdict.CONFORMS, corrected.verdict());
        assertEquals("no", corrected.scenario().values().get("mme-change"));
        assertEquals(
                Verdict.DEVIATES,
                checker.corrected(only(), Map.of(A, "target-enb", B, "source-enb"))
                        .verdict());
        assertTrue(assertThrows(BadInputException.class, () -> checker.corrected(only(), Map.of(A, "sorce-enb")))
                .getMessage()
                .contains("source-enb"));
    }
}
