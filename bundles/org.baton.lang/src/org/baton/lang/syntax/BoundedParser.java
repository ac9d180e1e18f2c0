package org.baton.lang.syntax;

import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.UnbufferedTokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.baton.lang.BadInputException;
import org.baton.lang.Limits;
import org.baton.lang.antlr.BatonParser;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The parser, refusing what passes a limit as soon as it gets there. The grammar needs no more than SLL prediction. */
@NonNullByDefault({})
final class BoundedParser extends BatonParser {
    private final int[] depths = new int[ruleNames.length];
    private int numberedSteps;
    private int otherSteps;
    private int nodes;

    BoundedParser(TokenStream tokens) {
        super(tokens);
        removeErrorListeners();
        getInterpreter().setPredictionMode(PredictionMode.SLL);
    }

    /** Reads a file only for the limits, keeping nothing. It passes over a line with an error. */
    static void count(TokenSource lexer) {
        TokenStream tokens = new UnbufferedTokenStream<>(lexer);
        BoundedParser parser = new BoundedParser(tokens);
        parser.setBuildParseTree(false);
        parser.setErrorHandler(new BailErrorStrategy());
        int errors = 0;
        for (Runnable rule = parser::file; errors < Problems.MOST && tokens.LA(1) != EOF; rule = parser::declaration) {
            try {
                rule.run();
            } catch (ParseCancellationException reportedByTheReadingProper) {
                errors++;
            }
            while (tokens.LA(1) != EOF && tokens.LA(1) != NL) {
                tokens.consume();
            }
            if (tokens.LA(1) == NL) {
                tokens.consume();
            }
        }
    }

    @Override
    public void enterRule(ParserRuleContext phrase, int state, int rule) {
        super.enterRule(phrase, state, rule);
        // The outermost expression or effect is not nested in anything.
        if (++depths[rule] > (rule == RULE_block ? Limits.DEPTH : Limits.DEPTH + 1)) {
            throw refusal(phrase, Limits.TOO_DEEP);
        }
    }

    @Override
    public void exitRule() {
        ParserRuleContext phrase = _ctx;
        depths[phrase.getRuleIndex()]--;
        super.exitRule();
        if (phrase instanceof StatementContext
                && (phrase instanceof ActivityStatementContext ? ++numberedSteps : ++otherSteps) == Limits.STEPS + 1) {
            throw refusal(phrase, Limits.TOO_MANY_STEPS);
        }
        if (phrase instanceof NodeDeclarationContext && ++nodes > Limits.NODES) {
            throw refusal(phrase, Limits.TOO_MANY_NODES);
        }
    }

    private static BadInputException refusal(ParserRuleContext phrase, String message) {
        return new BadInputException(Tokens.place(phrase.start), message);
    }
}
