package org.baton.edit;

import org.baton.lang.Lexeme;
import org.baton.lang.Location;
import org.eclipse.emf.ecore.EObject;

/** A stretch of a text, from its first character to just after its last. */
public record Span(int start, int end) {
    public static Span of(Location place) {
        return new Span(place.offset(), place.offset() + place.length());
    }

    public static Span of(EObject element) {
        return of(Location.of(element));
    }

    public static Span of(Lexeme word) {
        return new Span(word.offset(), word.end());
    }

    public int length() {
        return end - start;
    }

    public boolean contains(int offset) {
        return start <= offset && offset < end;
    }

    public Span through(Span last) {
        return new Span(start, last.end);
    }
}
