package org.baton.lang;

import java.util.List;
import org.baton.lang.syntax.Lexemes;

/** A word, sign or comment of a text, for editors. None goes over a line break. */
public record Lexeme(Kind kind, String text, int offset) {
    public enum Kind {
        /** Most of them can be names too. */
        KEYWORD,
        NAME,
        /** A number, a step's number or a placeholder for one. */
        NUMBER,
        VARIABLE,
        IE,
        TEXT,
        COMMENT,
        SIGN
    }

    /** Of any text, however broken. Spaces and line breaks are left out. */
    public static List<Lexeme> scan(String text) {
        return Lexemes.of(text);
    }

    public int end() {
        return offset + text.length();
    }

    public boolean is(String word) {
        return text.equals(word);
    }
}
