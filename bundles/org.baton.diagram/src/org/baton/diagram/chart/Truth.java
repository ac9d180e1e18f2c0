package org.baton.diagram.chart;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.baton.engine.value.Atom;
import org.baton.lang.OptionInfo;
import org.baton.lang.Program;
import org.baton.model.ChoiceTest;
import org.baton.model.Comparison;
import org.baton.model.Expression;
import org.baton.model.Junction;
import org.baton.model.Literal;
import org.baton.model.Negation;
import org.baton.model.Node;
import org.baton.model.Operator;
import org.baton.model.Query;
import org.baton.model.Reference;
import org.baton.model.Root;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What is known of a condition before any run. A shared fragment has branches that one procedure never takes, because
 * of its nodes' types, the arguments, or options that it does not offer.
 */
enum Truth {
    NEVER,
    DEPENDS,
    ALWAYS;

    static Truth of(@Nullable Expression condition, Bindings names) {
        if (condition == null) {
            return ALWAYS;
        }
        Optional<Bindings.Argument> argument = names.argument(condition);
        if (argument.isPresent()) {
            return of(argument.get().value(), argument.get().names());
        }
        if (condition instanceof Literal literal) {
            return of(Atom.text(literal.getText(), 0).isTrue());
        }
        if (condition instanceof Negation negation) {
            return of(negation.getOperand(), names).not();
        }
        if (condition instanceof Junction junction && junction.getOperator() != Operator.OTHERWISE) {
            List<Truth> parts =
                    junction.getOperands().stream().map(it -> of(it, names)).toList();
            return junction.getOperator() == Operator.AND ? Collections.min(parts) : Collections.max(parts);
        }
        if (condition instanceof ChoiceTest test) {
            Truth matches = among(test.getSubject(), test.getValues(), names);
            return test.isNegated() ? matches.not() : matches;
        }
        if (condition instanceof Comparison it) {
            Truth equal = equal(literal(it.getLeft(), names), literal(it.getRight(), names));
            return it.isNegated() ? equal.not() : equal;
        }
        if (condition instanceof Query query
                && !names.nodes().containsKey(query.getNode().getName())) {
            return NEVER;
        }
        if (condition instanceof Reference it
                && it.getRoot() == Root.CONTEXT
                && it.getNode() == null
                && it.getSegments().isEmpty()) {
            boolean flag = names.program().options().containsKey(it.getName())
                    && names.program().options().get(it.getName()).values().contains("yes");
            return flag ? among(it.getName(), List.of("yes"), names) : DEPENDS;
        }
        return DEPENDS;
    }

    private static Truth equal(@Nullable String one, @Nullable String other) {
        return one == null || other == null ? DEPENDS : of(one.equals(other));
    }

    private static @Nullable String literal(Expression expression, Bindings names) {
        Optional<Bindings.Argument> argument = names.argument(expression);
        if (argument.isPresent()) {
            return literal(argument.get().value(), argument.get().names());
        }
        return expression instanceof Literal it ? it.getText() : null;
    }

    private static Truth among(String subject, List<String> values, Bindings names) {
        Program program = names.program();
        if (names.nodes().containsKey(subject)) {
            Node node = names.nodes().get(subject);
            boolean matches = !node.getTypes().isEmpty()
                    && values.contains(node.getTypes().get(0));
            return matches && node.getPresence() != null ? DEPENDS : of(matches);
        }
        if (!program.options().containsKey(subject)) {
            return NEVER;
        }
        OptionInfo option = program.options().get(subject);
        List<String> possible = program.offeredOptions().contains(option)
                ? option.values()
                : option.values().stream().limit(1).toList();
        return values.containsAll(possible) ? ALWAYS : Collections.disjoint(values, possible) ? NEVER : DEPENDS;
    }

    private static Truth of(boolean holds) {
        return holds ? ALWAYS : NEVER;
    }

    Truth not() {
        return values()[ALWAYS.ordinal() - ordinal()];
    }
}
