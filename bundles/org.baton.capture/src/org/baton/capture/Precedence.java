package org.baton.capture;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baton.capture.wire.Observed;
import org.baton.capture.wire.Signal;

/** What the procedures say of pairs of mobility messages, whatever the scenario. It is enough to tell attempts apart. */
final class Precedence {
    private final BitSet opens = new BitSet();
    private final BitSet opensLink = new BitSet();
    private final BitSet[] mayFollow;
    private final BitSet[] sameWay;
    private final BitSet[] otherWay;

    Precedence(int signals, List<Flow> flows) {
        mayFollow = emptySets(signals);
        sameWay = emptySets(signals);
        otherWay = emptySets(signals);
        flows.forEach(this::learn);
    }

    private static BitSet[] emptySets(int count) {
        return Stream.generate(BitSet::new).limit(count).toArray(BitSet[]::new);
    }

    private void learn(Flow flow) {
        List<Expected> all = flow.messages();
        int[] mobility = IntStream.range(0, all.size())
                .filter(i -> all.get(i).signal().isMobility())
                .toArray();
        Set<Integer> links = new HashSet<>();
        for (int i : mobility) {
            Expected one = all.get(i);
            int signal = one.signal().index();
            if (links.isEmpty()) {
                opens.set(signal);
            }
            if (links.add(one.link())) {
                opensLink.set(signal);
            }
            for (int k : mobility) {
                Expected other = all.get(k);
                if (k != i && !one.before().get(k)) {
                    mayFollow[signal].set(other.signal().index());
                }
                if (k != i && other.link() == one.link()) {
                    (other.from() == one.from() ? sameWay : otherWay)
                            [signal].set(other.signal().index());
                }
            }
        }
    }

    /** Whether a procedure begins with it. */
    boolean opens(Signal signal) {
        return opens.get(signal.index());
    }

    /** Whether it can be the first that a capture of one link shows. */
    boolean opensLink(Signal signal) {
        return opensLink.get(signal.index());
    }

    /** Not to be changed. */
    BitSet mayFollow(Signal signal) {
        return mayFollow[signal.index()];
    }

    /** Whether the two, which share a link, can do so in these directions. */
    boolean fitsLink(Observed earlier, Observed later) {
        return (earlier.from().equals(later.from()) ? sameWay : otherWay)
                [earlier.signal().index()].get(later.signal().index());
    }
}
