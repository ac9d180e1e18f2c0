package org.baton.engine.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.baton.lang.Vocabulary;
import org.baton.model.Layer;
import org.eclipse.jdt.annotation.Nullable;

/** The requests that await their answers. */
final class Requests {
    private final Vocabulary vocabulary;
    // By their ends and their name, so that an answer is found at once however many are open.
    private final Map<List<Object>, Deque<Transmission>> open = new LinkedHashMap<>();

    Requests(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** The oldest open request that the message answers. */
    @Nullable
    Transmission answeredBy(Transmission message) {
        for (Deque<Transmission> alike : open.values()) {
            if (alike.getFirst().isAnsweredBy(message)) {
                return alike.getFirst();
            }
        }
        return null;
    }

    void delivered(Transmission message) {
        Transmission request = answeredBy(message);
        if (request != null) {
            Deque<Transmission> alike = open.get(key(request));
            alike.removeFirst();
            if (alike.isEmpty()) {
                open.remove(key(request));
            }
        }
        if (!message.link().answers().isEmpty()) {
            open.computeIfAbsent(key(message), it -> new ArrayDeque<>()).add(message);
        }
    }

    private static List<Object> key(Transmission request) {
        return List.of(request.route(), request.name());
    }

    boolean gatewayOwesAnswer() {
        return open.values().stream()
                .anyMatch(alike -> vocabulary.layer(alike.getFirst().to().type()) == Layer.GATEWAY);
    }

    void abort() {
        open.clear();
    }

    List<Integer> rows() {
        return open.values().stream()
                .flatMap(Deque::stream)
                .map(Transmission::seq)
                .sorted()
                .toList();
    }
}
