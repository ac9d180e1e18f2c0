package org.baton.lang.syntax;

import java.util.List;
import org.antlr.v4.runtime.NoViableAltException;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.atn.ATNConfig;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.baton.lang.antlr.BatonParser;
import org.baton.lang.antlr.BatonParser.DeclarationContext;

/** Puts into words what could have stood where the parser stopped. */
final class Expected {
    private static final int MOST_LISTED = 4;

    private Expected() {}

    /** Empty if a list would not help. */
    static String by(RecognitionException error) {
        IntervalSet types = types(error);
        if (types.contains(BatonParser.NAME)) {
            if (types.contains(Tokens.type("("))) {
                return "a value";
            }
            return types.contains(BatonParser.STRING) || types.contains(Tokens.ARROW) ? "" : "a name";
        }
        if (types.contains(BatonParser.PLACEHOLDER)) {
            return "a step number";
        }
        types.remove(BatonParser.NL);
        List<String> words = types.toList().stream()
                .filter(type -> type > 0)
                .map(Expected::word)
                .toList();
        return words.size() > MOST_LISTED ? "" : String.join(" or ", words);
    }

    private static IntervalSet types(RecognitionException error) {
        IntervalSet types = new IntervalSet();
        if (error instanceof NoViableAltException dead && dead.getDeadEndConfigs() != null) {
            // A line that starts with 'node' could be a step of a node named so, but hardly ever is.
            int first = dead.getDeadEndConfigs().getAlts().nextSetBit(0);
            for (ATNConfig config : dead.getDeadEndConfigs()) {
                if (config.alt == first || !(error.getCtx() instanceof DeclarationContext)) {
                    for (Transition transition : config.state.getTransitions()) {
                        types.addAll(transition.label());
                    }
                }
            }
            return types;
        }
        return types.addAll(error.getExpectedTokens());
    }

    private static String word(int type) {
        return switch (type) {
            case BatonParser.STRING -> "a text in quotes";
            case BatonParser.NUMBER -> "a number";
            case BatonParser.VARIABLE -> "a name that starts with $";
            case BatonParser.IE -> "the name of an IE in < >";
            default -> BatonParser.VOCABULARY.getDisplayName(type);
        };
    }
}
