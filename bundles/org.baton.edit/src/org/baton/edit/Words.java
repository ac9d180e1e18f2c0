package org.baton.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.baton.lang.Lexeme;
import org.baton.model.Dictionary;
import org.baton.model.Unit;
import org.eclipse.emf.ecore.EObject;

/** The words and comments of a text, by their places. */
public final class Words {
    private final List<Lexeme> words = new ArrayList<>();
    private final List<Lexeme> comments = new ArrayList<>();

    public Words(String text) {
        for (Lexeme word : Lexeme.scan(text)) {
            (word.kind() == Lexeme.Kind.COMMENT ? comments : words).add(word);
        }
    }

    public List<Lexeme> all() {
        return Collections.unmodifiableList(words);
    }

    /** Those that start in the span. */
    public List<Lexeme> in(Span span) {
        return within(words, span);
    }

    public List<Lexeme> commentsIn(Span span) {
        return within(comments, span);
    }

    /** The last word that starts before the offset; an empty one if there is none. */
    public Lexeme before(int offset) {
        int index = firstFrom(words, offset);
        return index == 0 ? new Lexeme(Lexeme.Kind.SIGN, "", 0) : words.get(index - 1);
    }

    /** The first word that starts at or after the offset; an empty one if there is none. */
    public Lexeme from(int offset) {
        int index = firstFrom(words, offset);
        return index == words.size() ? new Lexeme(Lexeme.Kind.SIGN, "", offset) : words.get(index);
    }

    /** The words of an element that belong to none of its parts. */
    public List<Lexeme> own(EObject element) {
        List<Span> parts = new ArrayList<>();
        for (EObject part : element.eContents()) {
            (part instanceof Dictionary ? part.eContents() : List.of(part)).forEach(it -> parts.add(Span.of(it)));
        }
        parts.sort(Comparator.comparingInt(Span::start));
        Span whole = element instanceof Unit ? new Span(0, Integer.MAX_VALUE) : Span.of(element);
        List<Lexeme> own = new ArrayList<>();
        int from = whole.start();
        for (Span part : parts) {
            own.addAll(in(new Span(from, Math.max(from, part.start()))));
            from = Math.max(from, part.end());
        }
        own.addAll(in(new Span(from, Math.max(from, whole.end()))));
        return own;
    }

    /** The innermost opening brace that is still open at the offset. */
    public Optional<Lexeme> openAt(int offset) {
        return unmatched(firstFrom(words, offset) - 1, -1, "{", "}");
    }

    /** The first closing brace from the offset on that was not opened there too. */
    public Optional<Lexeme> closeFrom(int offset) {
        return unmatched(firstFrom(words, offset), 1, "}", "{");
    }

    private Optional<Lexeme> unmatched(int from, int direction, String wanted, String opposite) {
        int depth = 0;
        for (int i = from; i >= 0 && i < words.size(); i += direction) {
            depth += words.get(i).is(opposite) ? 1 : words.get(i).is(wanted) ? -1 : 0;
            if (depth < 0) {
                return Optional.of(words.get(i));
            }
        }
        return Optional.empty();
    }

    private static List<Lexeme> within(List<Lexeme> all, Span span) {
        return Collections.unmodifiableList(all.subList(firstFrom(all, span.start()), firstFrom(all, span.end())));
    }

    private static int firstFrom(List<Lexeme> all, int offset) {
        int found = Collections.binarySearch(
                all, new Lexeme(Lexeme.Kind.SIGN, "", offset), Comparator.comparingInt(Lexeme::offset));
        return found < 0 ? -found - 1 : found;
    }
}
