package org.baton.lang.syntax;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.baton.lang.antlr.BatonParser.DurationContext;
import org.baton.lang.antlr.BatonParser.NameContext;
import org.baton.lang.antlr.BatonParser.TextContext;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/** Reads the small phrases that stand for a text, a duration or one word of a few. */
final class Values {
    private final Problems problems;

    Values(Problems problems) {
        this.problems = problems;
    }

    static @Nullable String text(@Nullable TextContext phrase) {
        if (phrase == null) {
            return null;
        }
        StringJoiner text = new StringJoiner(" ");
        for (TerminalNode part : phrase.STRING()) {
            text.add(Tokens.content(part.getSymbol()));
        }
        return text.toString();
    }

    int milliseconds(@Nullable DurationContext phrase) {
        if (phrase == null) {
            return 0;
        }
        double amount = Double.parseDouble(phrase.start.getText())
                * (phrase.unit.getText().equals("s") ? 1000 : 1);
        if (amount > Integer.MAX_VALUE) {
            problems.error(Tokens.place(phrase), "a duration can be at most " + Integer.MAX_VALUE / 1000 + " s");
        }
        return (int) amount;
    }

    /** The name of the feature that a keyword such as {@code spec} sets. */
    static String feature(Token keyword) {
        return switch (keyword.getText()) {
            case "spec" -> "specification";
            case "about" -> "description";
            case "note" -> "notes";
            default -> keyword.getText();
        };
    }

    /** Sets a text such as the clause, which an element can have only once. */
    void setOnce(Token keyword, TextContext text, EObject element) {
        EStructuralFeature feature = element.eClass().getEStructuralFeature(feature(keyword));
        if (element.eIsSet(feature)) {
            problems.error(Tokens.place(keyword), "'" + keyword.getText() + "' is given twice");
        }
        element.eSet(feature, text(text));
    }

    /** The choice that the word names; if none, an error and the first. */
    <T extends Enumerator> T oneOf(NameContext word, List<T> choices) {
        String typed = Tokens.word(word);
        for (T choice : choices) {
            if (choice.getLiteral().equals(typed)) {
                return choice;
            }
        }
        String all = choices.stream().map(Enumerator::getLiteral).collect(Collectors.joining(", "));
        problems.error(Tokens.place(word), "'" + typed + "' is not one of: " + all);
        return choices.get(0);
    }
}
