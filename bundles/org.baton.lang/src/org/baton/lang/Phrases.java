package org.baton.lang;

import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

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

    /** Whether a text has every word of a filter, in any order and letter case. */
    public static boolean matches(String text, String filter) {
        return Stream.of(filter.toLowerCase(Locale.ROOT).split("\\s+"))
                .allMatch(text.toLowerCase(Locale.ROOT)::contains);
    }

    /** Joins the parts that are there. */
    public static String join(String separator, @Nullable String... parts) {
        StringJoiner joined = new StringJoiner(separator);
        for (String part : parts) {
            if (part != null && !part.isEmpty()) {
                joined.add(part);
            }
        }
        return joined.toString();
    }
}
