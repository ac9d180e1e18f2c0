package org.baton.capture.wire;

import java.util.Map;

/**
 * One message of a capture. A frame may hold several.
 *
 * @param seconds since the first frame; NaN if the input has no usable times
 * @param ids what tells its UE from others: two messages with different values under one key are of different UEs
 * @param sequence the number that pairs a GTP answer with its request; else -1
 */
public record Observed(
        int frame,
        double seconds,
        String from,
        String to,
        Signal signal,
        Cause cause,
        Map<String, String> ids,
        int sequence) {
    /** Whether this may be the other sent again. */
    public boolean repeats(Observed other) {
        return signal == other.signal
                && sequence == other.sequence
                && from.equals(other.from)
                && to.equals(other.to)
                && ids.equals(other.ids);
    }

    public boolean answers(Observed request) {
        return request.signal.isAnsweredBy(signal)
                && sequence == request.sequence
                && from.equals(request.to)
                && to.equals(request.from);
    }

    /** Whether both run between the same two addresses in the same protocol, in either direction. */
    public boolean sharesLink(Observed other) {
        return signal.wire() == other.signal.wire()
                && (from.equals(other.from) && to.equals(other.to) || from.equals(other.to) && to.equals(other.from));
    }

    public boolean sharesAddress(Observed other) {
        return from.equals(other.from) || from.equals(other.to) || to.equals(other.from) || to.equals(other.to);
    }

    Observed at(double otherSeconds) {
        return new Observed(frame, otherSeconds, from, to, signal, cause, ids, sequence);
    }
}
