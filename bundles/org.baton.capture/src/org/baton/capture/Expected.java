package org.baton.capture;

import java.util.BitSet;
import org.baton.capture.wire.Cause;
import org.baton.capture.wire.Signal;

/**
 * A message of a run that a capture could show.
 *
 * @param seq its row
 * @param from an index into {@link Flow#ports}
 * @param link equal for the messages between the same two ports
 * @param before the flow's messages that must precede it
 * @param step as in {@code preparation/5a}
 */
record Expected(
        int seq,
        Signal signal,
        int from,
        int to,
        int link,
        Cause.Result result,
        BitSet before,
        boolean failure,
        String step,
        String citation) {}
