package org.baton.capture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.baton.capture.wire.Observed;
import org.baton.capture.wire.Signal;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Sorts a capture's mobility messages into attempts. Ids decide where there are any. Without them, a message goes to
 * the attempt that can take it next, and of several to the one that has waited longest.
 */
final class Grouping {
    /** Longer than any timer of the procedures. */
    static final double SILENCE_S = 30;

    private static final double RETRANSMISSION_S = 3.5;
    private static final double AT_ONCE_S = 1;
    private static final int MOST_OPEN = 500;
    /** Without ids, more attempts at once than this cannot be told apart anyway. */
    private static final int MOST_OPEN_WITHOUT_IDS = 40;

    private final Precedence precedence;
    private final List<Strand> strands = new ArrayList<>();
    private final List<Strand> open = new ArrayList<>();
    private final int[] ordinals;

    private Grouping(Precedence precedence, int messages) {
        this.precedence = precedence;
        ordinals = new int[messages];
    }

    /** In the order of their first frames. */
    static List<Strand> of(List<Observed> messages, Precedence precedence) {
        Grouping grouping = new Grouping(precedence, messages.size());
        int ordinal = 0;
        for (int place = 0; place < messages.size(); place++) {
            Observed message = messages.get(place);
            if (message.signal().isMobility()) {
                grouping.ordinals[place] = ordinal++;
                grouping.strandFor(message).add(message, place, precedence.mayFollow(message.signal()));
            }
        }
        return grouping.mended();
    }

    private Strand strandFor(Observed message) {
        Strand found = message.ids().isEmpty() ? null : latest(message, it -> it.isWaiting() && it.hasSeen(message));
        if (found == null) {
            found = expecting(message);
        }
        if (found == null) {
            found = surprised(message);
        }
        return found == null ? begin(message) : found;
    }

    private Strand begin(Observed message) {
        open.removeIf(it -> message.seconds() - it.last().seconds() > SILENCE_S || it.size() >= Strand.MOST_MESSAGES);
        if (open.size() >= (message.ids().isEmpty() ? MOST_OPEN_WITHOUT_IDS : MOST_OPEN)) {
            open.remove(Collections.min(open, Comparator.comparingInt(Strand::end)));
        }
        Strand strand = new Strand();
        strands.add(strand);
        open.add(strand);
        return strand;
    }

    private static boolean admits(Strand strand, Observed message) {
        return strand.size() < Strand.MOST_MESSAGES
                && !(message.seconds() - strand.last().seconds() > SILENCE_S)
                && !strand.isOtherUe(message);
    }

    private @Nullable Strand expecting(Observed message) {
        Strand best = null;
        int bestRank = 0;
        for (Strand strand : open) {
            int rank = rank(strand, message);
            if (rank > bestRank || rank == bestRank && best != null && overtakes(strand, best)) {
                best = strand;
                bestRank = rank;
            }
        }
        return best;
    }

    /** 0 if the strand cannot go on with the message. */
    private int rank(Strand strand, Observed message) {
        boolean awaited = strand.awaits(message);
        if (!awaited && !strand.mayGoOnWith(message.signal()) || !admits(strand, message)) {
            return 0;
        }
        int rank;
        if (awaited) {
            rank = 4;
        } else if (strand.has(message::sharesLink)) {
            rank = strand.has(it -> it.sharesLink(message) && !precedence.fitsLink(it, message)) ? 0 : 3;
        } else if (precedence.opensLink(message.signal())) {
            rank = strand.has(message::sharesAddress) ? 2 : 1;
        } else {
            rank = 0;
        }
        return rank > 0 && strand.sharesId(message) ? rank + 4 : rank;
    }

    /** An attempt that has been silent since before another began has stalled, unless the two began together. */
    private boolean overtakes(Strand younger, Strand older) {
        boolean together = younger.size() == 1
                && ordinals[younger.start()] - ordinals[older.end()] <= 2
                && !(younger.first().seconds() - older.last().seconds() > AT_ONCE_S);
        return older.end() < younger.start() && !together;
    }

    /** The attempt in which a message that none expects is a retransmission or a deviation. */
    private @Nullable Strand surprised(Observed message) {
        Signal signal = message.signal();
        if (precedence.opens(signal)) {
            return null;
        }
        if (precedence.opensLink(signal)) {
            return latest(
                    message,
                    it -> it.isWaiting()
                            && (it.hasSeen(message)
                                    || it.has(message::sharesAddress) && !it.has(own -> own.signal() == signal)));
        }
        Strand found = latest(message, it -> it.sharesId(message));
        found = found == null ? latest(message, it -> it.has(message::sharesLink)) : found;
        return found == null ? latest(message, it -> it.has(message::sharesAddress)) : found;
    }

    private @Nullable Strand latest(Observed message, Predicate<Strand> test) {
        Strand best = null;
        for (Strand strand : open) {
            if ((best == null || strand.end() > best.end()) && admits(strand, message) && test.test(strand)) {
                best = strand;
            }
        }
        return best;
    }

    /** Joins neighbours that turn out to be one attempt. */
    private List<Strand> mended() {
        List<Strand> mended = new ArrayList<>();
        for (Strand strand : strands) {
            Strand before = mended.isEmpty() ? null : mended.get(mended.size() - 1);
            if (before != null && (isEcho(before, strand) || isLateStart(before, strand))) {
                before.absorb(strand);
            } else {
                mended.add(strand);
            }
        }
        return mended;
    }

    /** One of them is nothing but the other's first message sent again, perhaps with its answer. */
    private static boolean isEcho(Strand one, Strand other) {
        Strand small = one.size() < other.size() ? one : other;
        Strand large = small == one ? other : one;
        return other.first().repeats(one.first())
                && !(other.first().seconds() - one.first().seconds() > RETRANSMISSION_S)
                && (small.size() == 1 || small.size() < large.size())
                && !small.has(it -> !large.hasSeen(it) || !it.repeats(one.first()) && !it.answers(one.first()));
    }

    /** The message that should have begun the earlier one came too late, and so began another. */
    private boolean isLateStart(Strand earlier, Strand later) {
        Observed start = later.first();
        return earlier.end() > later.start()
                && !(start.seconds() - earlier.first().seconds() > AT_ONCE_S)
                && precedence
                        .mayFollow(start.signal())
                        .get(earlier.first().signal().index())
                && !earlier.has(it -> it.signal() == start.signal() || later.isOtherUe(it))
                && !later.has(it -> it.signal() == earlier.first().signal())
                && earlier.has(start::sharesAddress);
    }
}
