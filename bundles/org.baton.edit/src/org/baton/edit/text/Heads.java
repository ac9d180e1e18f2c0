package org.baton.edit.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.baton.edit.Elements;
import org.baton.edit.Source;
import org.baton.edit.Span;
import org.baton.edit.Words;
import org.baton.lang.Lexeme;
import org.baton.lang.Location;
import org.baton.lang.Printer;
import org.baton.model.Element;
import org.baton.model.Invocation;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Changes what an element says before its braces, by printing a changed copy and taking only the words that differ. */
public final class Heads {
    /** A word; quoted texts that follow each other count as one, wherever their lines break. */
    private record Word(String text, Span span) {}

    private Heads() {}

    public static <T extends EObject> Rewrite restate(Rewrite rewrite, T element, Consumer<T> change) {
        Source source = rewrite.source();
        T copy = copy(element);
        Elements.all(copy, Element.class).forEach(part -> part.getComments().clear());
        change.accept(copy);
        Span old = Span.of(element);
        String printed = Lines.indented(Printer.print(copy), Lines.indentAt(source.text(), old.start()));
        Words fresh = new Words(printed);
        int end = printed.length();
        Optional<Block> block = Block.of(source, element);
        if (block.isPresent()) {
            old = new Span(old.start(), block.get().open().offset());
            end = printed.endsWith("}") ? fresh.openAt(end - 1).orElseThrow().offset() : end;
        }
        patch(rewrite, joined(source.words().in(old)), joined(fresh.in(new Span(0, end))), printed);
        return rewrite;
    }

    /** The printer tells a value argument from a node argument by the place of its name. */
    private static <T extends EObject> T copy(T element) {
        T copy = EcoreUtil.copy(element);
        if (element instanceof Invocation original && copy instanceof Invocation twin) {
            for (int i = 0; i < original.getArguments().size(); i++) {
                Location.ofName(original.getArguments().get(i))
                        .attachAsNameOf(twin.getArguments().get(i));
            }
        }
        return copy;
    }

    private static List<Word> joined(List<Lexeme> lexemes) {
        List<Word> words = new ArrayList<>();
        boolean afterText = false;
        for (Lexeme lexeme : lexemes) {
            Word word = new Word(lexeme.text(), Span.of(lexeme));
            boolean isText = lexeme.kind() == Lexeme.Kind.TEXT;
            if (isText && afterText) {
                Word last = words.remove(words.size() - 1);
                String start = last.text().substring(0, last.text().length() - 1);
                word = new Word(
                        start + " " + word.text().substring(1), last.span().through(word.span()));
            }
            words.add(word);
            afterText = isText;
        }
        return words;
    }

    private static boolean same(Word old, Word fresh) {
        return old.text().equals(fresh.text());
    }

    private static void patch(Rewrite rewrite, List<Word> old, List<Word> fresh, String printed) {
        int shorter = Math.min(old.size(), fresh.size());
        int head = 0;
        while (head < shorter && same(old.get(head), fresh.get(head))) {
            head++;
        }
        int tail = 0;
        while (tail < shorter - head && same(old.get(old.size() - 1 - tail), fresh.get(fresh.size() - 1 - tail))) {
            tail++;
        }
        if (head < Math.max(old.size(), fresh.size())) {
            boolean withSpaces = head + tail == shorter;
            Span wanted = middle(fresh, head, tail, withSpaces);
            int start = old.get(0).span().start();
            Span gone = middle(old, head, tail, withSpaces);
            rewrite.replaceKeepingComments(gone, printed.substring(wanted.start(), wanted.end()), start);
        }
    }

    /** What lies between the words that stay. Words that only come or go take the spaces around them along. */
    private static Span middle(List<Word> words, int head, int tail, boolean withSpaces) {
        int after = words.size() - tail;
        if (!withSpaces) {
            return words.get(head).span().through(words.get(after - 1).span());
        }
        return new Span(
                head == 0
                        ? words.get(0).span().start()
                        : words.get(head - 1).span().end(),
                tail == 0
                        ? words.get(after - 1).span().end()
                        : words.get(after).span().start());
    }
}
