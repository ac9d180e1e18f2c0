package org.baton.lang.syntax;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;
import org.baton.lang.Location;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A text for the lexer. ANTLR's own streams count code points, whereas editors and {@link Location} count chars. */
@NonNullByDefault({})
final class Chars implements CharStream {
    private final String name;
    private final String text;
    private int index;

    Chars(String name, String text) {
        this.name = name;
        this.text = text;
    }

    @Override
    public int LA(int ahead) {
        int at = ahead > 0 ? index + ahead - 1 : index + ahead;
        return at < 0 || at >= text.length() ? EOF : text.charAt(at);
    }

    @Override
    public void consume() {
        index++;
    }

    @Override
    public int mark() {
        return -1;
    }

    @Override
    public void release(int marker) {
        // The whole text stays at hand.
    }

    @Override
    public int index() {
        return index;
    }

    @Override
    public void seek(int to) {
        index = to;
    }

    @Override
    public int size() {
        return text.length();
    }

    @Override
    public String getSourceName() {
        return name;
    }

    @Override
    public String getText(Interval span) {
        return text.substring(Math.min(span.a, text.length()), Math.min(span.b + 1, text.length()));
    }
}
