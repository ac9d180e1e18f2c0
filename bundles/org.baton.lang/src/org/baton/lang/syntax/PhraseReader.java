package org.baton.lang.syntax;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.baton.lang.BadInputException;
import org.baton.lang.antlr.BatonParser;
import org.baton.model.Effect;
import org.baton.model.Expression;
import org.baton.model.Node;
import org.eclipse.emf.ecore.util.BasicInternalEList;

/** Reads an expression or some effects that stand alone. It stops at the first mistake in their form. */
public final class PhraseReader {
    private final CommonTokenStream tokens;
    private final Problems problems = new Problems();
    private final ExpressionBuilder expressions;

    public PhraseReader(String text, List<Node> nodes) {
        tokens = new CommonTokenStream(new LineJoiner(new Chars("text", text)));
        Map<String, Node> byName = new LinkedHashMap<>();
        nodes.forEach(node -> byName.putIfAbsent(node.getName(), node));
        expressions = new ExpressionBuilder(byName, "node", problems);
    }

    public Expression expression() {
        Expression expression =
                expressions.expression(parse(BatonParser::loneExpression).expression());
        problems.throwErrors();
        return expression;
    }

    public List<Effect> effects() {
        List<Effect> effects = new BasicInternalEList<>(Effect.class);
        parse(BatonParser::loneEffects).effect().forEach(line -> new EffectBuilder(expressions).add(line, effects));
        problems.throwErrors();
        return List.copyOf(effects);
    }

    private <T> T parse(Function<BatonParser, T> rule) {
        BoundedParser parser = new BoundedParser(tokens);
        parser.setErrorHandler(new BailErrorStrategy());
        try {
            return rule.apply(parser);
        } catch (ParseCancellationException e) {
            RecognitionException error = (RecognitionException) e.getCause();
            tokens.fill();
            BrokenLine line = new BrokenLine(tokens.getTokens(), Forms.DETAIL);
            throw new BadInputException(List.of(line.explainPhrase(error.getOffendingToken(), Expected.by(error))));
        }
    }
}
