package org.baton.capture;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.baton.capture.wire.Observed;
import org.baton.capture.wire.Signal;

/** A capture's everyday messages, such as releases. Each may belong to an attempt nearby, or to none. */
final class Background {
    private static final double LEAD_S = 2;
    private static final int MOST_IN_LEAD = 12;
    private static final int MOST_IN_GAP = 40;
    private static final int MOST_OF_A_KIND = 4;
    private static final int MOST_SCANNED = 5000;
    private static final int MOST_UNANSWERED = 1000;

    private final List<Observed> messages;
    private final BitSet free = new BitSet();
    /** For each message, the place of its request or answer; else -1. */
    private final int[] partners;

    Background(List<Observed> messages, Predicate<Signal> modelled) {
        this.messages = messages;
        partners = new int[messages.size()];
        Arrays.fill(partners, -1);
        Map<List<String>, Deque<Integer>> unanswered = new HashMap<>();
        for (int place = 0; place < messages.size(); place++) {
            Observed message = messages.get(place);
            if (!message.signal().isMobility() && modelled.test(message.signal())) {
                free.set(place);
                pair(place, unanswered);
            }
        }
    }

    private void pair(int place, Map<List<String>, Deque<Integer>> unanswered) {
        Observed message = messages.get(place);
        Deque<Integer> asked = unanswered.get(List.of(message.to(), message.from()));
        for (Iterator<Integer> it = asked == null ? Collections.emptyIterator() : asked.iterator(); it.hasNext(); ) {
            int request = it.next();
            if (message.answers(messages.get(request))) {
                partners[request] = place;
                partners[place] = request;
                it.remove();
                break;
            }
        }
        if (message.signal().isRequest()) {
            Deque<Integer> waiting =
                    unanswered.computeIfAbsent(List.of(message.from(), message.to()), it -> new ArrayDeque<>());
            waiting.addFirst(place);
            if (waiting.size() > MOST_UNANSWERED) {
                waiting.removeLast();
            }
        }
    }

    List<Observed> at(List<Integer> places) {
        return places.stream().map(messages::get).toList();
    }

    /** A request with no answer, or the reverse: other traffic seldom leaves one. */
    boolean isOrphan(int place) {
        Signal signal = messages.get(place).signal();
        return partners[place] < 0 && (signal.isRequest() || signal.isAnswer());
    }

    /** The strand's own places, with those of the free messages that may belong to it, up to the horizon. */
    List<Integer> around(Strand strand, int horizon) {
        List<Integer> places = new ArrayList<>();
        for (int at = Math.max(0, strand.start() - MOST_IN_LEAD); at < strand.start(); at++) {
            if (free.get(at)
                    && !(strand.first().seconds() - messages.get(at).seconds() > LEAD_S)
                    && mayBelong(at, strand)) {
                places.add(at);
            }
        }
        for (int i = 0; i < strand.size(); i++) {
            places.add(strand.places().get(i));
            int end = i + 1 < strand.size() ? strand.places().get(i + 1) : horizon;
            addGap(strand, strand.places().get(i), end, places);
        }
        return places;
    }

    private void addGap(Strand strand, int start, int end, List<Integer> places) {
        int first = places.size();
        double until = messages.get(start).seconds() + Grouping.SILENCE_S;
        for (int at = start + 1;
                at < Math.min(end, start + MOST_SCANNED) && places.size() - first < MOST_IN_GAP;
                at++) {
            Observed message = messages.get(at);
            if (message.seconds() > until) {
                return;
            }
            if (free.get(at) && mayBelong(at, strand)) {
                long alike = places.subList(first, places.size()).stream()
                        .map(messages::get)
                        .filter(it -> it.signal() == message.signal() && it.sharesLink(message))
                        .count();
                if (alike < MOST_OF_A_KIND) {
                    places.add(at);
                }
            }
        }
    }

    private boolean mayBelong(int place, Strand strand) {
        Observed message = messages.get(place);
        boolean sequenced = message.sequence() >= 0 && partners[place] >= 0;
        if (strand.isOtherUe(message) || sequenced && strand.isOtherUe(messages.get(partners[place]))) {
            return false;
        }
        return message.signal().wire().isGtp() || strand.has(message::sharesLink) || !hasBothRadioLinks(strand);
    }

    private static boolean hasBothRadioLinks(Strand strand) {
        Predicate<Observed> radio = it -> !it.signal().wire().isGtp();
        return strand.has(one -> radio.test(one) && strand.has(other -> radio.test(other) && !other.sharesLink(one)));
    }

    /** Keeps other attempts from those of the places whose index passes the test, and returns them. */
    int[] take(List<Integer> places, IntPredicate test) {
        int[] taken = IntStream.range(0, places.size())
                .filter(test)
                .map(places::get)
                .filter(free::get)
                .toArray();
        IntStream.of(taken).forEach(free::clear);
        return taken;
    }

    void giveBack(int[] taken) {
        IntStream.of(taken).forEach(free::set);
    }

    List<Integer> freePlaces(int most) {
        return free.stream().limit(most).boxed().toList();
    }
}
