package org.baton.lang.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.baton.lang.Location;
import org.baton.lang.antlr.BatonLexer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** The types, places and texts of tokens. */
final class Tokens {
    private static final Map<String, Integer> TYPES = new HashMap<>();

    static {
        for (int type = 1; type <= BatonLexer.VOCABULARY.getMaxTokenType(); type++) {
            String literal = BatonLexer.VOCABULARY.getLiteralName(type);
            if (literal != null) {
                TYPES.put(literal.substring(1, literal.length() - 1), type);
            }
        }
    }

    static final int OPEN = type("{");
    static final int CLOSE = type("}");
    static final int ARROW = type("->");

    private Tokens() {}

    static int type(String word) {
        return TYPES.get(word);
    }

    /** The types of some words and signs, written with spaces between them. */
    static BitSet types(String words) {
        BitSet types = new BitSet();
        for (String word : words.split(" ")) {
            types.set(type(word));
        }
        return types;
    }

    /** How much deeper in braces a token of this type leads. */
    static int opening(int type) {
        return type == OPEN ? 1 : type == CLOSE ? -1 : 0;
    }

    static Location place(Token token) {
        return place(token, token);
    }

    static Location place(ParserRuleContext phrase) {
        return place(phrase.start, phrase.stop);
    }

    static Location place(Token first, Token last) {
        return new Location(
                first.getInputStream().getSourceName(),
                first.getLine(),
                first.getCharPositionInLine() + 1,
                first.getStartIndex(),
                Math.max(0, last.getStopIndex() + 1 - first.getStartIndex()));
    }

    /** Records that the element was read from the phrase. */
    static <T extends EObject> T at(ParserRuleContext phrase, T element) {
        place(phrase).attachTo(element);
        return element;
    }

    /** The name in the token, which is also where errors about the element point. */
    static String nameOf(EObject element, Token name) {
        place(name).attachAsNameOf(element);
        int type = name.getType();
        return type == BatonLexer.STRING || type == BatonLexer.IE || type == BatonLexer.VARIABLE
                ? content(name)
                : name.getText();
    }

    /** The text of a phrase of one token, such as a name. */
    static String word(ParserRuleContext phrase) {
        return phrase.start.getText();
    }

    static @Nullable String wordOrNull(@Nullable ParserRuleContext phrase) {
        return phrase == null ? null : word(phrase);
    }

    static List<String> words(List<? extends ParserRuleContext> phrases) {
        List<String> words = new ArrayList<>();
        for (ParserRuleContext phrase : phrases) {
            words.add(word(phrase));
        }
        return words;
    }

    /** A quoted text or an IE's name, without the signs around it and its escapes; a variable without its sign. */
    static String content(Token token) {
        String text = token.getText();
        if (token.getType() == BatonLexer.VARIABLE) {
            return text.substring(1);
        }
        StringBuilder content = new StringBuilder(text.length());
        int from = 1;
        for (int at = text.indexOf('\\'); at >= 0; at = text.indexOf('\\', at + 2)) {
            char escaped = text.charAt(at + 1);
            if ("\"\\<>n".indexOf(escaped) >= 0) {
                content.append(text, from, at).append(escaped == 'n' ? '\n' : escaped);
                from = at + 2;
            }
        }
        return content.append(text, from, text.length() - 1).toString();
    }

    static @Nullable String contentOrNull(@Nullable Token token) {
        return token == null ? null : content(token);
    }
}
