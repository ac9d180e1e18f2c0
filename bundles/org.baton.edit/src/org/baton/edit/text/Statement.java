package org.baton.edit.text;

import org.baton.edit.Source;
import org.baton.edit.Span;
import org.baton.lang.Lexeme;
import org.baton.model.Effect;
import org.eclipse.emf.ecore.EObject;

/** The text of one statement, or of several that follow each other, and what stands around it. */
public record Statement(Source source, Span span) {
    /** With the {@code receive} or {@code else} before an effect that has no braces around it. */
    public static Statement of(Source source, EObject element) {
        Span span = Span.of(element);
        Lexeme before = source.words().before(span.start());
        boolean led = element instanceof Effect
                && (before.is("receive") || before.is("else"))
                && Lines.same(source.text(), before.end(), span.start());
        return new Statement(source, led ? Span.of(before).through(span) : span);
    }

    private String text() {
        return source.text();
    }

    boolean startsLine() {
        return Lines.skipSpaces(text(), Lines.start(text(), span.start())) == span.start();
    }

    /** Whether only a semicolon and a comment can be after it on its line. */
    boolean endsLine() {
        return source.words().in(new Span(span.end(), Lines.end(text(), span.end()))).stream()
                .allMatch(word -> word.is(";"));
    }

    /** With the comments directly above it and beside it. */
    public Statement withComments() {
        int start = span.start();
        while (startsLine() && Lines.start(text(), start) > 0) {
            int above = Lines.skipSpaces(text(), Lines.start(text(), Lines.start(text(), start) - 1));
            if (!text().startsWith("#", above)) {
                break;
            }
            start = above;
        }
        return new Statement(source, new Span(start, endsLine() ? Lines.end(text(), span.end()) : span.end()));
    }

    /** Without its indentation. */
    public String excerpt() {
        return Lines.excerpt(text(), span);
    }

    /** Takes it out, with its lines if it has them to itself. */
    public void remove(Rewrite rewrite) {
        rewrite.replace(startsLine() && endsLine() ? wholeLines() : withSeparator(), "");
    }

    /** An empty line goes too, where it would be left next to another or at the end. */
    private Span wholeLines() {
        int start = Lines.start(text(), span.start());
        int end = Lines.next(text(), span.end());
        int above = start == 0 ? 0 : Lines.start(text(), start - 1);
        boolean spare = text().substring(above, start).isBlank()
                && text().substring(end, Lines.next(text(), end)).isBlank();
        return new Span(spare ? above : start, end);
    }

    private Span withSeparator() {
        Lexeme after = source.words().from(span.end());
        Lexeme before = source.words().before(span.start());
        if (after.is(";") && Lines.same(text(), span.end(), after.offset())) {
            return new Span(span.start(), Lines.skipSpaces(text(), after.end()));
        }
        if (startsLine()) {
            return new Span(span.start(), Lines.skipSpaces(text(), span.end()));
        }
        return new Span(before.is(";") ? before.offset() : before.end(), span.end());
    }

    /** Puts other statements in its place. They may end in a comment. */
    public void replace(Rewrite rewrite, String statements) {
        String indent = Lines.indentAt(text(), span.start());
        boolean commented = !endsLine() && Code.endsInComment(statements);
        rewrite.replace(span, Lines.indented(statements, indent) + (commented ? "\n" + indent : ""));
    }

    /** Puts statements on new lines above it and its comments. */
    public void addBefore(Rewrite rewrite, String statements) {
        String indent = Block.spreadAround(this, rewrite);
        rewrite.insert(withComments().span().start(), Lines.indented(statements, indent) + "\n" + indent);
    }

    /** Puts statements on new lines below it. */
    public void addAfter(Rewrite rewrite, String statements) {
        String indent = Block.spreadAround(this, rewrite);
        boolean followed = !endsLine() && !source.words().from(span.end()).is("}") && Code.endsInComment(statements);
        rewrite.insert(withComments().span().end(), Lines.indented("\n" + statements, indent) + (followed ? "\n" : ""));
    }
}
