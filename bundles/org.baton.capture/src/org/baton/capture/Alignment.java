package org.baton.capture;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * One way to read a sketch, or its beginning, as a flow. Its arrays and sets are never changed.
 *
 * @param taken for each mark read so far, the flow's message that it is; else -1
 * @param addresses for each port of the flow, its address; else -1
 * @param shown the flow's messages on the links that the capture shows: only these are judged
 * @param implied those that must have come before one that is matched
 * @param owed those that are implied and shown, but have not come
 */
record Alignment(int cost, int[] taken, int[] addresses, BitSet matched, BitSet shown, BitSet implied, BitSet owed) {
    static Alignment start(Flow flow) {
        int[] addresses = new int[flow.ports().size()];
        Arrays.fill(addresses, -1);
        BitSet none = new BitSet();
        return new Alignment(0, new int[0], addresses, none, none, none, none);
    }

    int[] takenWith(int message) {
        int[] longer = Arrays.copyOf(taken, taken.length + 1);
        longer[taken.length] = message;
        return longer;
    }

    Alignment skipping(int moreCost) {
        return new Alignment(cost + moreCost, takenWith(-1), addresses, matched, shown, implied, owed);
    }

    Alignment costing(int moreCost) {
        return new Alignment(cost + moreCost, taken, addresses, matched, shown, implied, owed);
    }

    BitSet awaited() {
        BitSet awaited = (BitSet) shown.clone();
        awaited.andNot(matched);
        awaited.andNot(owed);
        return awaited;
    }

    /** Whether one of the others has the same future, so that only the cheaper need be kept. */
    boolean leadsWhereAny(List<Alignment> others) {
        for (Alignment other : others) {
            if (matched.equals(other.matched) && Arrays.equals(addresses, other.addresses)) {
                return true;
            }
        }
        return false;
    }
}
