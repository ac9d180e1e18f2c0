package org.baton.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.baton.lang.Lexeme;
import org.baton.lang.antlr.BatonLexer;

/** Runs the lexer alone. */
public final class Lexemes {
    private Lexemes() {}

    public static List<Lexeme> of(String text) {
        BatonLexer lexer = new BatonLexer(new Chars("", text));
        List<Lexeme> all = new ArrayList<>();
        for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
            String word = token.getText();
            if (token.getType() != BatonLexer.NL || word.equals(";")) {
                all.add(new Lexeme(kind(token.getType(), word), word, token.getStartIndex()));
            }
        }
        return all;
    }

    private static Lexeme.Kind kind(int type, String word) {
        return switch (type) {
            case BatonLexer.NAME -> Lexeme.Kind.NAME;
            case BatonLexer.NUMBER, BatonLexer.LABEL, BatonLexer.PLACEHOLDER -> Lexeme.Kind.NUMBER;
            case BatonLexer.VARIABLE -> Lexeme.Kind.VARIABLE;
            case BatonLexer.IE -> Lexeme.Kind.IE;
            case BatonLexer.STRING -> Lexeme.Kind.TEXT;
            case BatonLexer.COMMENT -> Lexeme.Kind.COMMENT;
            default -> Character.isLetter(word.charAt(0)) ? Lexeme.Kind.KEYWORD : Lexeme.Kind.SIGN;
        };
    }
}
