package org.baton.capture;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.baton.capture.wire.Observed;
import org.baton.capture.wire.Signal;

/** The mobility messages of one attempt, as they are gathered. */
final class Strand {
    /** An attempt has no more; the limit keeps a flood of strays from making one without end. */
    static final int MOST_MESSAGES = 200;

    private final List<Observed> messages = new ArrayList<>();
    private final List<Integer> places = new ArrayList<>();
    private final List<Observed> unanswered = new ArrayList<>(2);
    private final Map<String, String> ids = new HashMap<>();
    private final BitSet mayFollow = new BitSet();

    /** @param place the message's index in the capture */
    void add(Observed message, int place, BitSet mayFollowIt) {
        if (messages.isEmpty()) {
            mayFollow.or(mayFollowIt);
        }
        mayFollow.and(mayFollowIt);
        unanswered.removeIf(message::answers);
        if (message.signal().isRequest() && !hasSeen(message)) {
            unanswered.add(message);
        }
        put(message, place);
    }

    void absorb(Strand other) {
        for (int i = 0; i < other.size(); i++) {
            put(other.messages.get(i), other.places.get(i));
        }
    }

    private void put(Observed message, int place) {
        int at = -Collections.binarySearch(places, place) - 1;
        messages.add(at, message);
        places.add(at, place);
        message.ids().forEach(ids::putIfAbsent);
    }

    List<Observed> messages() {
        return messages;
    }

    List<Integer> places() {
        return places;
    }

    int size() {
        return messages.size();
    }

    Observed first() {
        return messages.get(0);
    }

    Observed last() {
        return messages.get(size() - 1);
    }

    int start() {
        return places.get(0);
    }

    int end() {
        return places.get(size() - 1);
    }

    boolean isWaiting() {
        return !unanswered.isEmpty();
    }

    boolean awaits(Observed answer) {
        for (Observed request : unanswered) {
            if (answer.answers(request)) {
                return true;
            }
        }
        return false;
    }

    boolean mayGoOnWith(Signal signal) {
        return mayFollow.get(signal.index());
    }

    boolean has(Predicate<Observed> test) {
        for (Observed message : messages) {
            if (test.test(message)) {
                return true;
            }
        }
        return false;
    }

    boolean hasSeen(Observed message) {
        return has(message::repeats);
    }

    boolean isOtherUe(Observed message) {
        return hasId(message, false);
    }

    boolean sharesId(Observed message) {
        return hasId(message, true);
    }

    private boolean hasId(Observed message, boolean equal) {
        for (Map.Entry<String, String> id : message.ids().entrySet()) {
            String own = ids.get(id.getKey());
            if (own != null && own.equals(id.getValue()) == equal) {
                return true;
            }
        }
        return false;
    }
}
