package org.baton.capture;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How an attempt stands to the specification. */
public enum Verdict {
    CONFORMS,
    DEVIATES,
    INCOMPLETE;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** As in {@code 3 attempts (conforms: 2, deviates: 1, incomplete: 0)}. */
    public static String tally(List<Attempt> attempts) {
        String counts = Stream.of(values())
                .map(verdict -> verdict.id() + ": "
                        + attempts.stream()
                                .filter(it -> it.verdict() == verdict)
                                .count())
                .collect(Collectors.joining(", "));
        return attempts.size() + (attempts.size() == 1 ? " attempt" : " attempts") + " (" + counts + ")";
    }
}
