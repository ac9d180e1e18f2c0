package org.baton.edit.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.baton.edit.Span;
import org.baton.lang.Lexeme;
import org.baton.lang.Syntax;

/** Which words of a text stand out, and as what. It needs no model, and so keeps up with typing. */
public final class Colouring {
    public enum Style {
        PLAIN,
        KEYWORD,
        NUMBER,
        VARIABLE,
        IE,
        TEXT,
        COMMENT
    }

    public record Run(Span span, Style style) {}

    private static final Set<String> BEFORE_A_NAME = Set.of(".", ":", "->", "is", "|", "phase", "import", "node");
    private static final Set<String> AFTER_A_NAME = Set.of(".", ":", "=", "+=", "[", "?", "->");

    private Colouring() {}

    /** @param lines whole lines */
    public static List<Run> of(String lines) {
        List<Lexeme> words = Lexeme.scan(lines);
        List<Run> runs = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            Lexeme word = words.get(i);
            boolean isName = !Syntax.RESERVED.contains(word.text())
                    && (i > 0 && BEFORE_A_NAME.contains(words.get(i - 1).text())
                            || i + 1 < words.size()
                                    && AFTER_A_NAME.contains(words.get(i + 1).text()));
            Style style =
                    switch (word.kind()) {
                        case KEYWORD -> isName ? Style.PLAIN : Style.KEYWORD;
                        case NAME, SIGN -> Style.PLAIN;
                        default -> Style.valueOf(word.kind().name());
                    };
            runs.add(new Run(Span.of(word), style));
        }
        return runs;
    }
}
