package org.baton.edit.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.baton.edit.Change;
import org.baton.edit.Source;
import org.baton.edit.Span;
import org.baton.edit.Words;
import org.baton.lang.Lexeme;
import org.baton.model.Unit;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** Collects replacements in one text, all by the places that it has now, and makes one change of them. */
public final class Rewrite {
    private record Piece(Span span, String text) {}

    private final Source source;
    private final List<Piece> pieces = new ArrayList<>();
    private @Nullable Piece focused;
    private int focus = Change.NO_FOCUS;

    public Rewrite(Source source) {
        this.source = source;
    }

    public Source source() {
        return source;
    }

    /** Spans may overlap only where both are removed. Insertions at one place keep their order. */
    public Rewrite replace(Span span, String text) {
        pieces.add(new Piece(span, text));
        return this;
    }

    public Rewrite insert(int offset, String text) {
        return replace(new Span(offset, offset), text);
    }

    /** As {@link #replace}, but the comments in the span move above the line on which the statement starts. */
    public Rewrite replaceKeepingComments(Span span, String text, int statement) {
        int line = Lines.start(source.text(), statement);
        for (Lexeme comment : source.words().commentsIn(span)) {
            if (!text.contains(comment.text())) {
                insert(line, Lines.indentAt(source.text(), statement) + comment.text() + "\n");
            }
        }
        return replace(span, text);
    }

    /** The focus stays with an element that starts where it does now. */
    public Rewrite focusOn(EObject element) {
        focused = null;
        focus = element instanceof Unit ? Change.NO_FOCUS : Span.of(element).start();
        return this;
    }

    /** The focus goes to the first word of what was last put in. */
    public Rewrite focusOnLast() {
        Piece last = pieces.get(pieces.size() - 1);
        focused = last;
        focus = new Words(last.text()).from(0).offset();
        return this;
    }

    /** Where a place that is not itself replaced will be. */
    public int follow(int offset) {
        int moved = offset;
        for (Piece piece : pieces) {
            moved += piece.span().end() <= offset
                    ? piece.text().length() - piece.span().length()
                    : 0;
        }
        return moved;
    }

    /** The change, whether or not its text has errors. */
    public Change unchecked(String label) {
        List<Piece> ordered = new ArrayList<>(pieces);
        ordered.sort(Comparator.comparingInt((Piece it) -> it.span().start())
                .thenComparingInt(it -> it.span().length()));
        StringBuilder text = new StringBuilder();
        int at = 0;
        int found = focused == null && focus != Change.NO_FOCUS ? follow(focus) : focus;
        for (Piece piece : ordered) {
            text.append(source.text(), at, Math.max(at, piece.span().start()));
            found += piece == focused ? text.length() : 0;
            text.append(piece.text());
            at = Math.max(at, piece.span().end());
        }
        text.append(source.text(), at, source.text().length());
        return new Change(label, source.with(text.toString()), found);
    }

    /** @throws BadInputException if the new text would have an error */
    public Change done(String label) {
        return unchecked(label).checked();
    }
}
