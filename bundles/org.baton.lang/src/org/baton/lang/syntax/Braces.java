package org.baton.lang.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.baton.lang.Problem;

/** Finds the brace that has no partner. The indentation tells which one the author left out. */
final class Braces {
    private static final int MOST_OPEN = 1000;

    private Braces() {}

    private record Open(Token brace, int indent) {}

    /** It keeps no tokens, so that a large text of nonsense takes no memory. */
    static Optional<Problem> unmatched(Supplier<TokenSource> lexer) {
        int balance =
                tokens(lexer.get()).mapToInt(it -> Tokens.opening(it.getType())).sum();
        return balance == 0 ? Optional.empty() : find(tokens(lexer.get()).iterator(), balance);
    }

    private static Stream<Token> tokens(TokenSource lexer) {
        return Stream.iterate(lexer.nextToken(), it -> it.getType() != Token.EOF, it -> lexer.nextToken());
    }

    private static Optional<Problem> find(Iterator<Token> tokens, int balance) {
        Deque<Open> open = new ArrayDeque<>();
        Token lineStart = null;
        while (tokens.hasNext() && open.size() <= MOST_OPEN) {
            Token token = tokens.next();
            lineStart = lineStart != null && token.getLine() == lineStart.getLine() ? lineStart : token;
            int indent = lineStart.getCharPositionInLine();
            if (token.getType() == Tokens.OPEN) {
                open.push(new Open(token, indent));
            } else if (token.getType() == Tokens.CLOSE) {
                if (open.isEmpty()
                        || balance < 0
                                && token == lineStart
                                && indent > open.peek().indent()) {
                    return error(token, "this '}' has no '{' to close");
                }
                if (balance > 0 && indent < open.peek().indent()) {
                    break;
                }
                open.pop();
            }
        }
        return open.isEmpty() ? Optional.empty() : error(open.peek().brace(), "this '{' is never closed with '}'");
    }

    private static Optional<Problem> error(Token token, String message) {
        return Optional.of(new Problem(Problem.Severity.ERROR, Tokens.place(token), message));
    }
}
