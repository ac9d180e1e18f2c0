package org.baton.training.question;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Small things about English. */
final class Words {
    private static final Set<String> FILLERS = Set.of("the", "and", "for", "that", "with", "its", "are", "which");
    private static final int STEM = 5;

    private Words() {}

    static boolean contains(String text, String part) {
        return text.toLowerCase(Locale.ROOT).contains(part.toLowerCase(Locale.ROOT));
    }

    /** Whether someone who knows nothing would pick the right choice, just for sharing most words with the clue. */
    static boolean echoes(String clue, String right, List<String> wrong) {
        long shared = shared(clue, right);
        return shared > 0 && wrong.stream().limit(Draft.WRONG_CHOICES).allMatch(it -> shared(clue, it) < shared);
    }

    static long shared(String one, String other) {
        return stems(one).stream().filter(stems(other)::contains).count();
    }

    private static Set<String> stems(String text) {
        return Stream.of(text.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+"))
                .filter(word -> word.length() > 2 && !FILLERS.contains(word))
                .map(word -> word.substring(0, Math.min(STEM, word.length())))
                .collect(Collectors.toSet());
    }

    static String capital(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** As in {@code a, b and c}. */
    static String listed(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
