package org.baton.capture;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import org.baton.capture.wire.Cause;
import org.baton.capture.wire.Observed;
import org.baton.capture.wire.Signal;

/**
 * An attempt without its frames, times and addresses. Most attempts of a long capture have the same few sketches, and
 * each is fitted once.
 *
 * @param pins for each address, the node that the user says it is; else empty
 * @param opensCapture whether nothing recognised comes before it
 */
record Sketch(List<Mark> marks, List<String> pins, boolean opensCapture) {
    /** @param from the address, numbered in the order of appearance */
    record Mark(Signal signal, int from, int to, Cause.Result result, Otherwise otherwise) {}

    /** What a message is taken for if it is no step of the procedure, and how much that speaks against the fit. */
    enum Otherwise {
        RETRANSMISSION(1),
        OTHER_TRAFFIC(4),
        ORPHAN(12),
        /** More than a fault, so that a run which only lacks its end is preferred. */
        UNEXPECTED(Aligner.FAULT + 4);

        final int cost;

        Otherwise(int cost) {
            this.cost = cost;
        }
    }

    /** @param nodes by address; addresses of one node count as one */
    static Sketch of(List<Observed> messages, IntPredicate orphan, Map<String, String> nodes, boolean opensCapture) {
        List<String> names = new ArrayList<>();
        List<String> pins = new ArrayList<>();
        ToIntFunction<String> number = address -> {
            String pin = nodes.getOrDefault(address, "");
            String name = pin.isEmpty() ? address : pin;
            if (!names.contains(name)) {
                names.add(name);
                pins.add(pin);
            }
            return names.indexOf(name);
        };
        List<Mark> marks = new ArrayList<>();
        for (int i = 0; i < messages.size(); i++) {
            Observed it = messages.get(i);
            int from = number.applyAsInt(it.from());
            int to = number.applyAsInt(it.to());
            marks.add(new Mark(it.signal(), from, to, it.cause().result(), otherwise(messages, i, orphan)));
        }
        return new Sketch(marks, pins, opensCapture);
    }

    private static Otherwise otherwise(List<Observed> messages, int index, IntPredicate orphan) {
        Observed message = messages.get(index);
        boolean repeat = messages.subList(0, index).stream().anyMatch(message::repeats);
        if (message.signal().isMobility()) {
            return repeat ? Otherwise.RETRANSMISSION : Otherwise.UNEXPECTED;
        }
        return !repeat && orphan.test(index) ? Otherwise.ORPHAN : Otherwise.OTHER_TRAFFIC;
    }
}
