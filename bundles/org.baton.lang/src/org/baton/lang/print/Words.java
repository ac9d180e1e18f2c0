package org.baton.lang.print;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/** Writes the smallest pieces: texts, IE names and durations. */
final class Words {
    private Words() {}

    static String escaped(String text) {
        return oneLine(text).replace("\"", "\\\"");
    }

    private static String oneLine(String text) {
        return text.replace("\\", "\\\\")
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace("\n", "\\n");
    }

    static String quoted(@Nullable String text) {
        return '"' + escaped(Objects.toString(text, "")) + '"';
    }

    static String ie(String name) {
        return "<" + oneLine(name).replace("<", "\\<").replace(">", "\\>") + ">";
    }

    static String duration(int ms) {
        return ms > 0 && ms % 1000 == 0 ? ms / 1000 + " s" : ms + " ms";
    }

    /** The word with its lead-in, or nothing if there is no word. */
    static String after(String leadIn, @Nullable String word) {
        return word == null ? "" : leadIn + word;
    }

    static String quotedAfter(String leadIn, @Nullable String text) {
        return text == null ? "" : leadIn + quoted(text);
    }

    /** A text that may run over several lines, after its keyword. */
    static Doc prose(String keyword, @Nullable String text) {
        return Doc.of(keyword + " ", new Doc.Prose(Objects.toString(text, ""), 1));
    }

    /** A declaration's text, on its line or the next; nothing if there is none. */
    static Doc meaning(@Nullable String text) {
        return text == null ? Doc.NOTHING : Doc.next(new Doc.Prose(text, 0));
    }

    static String origin(@Nullable String specification, @Nullable String clause) {
        return quotedAfter(" spec ", specification) + quotedAfter(" clause ", clause);
    }
}
