package org.baton.lang.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.Token;
import org.baton.lang.Problem;

/** Finds the brace that has no partner. The indentation tells which one the author left out. */
final class Braces {
    private Braces() {}

    private record Open(Token brace, int indent) {}

    static Optional<Problem> unmatched(List<Token> tokens) {
        int balance =
                tokens.stream().mapToInt(it -> Tokens.opening(it.getType())).sum();
        Deque<Open> open = new ArrayDeque<>();
        Token lineStart = tokens.get(0);
        for (Token token : balance == 0 ? List.<Token>of() : tokens) {
            lineStart = token.getLine() == lineStart.getLine() ? lineStart : token;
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
