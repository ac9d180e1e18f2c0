package org.baton.lang.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.InputMismatchException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.baton.lang.Problem;
import org.baton.lang.antlr.BatonParser;
import org.baton.lang.antlr.BatonParser.ExpectDeclarationContext;
import org.baton.lang.antlr.BatonParser.FileContext;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Parses a file. A line that makes no sense gets one error and is left out, with any block that it opens. */
@NonNullByDefault({})
final class LineRecovery extends DefaultErrorStrategy {
    private static final BitSet FOUNDATIONS = Tokens.types("import procedure library");

    private final CommonTokenStream tokens;
    private final Problems problems;
    private final List<Problem> errors = new ArrayList<>();
    private boolean usable = true;

    LineRecovery(CommonTokenStream tokens, Problems problems) {
        this.tokens = tokens;
        this.problems = problems;
    }

    /** Empty if what is left would only give errors that follow from these. */
    Optional<FileContext> parse(Supplier<TokenSource> lexer) {
        BoundedParser parser = new BoundedParser(tokens);
        parser.setErrorHandler(this);
        FileContext file = null;
        try {
            file = parser.file();
        } catch (ParseCancellationException enough) {
            usable = false;
        }
        if (!errors.isEmpty()) {
            Braces.unmatched(lexer).ifPresent(brace -> {
                errors.removeIf(it -> it.location().offset() >= brace.location().offset());
                errors.add(brace);
                usable = false;
            });
        }
        errors.forEach(problems::add);
        return Optional.ofNullable(file).filter(it -> usable && it.exception == null);
    }

    @Override
    public Token recoverInline(Parser parser) {
        throw new InputMismatchException(parser);
    }

    @Override
    public void reportError(Parser parser, RecognitionException error) {
        // That waits until the error has reached its line.
    }

    @Override
    public void recover(Parser parser, RecognitionException error) {
        ParserRuleContext phrase = parser.getContext();
        if (!isLine(phrase)) {
            throw error;
        }
        skip(phrase.start, phrase, error.getOffendingToken(), Expected.by(error));
    }

    /** Catches what cannot begin a line, and what is left over at the end of one. */
    @Override
    public void sync(Parser parser) {
        ParserRuleContext lines = parser.getContext();
        if (!holdsLines(lines)) {
            return;
        }
        IntervalSet expected = parser.getATN().nextTokens(parser.getATN().states.get(parser.getState()));
        while (expected.contains(BatonParser.NL) && !expected.contains(tokens.LA(1)) && tokens.LA(1) != Token.EOF) {
            Token found = tokens.LT(1);
            Token first =
                    lines.getChild(lines.getChildCount() - 1) instanceof ParserRuleContext line ? line.start : found;
            if (found.getType() == Tokens.CLOSE) {
                tokens.consume();
            }
            skip(first, lines, found, "");
        }
    }

    private static boolean isLine(ParserRuleContext phrase) {
        return switch (phrase.getRuleIndex()) {
            case BatonParser.RULE_file,
                    BatonParser.RULE_header,
                    BatonParser.RULE_declaration,
                    BatonParser.RULE_statement,
                    BatonParser.RULE_claim,
                    BatonParser.RULE_item,
                    BatonParser.RULE_effect -> true;
            default -> false;
        };
    }

    private static boolean holdsLines(ParserRuleContext phrase) {
        return switch (phrase.getRuleIndex()) {
            case BatonParser.RULE_file, BatonParser.RULE_block, BatonParser.RULE_body, BatonParser.RULE_effects -> true;
            default -> phrase instanceof ExpectDeclarationContext;
        };
    }

    private void skip(Token first, ParserRuleContext phrase, Token found, String expected) {
        int depth = 0;
        for (int i = first.getTokenIndex(); i < tokens.index(); i++) {
            depth += Tokens.opening(tokens.get(i).getType());
        }
        while (tokens.LA(1) != Token.EOF
                && (depth > 0 || tokens.LA(1) != BatonParser.NL && tokens.LA(1) != Tokens.CLOSE)) {
            depth += Tokens.opening(tokens.LA(1));
            tokens.consume();
        }
        List<Token> line = tokens.getTokens().subList(first.getTokenIndex(), tokens.index() + 1);
        errors.add(new BrokenLine(line, Forms.level(phrase)).explain(found, expected));
        usable &= !FOUNDATIONS.get(first.getType());
        // A step's number or an IE comes first; a declaration has its name after one or two words.
        boolean isMessage = line.stream().limit(3).anyMatch(it -> it.getType() == Tokens.ARROW);
        line.stream().limit(isMessage ? 1 : 3).forEach(token -> problems.excuse(token.getText()));
        if (errors.size() >= Problems.MOST) {
            throw new ParseCancellationException();
        }
    }
}
