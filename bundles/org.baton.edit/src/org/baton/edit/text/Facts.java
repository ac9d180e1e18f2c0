package org.baton.edit.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.baton.edit.Source;
import org.baton.edit.Span;
import org.baton.lang.Lexeme;
import org.baton.model.Unit;
import org.eclipse.emf.ecore.EObject;

/** The lines of a step's body, and of a file's heading, that are a keyword and a text. */
public final class Facts {
    /** The keyword of a step's explanation, which has none. */
    public static final String EXPLANATION = "";

    public static final String AFTER = "after";

    private static final Set<String> KEYWORDS = Set.of("spec", "clause", "edition", "about", "inferred", "note", AFTER);

    private record Fact(String keyword, Span span) {}

    private final Source source;
    private final EObject owner;
    private final List<Fact> facts = new ArrayList<>();

    public Facts(Source source, EObject owner) {
        this.source = source;
        this.owner = owner;
        int from = owner instanceof Unit
                ? title().end()
                : Block.of(source, owner).map(body -> body.open().end()).orElse(Integer.MAX_VALUE);
        for (Lexeme word : source.words().own(owner)) {
            if (word.offset() >= from) {
                take(word);
            }
        }
    }

    private void take(Lexeme word) {
        int last = facts.size() - 1;
        boolean isValue = word.kind() == Lexeme.Kind.TEXT || word.kind() == Lexeme.Kind.NUMBER || word.is(",");
        boolean goesOn = isValue
                && last >= 0
                && source.words().before(word.offset()).end()
                        == facts.get(last).span().end()
                && facts.get(last).keyword().equals(AFTER) != (word.kind() == Lexeme.Kind.TEXT);
        if (goesOn) {
            facts.set(
                    last,
                    new Fact(facts.get(last).keyword(), facts.get(last).span().through(Span.of(word))));
        } else if (word.kind() == Lexeme.Kind.TEXT || KEYWORDS.contains(word.text())) {
            facts.add(new Fact(isValue ? EXPLANATION : word.text(), Span.of(word)));
        }
    }

    /** Of a file: its id and its title. */
    public Span title() {
        Lexeme id = source.words().from(Span.of(owner).start() + 1);
        Lexeme next = source.words().from(id.end());
        return Span.of(id).through(Span.of(next.kind() == Lexeme.Kind.TEXT ? next : id));
    }

    /** Of a file: from its id to the last of its facts. */
    public Span heading() {
        return facts.isEmpty()
                ? title()
                : title().through(facts.get(facts.size() - 1).span());
    }

    /** Gives the keyword this value in place of all that it has. An empty one removes it. */
    public Rewrite set(Rewrite rewrite, String keyword, String value) {
        return set(rewrite, keyword, named(keyword), value);
    }

    /** Sets one of a step's notes, or adds one if it has fewer. */
    public Rewrite setNote(Rewrite rewrite, int index, String value) {
        return set(rewrite, "note", named("note").stream().skip(index).limit(1).toList(), value);
    }

    private List<Fact> named(String keyword) {
        return facts.stream().filter(fact -> fact.keyword().equals(keyword)).toList();
    }

    private Rewrite set(Rewrite rewrite, String keyword, List<Fact> old, String value) {
        if (!value.isBlank()) {
            String text = keyword.equals(AFTER) ? value.strip() : Code.prose(value.strip());
            String line = keyword.equals(EXPLANATION) ? text : keyword + " " + Lines.indented(text, Lines.INDENT);
            if (old.isEmpty()) {
                add(rewrite, keyword, line);
            } else {
                Span span = old.get(0).span();
                String indent = Lines.indentAt(source.text(), span.start());
                rewrite.replaceKeepingComments(span, Lines.indented(line, indent), span.start());
            }
        }
        for (Fact fact : old.subList(value.isBlank() ? 0 : Math.min(1, old.size()), old.size())) {
            Bodies.remove(rewrite, owner, new Statement(source, fact.span()), true);
        }
        return rewrite;
    }

    private void add(Rewrite rewrite, String keyword, String line) {
        if (owner instanceof Unit) {
            new Statement(source, heading()).addAfter(rewrite, line);
        } else if (!facts.isEmpty() && !keyword.equals(EXPLANATION)) {
            new Statement(source, facts.get(facts.size() - 1).span()).addAfter(rewrite, line);
        } else {
            Block.of(source, owner)
                    .ifPresentOrElse(body -> body.addFirst(rewrite, line), () -> Block.addTo(rewrite, owner, line));
        }
    }
}
