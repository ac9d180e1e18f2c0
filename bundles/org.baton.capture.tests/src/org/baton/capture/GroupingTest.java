package org.baton.capture;

import static org.baton.capture.Packet.A;
import static org.baton.capture.Packet.B;
import static org.baton.capture.Packet.MME;
import static org.baton.capture.Packet.check;
import static org.baton.capture.Packet.handover;
import static org.baton.capture.Packet.s1;
import static org.baton.capture.Packet.summary;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Attempts among other traffic, in a packet list, which has no ids. */
class GroupingTest {
    private static final String FINE = " s1-handover success conforms";

    private final List<Packet> packets = handover(A, B, 1);

    private static List<Packet> release(String enb) {
        return List.of(
                s1(enb, MME, "UE Context Release Request", 7),
                s1(MME, enb, "UE Context Release Command", 7),
                s1(enb, MME, "UE Context Release Complete", 7));
    }

    @Test
    void theNodesSwapRolesInTheNextHandover() {
        packets.addAll(handover(B, A, 2));
        List<Attempt> attempts = check(packets);
        assertEquals(List.of("1-9" + FINE, "10-18" + FINE), summary(attempts));
        assertEquals("target-enb", attempts.get(1).nodes().get(A));
    }

    @Test
    void theWayBackMayBeginBeforeTheRelease() {
        packets.addAll(7, handover(B, A, 2).subList(0, 4));
        packets.addAll(handover(B, A, 2).subList(4, 9));
        assertEquals(List.of("1-13" + FINE, "8-18" + FINE), summary(check(packets)));
    }

    @Test
    void releasesAloneAreNoAttempt() {
        assertEquals(List.of(), check(release(A)));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9})
    void anotherUesReleaseMayComeAtAnyMoment(int index) {
        packets.addAll(index, release(index % 2 == 0 ? A : B));
        List<Attempt> attempts = check(packets);
        assertEquals(
                List.of(Verdict.CONFORMS),
                attempts.stream().map(Attempt::verdict).toList());
        assertEquals(9, attempts.get(0).messages().size());
    }

    @Test
    void twoHandoversInStepAreTwo() {
        List<Packet> both = packets.stream().flatMap(it -> Stream.of(it, it)).toList();
        assertEquals(
                List.of(Verdict.CONFORMS, Verdict.CONFORMS),
                check(both).stream().map(Attempt::verdict).toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 6, 7, 8})
    void anAttemptThatStallsTakesNothingFromTheNext(int length) {
        packets.subList(length, 9).clear();
        packets.addAll(handover(A, B, 3));
        assertEquals(
                List.of("1-" + length + " s1-handover success incomplete", (length + 1) + "-" + (length + 9) + FINE),
                summary(check(packets)));
    }

    @Test
    void handoversBetweenOtherNodesMayInterleaveInAnyWay() {
        Random random = new Random(8);
        for (int round = 0; round < 30; round++) {
            List<List<Packet>> flows =
                    new ArrayList<>(List.of(handover(A, B, 1), handover("192.0.2.3", "192.0.2.4", 3)));
            List<Packet> mixed = new ArrayList<>();
            while (!flows.isEmpty()) {
                List<Packet> flow = flows.get(random.nextInt(flows.size()));
                // An MME passes a request on at once; nothing else could pair the legs without ids.
                do {
                    mixed.add(flow.remove(0));
                } while (flow.size() == 8);
                flows.removeIf(List::isEmpty);
            }
            assertEquals(
                    List.of(Verdict.CONFORMS, Verdict.CONFORMS),
                    check(mixed).stream().map(Attempt::verdict).toList(),
                    mixed.toString());
        }
    }
}
