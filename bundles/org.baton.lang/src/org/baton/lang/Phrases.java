package org.baton.lang;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Small things about English that messages and labels share. */
public final class Phrases {
    private Phrases() {}

    /** As in {@code 1 step} and {@code 2 steps}. */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    public static String shortened(String text, int length) {
        return text.length() <= length ? text : text.substring(0, length - 1) + "…";
    }

    /** Joins the parts that are there, and gives each a full stop. */
    public static String sentences(String... parts) {
        return Stream.of(parts)
                .filter(part -> !part.isEmpty())
                .map(part -> part.matches("(?s).*[.?!:]") ? part : part + ".")
                .collect(Collectors.joining(" "));
    }
}
