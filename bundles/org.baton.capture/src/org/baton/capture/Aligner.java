package org.baton.capture;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.baton.engine.trace.Lifeline;

/**
 * Finds the cheapest way to read a sketch as a flow, by a beam search: each message is either a step of the flow, which
 * binds its addresses to nodes, or it is not.
 */
final class Aligner {
    /** A message that is missing, unexpected or has the wrong cause; or an end that does not come. */
    static final int FAULT = 10;
    /** Less than passing over an exchange as other traffic, so that one which is only out of order is noticed. */
    private static final int LATE = 5;
    /** Nodes of different types do share addresses, but seldom. */
    private static final int SHARED_ADDRESS = 2;

    /** A message that is passed over although it shows a link which is said not to be captured. */
    private static final int DENIED = 4;

    private static final int BEAM = 24;
    private static final int BEAM_COST = 25;

    private final Flow flow;
    private final Sketch sketch;

    private Aligner(Flow flow, Sketch sketch) {
        this.flow = flow;
        this.sketch = sketch;
    }

    static Alignment align(Flow flow, Sketch sketch) {
        Aligner aligner = new Aligner(flow, sketch);
        List<Alignment> beam = List.of(Alignment.start(flow));
        for (Sketch.Mark mark : sketch.marks()) {
            List<Alignment> next = new ArrayList<>();
            for (Alignment so : beam) {
                aligner.take(so, mark, next);
                next.add(so.skipping(mark.otherwise().cost));
            }
            beam = best(next);
        }
        return beam.stream()
                .map(it -> it.costing((it.awaited().isEmpty() ? 0 : FAULT) + aligner.denied(it) * DENIED))
                .min(Comparator.comparingInt(Alignment::cost))
                .orElseThrow();
    }

    private static List<Alignment> best(List<Alignment> all) {
        all.sort(Comparator.comparingInt(Alignment::cost));
        List<Alignment> kept = new ArrayList<>();
        for (Alignment one : all) {
            if (kept.size() == BEAM || one.cost() > all.get(0).cost() + BEAM_COST) {
                break;
            }
            if (!one.leadsWhereAny(kept)) {
                kept.add(one);
            }
        }
        return kept;
    }

    private int denied(Alignment alignment) {
        int denied = 0;
        for (int mark = 0; mark < alignment.taken().length; mark++) {
            denied += alignment.taken()[mark] < 0
                            && fitsHiddenLink(alignment, sketch.marks().get(mark))
                    ? 1
                    : 0;
        }
        return denied;
    }

    private boolean fitsHiddenLink(Alignment so, Sketch.Mark mark) {
        for (int i : flow.sending(mark.signal())) {
            Expected hidden = flow.messages().get(i);
            if (!so.shown().get(i) && (plays(so, mark.from(), hidden.from()) || plays(so, mark.to(), hidden.to()))) {
                return true;
            }
        }
        return false;
    }

    /** Whether the address is known to be the port's node, on any interface. */
    private boolean plays(Alignment so, int address, int port) {
        return IntStream.range(0, so.addresses().length)
                .anyMatch(other -> so.addresses()[other] == address
                        && flow.node(other).id().equals(flow.node(port).id()));
    }

    private void take(Alignment so, Sketch.Mark mark, List<Alignment> next) {
        for (int i : flow.sending(mark.signal())) {
            Expected expected = flow.messages().get(i);
            if (!so.matched().get(i)) {
                int[] addresses = so.addresses().clone();
                int sender = bind(addresses, expected.from(), mark.from());
                int receiver = sender < 0 ? -1 : bind(addresses, expected.to(), mark.to());
                if (receiver >= 0) {
                    int wrongCause = mark.result().contradicts(expected.result()) ? FAULT : 0;
                    next.add(taking(so, i, addresses, sender + receiver + wrongCause));
                }
            }
        }
    }

    private Alignment taking(Alignment so, int index, int[] addresses, int cost) {
        Expected expected = flow.messages().get(index);
        BitSet matched = (BitSet) so.matched().clone();
        matched.set(index);
        BitSet shown = union(so.shown(), flow.links().get(expected.link()));
        BitSet implied = union(so.implied(), expected.before());
        BitSet owed = (BitSet) implied.clone();
        owed.and(shown);
        owed.andNot(matched);
        int faults = (owed.cardinality() - so.owed().cardinality()) * FAULT;
        int late = so.implied().get(index) ? LATE : 0;
        return new Alignment(
                so.cost() + cost + faults + late, so.takenWith(index), addresses, matched, shown, implied, owed);
    }

    private static BitSet union(BitSet one, BitSet other) {
        BitSet both = (BitSet) one.clone();
        both.or(other);
        return both;
    }

    /** The cost of the port having this address; negative if it cannot. */
    private int bind(int[] addresses, int port, int address) {
        if (addresses[port] >= 0) {
            return addresses[port] == address ? 0 : -1;
        }
        Lifeline node = flow.node(port);
        String pin = sketch.pins().get(address);
        if (!pin.isEmpty() && node.roles().stream().noneMatch(role -> role.id().equals(pin))) {
            return -1;
        }
        int cost = 0;
        for (int other = 0; other < addresses.length; other++) {
            if (addresses[other] == address && !flow.node(other).id().equals(node.id())) {
                if (flow.node(other).type().equals(node.type())) {
                    return -1;
                }
                cost = SHARED_ADDRESS;
            }
        }
        addresses[port] = address;
        return cost;
    }
}
