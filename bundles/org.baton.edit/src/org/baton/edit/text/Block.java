package org.baton.edit.text;

import java.util.Optional;
import org.baton.edit.Source;
import org.baton.edit.Span;
import org.baton.lang.Lexeme;
import org.baton.model.Activity;
import org.baton.model.Branch;
import org.baton.model.Each;
import org.baton.model.Expectation;
import org.baton.model.Fragment;
import org.baton.model.Handler;
import org.baton.model.Step;
import org.eclipse.emf.ecore.EObject;

/** A pair of braces with statements between them. */
public record Block(Source source, Lexeme open, Lexeme close) {
    /** The braces with which an element ends: the body of a step, or the steps of a phase. */
    public static Optional<Block> of(Source source, EObject element) {
        boolean may = element instanceof Step
                || element instanceof Branch
                || element instanceof Fragment
                || element instanceof Handler
                || element instanceof Expectation
                || element instanceof Each;
        Lexeme last = source.words().before(Span.of(element).end());
        if (!may || !last.is("}") || element instanceof Activity && source.partAt(last.offset()) != element) {
            return Optional.empty();
        }
        return around(source, last.offset());
    }

    /** The one after a keyword of the element's own, such as {@code receive} or {@code start}; the last of several. */
    public static Optional<Block> after(Source source, EObject element, String keyword) {
        return source.words().own(element).stream()
                .filter(word -> word.is(keyword))
                .map(word -> source.words().from(word.end()))
                .filter(next -> next.is("{"))
                .reduce((first, second) -> second)
                .flatMap(open -> around(source, open.end()));
    }

    private static Optional<Block> around(Source source, int offset) {
        return source.words()
                .openAt(offset)
                .flatMap(open -> source.words().closeFrom(offset).map(close -> new Block(source, open, close)));
    }

    /** Adds a last statement to an element's braces, which a step gets if it has none. */
    public static void addTo(Rewrite rewrite, EObject element, String statement) {
        Optional<Block> block = of(rewrite.source(), element);
        if (block.isPresent()) {
            block.get().addLast(rewrite, statement);
        } else {
            Span span = Span.of(element);
            String indent = Lines.indentAt(rewrite.source().text(), span.start());
            rewrite.insert(span.end(), " {");
            rewrite.insert(span.end(), Lines.indented("\n" + statement, indent + Lines.INDENT) + "\n" + indent + "}");
        }
    }

    /** The text of a statement that holds others. */
    public static String wrapped(String head, String statements) {
        return head + " {" + (statements.isEmpty() ? "" : Lines.indented("\n" + statements, Lines.INDENT)) + "\n}";
    }

    /** Makes room for a line next to a statement, and gives the indentation for it. */
    static String spreadAround(Statement statement, Rewrite rewrite) {
        Source source = statement.source();
        String own = Lines.indentAt(source.text(), statement.span().start());
        if (statement.startsLine() && statement.endsLine()) {
            return own;
        }
        String spread = around(source, statement.span().start())
                .map(block -> block.spread(rewrite))
                .orElse(own);
        return statement.startsLine() ? own : spread;
    }

    public Span inside() {
        return new Span(open.end(), close.offset());
    }

    /** What it holds, comments included; empty if that is nothing. */
    public String content() {
        String inside = source.text(inside());
        int start = open.end() + inside.length() - inside.stripLeading().length();
        return inside.isBlank()
                ? ""
                : Lines.excerpt(source.text(), new Span(start, Lines.endBefore(source.text(), close.offset())));
    }

    public void addFirst(Rewrite rewrite, String statements) {
        Lexeme first = source.words().from(open.end());
        if (first.equals(close)) {
            addLast(rewrite, statements);
        } else {
            new Statement(source, Span.of(first)).addBefore(rewrite, statements);
        }
    }

    public void addLast(Rewrite rewrite, String statements) {
        String indent = spread(rewrite);
        rewrite.insert(Lines.endBefore(source.text(), close.offset()), Lines.indented("\n" + statements, indent));
    }

    /** Gives the braces lines of their own if they share them with what they hold, and says how that is indented. */
    private String spread(Rewrite rewrite) {
        String text = source.text();
        int last = Lines.endBefore(text, close.offset());
        boolean closeShares = Lines.same(text, last, close.offset());
        String outer = Lines.indentAt(text, closeShares ? open.offset() : close.offset());
        Lexeme first = source.words().from(open.end());
        boolean firstShares = Lines.same(text, open.end(), first.offset());
        String inner = first.equals(close) || firstShares ? outer + Lines.INDENT : Lines.indentAt(text, first.offset());
        if (firstShares && !first.equals(close)) {
            rewrite.replace(new Span(open.offset(), first.offset()), "{\n" + inner);
        }
        if (closeShares) {
            rewrite.replace(new Span(last, close.end()), "\n" + outer + "}");
        }
        return inner;
    }
}
