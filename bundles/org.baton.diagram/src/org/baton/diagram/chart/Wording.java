package org.baton.diagram.chart;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.baton.model.ChoiceTest;
import org.baton.model.Comparison;
import org.baton.model.Conditional;
import org.baton.model.Expression;
import org.baton.model.Filter;
import org.baton.model.FunctionCall;
import org.baton.model.Junction;
import org.baton.model.Literal;
import org.baton.model.Loop;
import org.baton.model.Negation;
import org.baton.model.Operator;
import org.baton.model.Query;
import org.baton.model.QueryKind;
import org.baton.model.Reference;
import org.baton.model.Segment;

/**
 * Conditions as a reader of the diagram wants them: with nodes by their labels, and arguments filled in.
 *
 * @param trimmed whether to leave out the parts that are known before any run
 */
record Wording(Bindings names, boolean trimmed) {
    String loop(Loop loop) {
        return "for each " + loop.getVariable().replace("$", "") + " in " + text(loop.getList());
    }

    String text(Expression expression) {
        Optional<Bindings.Argument> argument = names.argument(expression);
        if (argument.isPresent()) {
            return new Wording(argument.get().names(), trimmed)
                    .text(argument.get().value());
        }
        if (expression instanceof Junction junction) {
            List<Expression> open = open(junction);
            return open.size() == 1
                    ? text(open.get(0))
                    : list(open, " " + junction.getOperator().getLiteral() + " ");
        }
        if (expression instanceof Negation negation) {
            return "not " + operand(negation.getOperand());
        }
        if (expression instanceof ChoiceTest test) {
            return choice(test);
        }
        if (expression instanceof Query query) {
            String verb = query.getKind() == QueryKind.HOLDS ? " holds " : " runs the timer ";
            return names.label(query.getNode().getName()) + verb + query.getName();
        }
        if (expression instanceof Comparison it) {
            return operand(it.getLeft()) + (it.isNegated() ? " ≠ " : " = ") + operand(it.getRight());
        }
        if (expression instanceof Filter filter) {
            return operand(filter.getSource()) + " where " + text(filter.getCondition());
        }
        if (expression instanceof Conditional it) {
            return "if " + text(it.getCondition()) + " then " + text(it.getWhenTrue()) + " else "
                    + text(it.getWhenFalse());
        }
        if (expression instanceof FunctionCall call) {
            return call.getName() + "(" + list(call.getArguments(), ", ") + ")";
        }
        if (expression instanceof Reference reference) {
            return reference(reference);
        }
        return expression instanceof Literal literal ? literal.getText() : "a new value";
    }

    private List<Expression> open(Junction junction) {
        List<Expression> open = junction.getOperands().stream()
                .filter(it -> Truth.of(it, names) == Truth.DEPENDS)
                .toList();
        return trimmed && junction.getOperator() != Operator.OTHERWISE && !open.isEmpty()
                ? open
                : junction.getOperands();
    }

    private String list(List<Expression> expressions, String separator) {
        return expressions.stream().map(this::operand).collect(Collectors.joining(separator));
    }

    private String operand(Expression expression) {
        String text = text(expression);
        boolean compound = !(expression instanceof ChoiceTest) && (text.contains(" and ") || text.contains(" or "));
        return compound || expression instanceof Conditional ? "(" + text + ")" : text;
    }

    private String choice(ChoiceTest test) {
        String subject = test.getSubject();
        if (trimmed && names.nodes().containsKey(subject) && Truth.of(test, names) == Truth.DEPENDS) {
            return names.label(subject) + (test.isNegated() ? " is absent" : " is present");
        }
        return names.label(subject) + (test.isNegated() ? " is not " : " is ") + String.join(" / ", test.getValues());
    }

    private String reference(Reference reference) {
        StringBuilder text = new StringBuilder();
        if (reference.getNode() != null) {
            text.append(names.label(reference.getNode().getName())).append("’s ");
        }
        text.append(reference.getName());
        for (Segment segment : reference.getSegments()) {
            text.append(segment.getKey() == null ? "." + segment.getName() : "[" + text(segment.getKey()) + "]");
        }
        return text.toString();
    }
}
