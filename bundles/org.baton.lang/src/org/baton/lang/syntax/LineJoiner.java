package org.baton.lang.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Token;
import org.baton.lang.antlr.BatonLexer;

/**
 * A lexer that leaves out the line breaks at which a statement goes on, and sets the comments aside. It looks only at
 * the tokens next to a break, so a bracket left open spoils one line and not the rest of the file.
 */
final class LineJoiner extends BatonLexer {
    private static final String LINKS =
            "( [ , = += != | : -> . and or of where when then else otherwise with unless is";
    private static final BitSet CANNOT_END = Tokens.types(LINKS + " if not new");
    private static final BitSet CANNOT_START = Tokens.types(LINKS + " ) ] {");
    private static final BitSet BEFORE_BY = Tokens.types("played answered");
    private static final int BY = Tokens.type("by");

    private static final int MOST_STRAYS = 8;

    private final List<Token> comments = new ArrayList<>();
    private final List<Token> ahead = new ArrayList<>();
    private int previous = NL;
    private int depth;
    private int straysInLine;

    LineJoiner(CharStream text) {
        super(text);
    }

    List<Token> comments() {
        return comments;
    }

    @Override
    public Token nextToken() {
        Token token = take();
        if (isBreak(token)) {
            while (isBreak(peek(0))) {
                take();
            }
            if (goesOn()) {
                token = take();
            }
        }
        previous = token.getType();
        depth = Math.max(0, depth + Tokens.opening(previous));
        return token;
    }

    private boolean goesOn() {
        int next = peek(0).getType();
        if (next == EOF || next == Tokens.CLOSE || previous == NL) {
            return false;
        }
        return CANNOT_END.get(previous)
                || CANNOT_START.get(next)
                || next == STRING && (previous == STRING || depth == 0)
                || BEFORE_BY.get(next) && peek(1).getType() == BY;
    }

    private static boolean isBreak(Token token) {
        return token.getType() == NL && !token.getText().equals(";");
    }

    private Token take() {
        peek(0);
        return ahead.remove(0);
    }

    private Token peek(int index) {
        while (ahead.size() <= index) {
            Token token = super.nextToken();
            (token.getType() == COMMENT ? comments : ahead).add(token);
            straysInLine = token.getType() == NL ? 0 : straysInLine + (token.getType() == STRAY ? 1 : 0);
            if (straysInLine == MOST_STRAYS) {
                skipRestOfLine();
            }
        }
        return ahead.get(index);
    }

    /** For each stray quote the lexer searches the whole line, which could take quadratic time. */
    private void skipRestOfLine() {
        while (_input.LA(1) != EOF && _input.LA(1) != '\n' && _input.LA(1) != '\r') {
            getInterpreter().consume(_input);
        }
    }
}
