package org.baton.edit.form;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One thing that a form or a sheet asks for.
 *
 * @param value the answer so far; {@code yes} or {@code no} for a flag
 * @param choices what can be picked, given all the answers of its form so far
 */
public record Question(
        String label, Kind kind, String value, String hint, Function<List<String>, List<String>> choices) {
    public enum Kind {
        LINE,
        /** Sentences, on several lines. */
        PROSE,
        /** In the language, on several lines. */
        CODE,
        CHOICE,
        /** One of the choices, or anything else. */
        OPEN_CHOICE,
        FLAG
    }

    public static final String YES = "yes";

    private static Question of(String label, Kind kind, @Nullable String value, List<String> choices) {
        return new Question(label, kind, Objects.toString(value, ""), "", answers -> choices);
    }

    static Question line(String label, @Nullable String value) {
        return of(label, Kind.LINE, value, List.of());
    }

    static Question prose(String label, @Nullable String value) {
        return of(label, Kind.PROSE, value, List.of());
    }

    static Question code(String label, String value) {
        return of(label, Kind.CODE, value, List.of());
    }

    static Question choice(String label, @Nullable String value, Collection<String> choices) {
        return of(label, Kind.CHOICE, value, List.copyOf(choices));
    }

    /** One line has no room for a value that was written on several. */
    static Question open(String label, @Nullable String value, Collection<String> choices) {
        return of(
                label,
                value != null && value.contains("\n") ? Kind.CODE : Kind.OPEN_CHOICE,
                value,
                List.copyOf(choices));
    }

    static Question flag(String label, boolean value) {
        return of(label, Kind.FLAG, value ? YES : "no", List.of());
    }

    Question hinting(String text) {
        return new Question(label, kind, value, text, choices);
    }

    Question choosing(Function<List<String>, List<String>> dependent) {
        return new Question(label, kind, value, hint, dependent);
    }
}
