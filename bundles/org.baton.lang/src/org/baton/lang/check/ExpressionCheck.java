package org.baton.lang.check;

import java.util.Collection;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baton.lang.BuiltIn;
import org.baton.lang.Location;
import org.baton.lang.Problem.Severity;
import org.baton.lang.Program;
import org.baton.lang.Suggestions;
import org.baton.lang.check.Scope.Reach;
import org.baton.lang.syntax.Problems;
import org.baton.model.Allocation;
import org.baton.model.ChoiceTest;
import org.baton.model.Comparison;
import org.baton.model.Composite;
import org.baton.model.Conditional;
import org.baton.model.Expression;
import org.baton.model.Filter;
import org.baton.model.FunctionCall;
import org.baton.model.Junction;
import org.baton.model.Member;
import org.baton.model.Negation;
import org.baton.model.Operator;
import org.baton.model.Query;
import org.baton.model.QueryKind;
import org.baton.model.Reference;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** Checks that each name in an expression means something where it stands. */
final class ExpressionCheck {
    private final Meanings meanings;
    private final Program program;
    private final Problems problems;
    private final ReferenceCheck references;

    ExpressionCheck(Meanings meanings, Problems problems) {
        this.meanings = meanings;
        this.program = meanings.program();
        this.problems = problems;
        references = new ReferenceCheck(meanings, problems);
    }

    void condition(@Nullable Expression expression, Scope scope) {
        if (expression instanceof Reference reference) {
            references.checkTested(reference, scope);
        }
        value(expression, scope);
    }

    void value(@Nullable Expression expression, Scope scope) {
        if (expression instanceof Reference reference) {
            references.check(reference, scope);
            keys(reference, scope);
        } else if (expression instanceof Composite composite) {
            composite(composite, scope);
        } else if (expression instanceof Filter filter) {
            value(filter.getSource(), scope);
            condition(filter.getCondition(), scope.inAnEntry());
        } else if (expression instanceof FunctionCall call) {
            function(call, scope);
        } else if (expression instanceof Allocation && scope.actor() == null && scope.reach() != Reach.UNKNOWN) {
            problems.error(expression, "only a node can allocate; write this inside a step");
        } else if (expression instanceof ChoiceTest test) {
            test(test, scope);
        } else if (expression instanceof Query query) {
            query(query, scope);
        } else if (expression instanceof Comparison comparison) {
            condition(comparison.getLeft(), scope);
            condition(comparison.getRight(), scope);
        } else if (expression instanceof Junction junction) {
            BiConsumer<Expression, Scope> check =
                    junction.getOperator() == Operator.OTHERWISE ? this::value : this::condition;
            junction.getOperands().forEach(operand -> check.accept(operand, scope));
        } else if (expression instanceof Negation negation) {
            condition(negation.getOperand(), scope);
        } else if (expression instanceof Conditional choice) {
            condition(choice.getCondition(), scope);
            value(choice.getWhenTrue(), scope);
            value(choice.getWhenFalse(), scope);
        }
    }

    /** Of a place that is written, only the keys are read. */
    void keys(@Nullable Reference place, Scope scope) {
        if (place != null) {
            place.getSegments().forEach(segment -> value(segment.getKey(), scope));
        }
    }

    void timer(EObject place, String name) {
        if (!program.timers().containsKey(name)) {
            problems.unknown(place, "timer", name, program.timers().keySet());
        }
    }

    void optionValue(EObject place, String option, String value, Collection<String> values) {
        if (!values.contains(value) && !values.isEmpty()) {
            String hint = Suggestions.didYouMean(value, values);
            problems.error(
                    place,
                    "the option '" + option + "' has no value '" + value + "'"
                            + (hint.isEmpty()
                                    ? "; it has " + values.stream().limit(20).collect(Collectors.joining(", "))
                                    : hint));
        }
    }

    void nodeType(EObject place, String type) {
        if (program.vocabulary().nodeType(type).isEmpty()) {
            notInDictionary(place, "node type", type, program.vocabulary()::nodeTypeNames);
        }
    }

    void notInDictionary(EObject place, String kind, String name, Supplier<Collection<String>> known) {
        problems.missing(
                Severity.WARNING,
                Location.ofName(place),
                "no dictionary has the " + kind + " '" + name + "'",
                name,
                known);
    }

    private void composite(Composite composite, Scope scope) {
        value(composite.getSource(), scope);
        Scope inside = composite.getSource() == null ? scope : scope.inAnEntry();
        for (Member member : composite.getMembers()) {
            condition(member.getCondition(), inside);
            keys(member.getTarget(), inside);
            value(member.getValue(), inside);
        }
    }

    private void function(FunctionCall call, Scope scope) {
        Optional<BuiltIn> function = BuiltIn.named(call.getName());
        if (function.isEmpty()) {
            problems.unknown(
                    call,
                    "function",
                    call.getName(),
                    Stream.of(BuiltIn.values()).map(BuiltIn::word).toList());
        } else if (!function.get().accepts(call.getArguments().size())) {
            problems.error(
                    call, call.getName() + " takes " + (function.get().accepts(2) ? "at least " : "") + "one value");
        }
        call.getArguments().forEach(argument -> value(argument, scope));
    }

    private void test(ChoiceTest test, Scope scope) {
        String subject = test.getSubject();
        boolean isOption = program.options().containsKey(subject);
        if (scope.nodes().containsKey(subject)
                || !isOption
                        && scope.reach() == Reach.UNKNOWN
                        && meanings.nodes().contains(subject)) {
            test.getValues().forEach(type -> nodeType(test, type));
        } else if (isOption) {
            test.getValues().forEach(value -> optionValue(test, subject, value, meanings.values(subject)));
        } else if (scope.hasContext() && meanings.isField(subject)) {
            problems.error(
                    test,
                    "'is' tests an option or a node; for a field write " + subject + " = \""
                            + test.getValues().get(0) + "\"");
        } else {
            problems.missing(
                    Severity.ERROR, Location.of(test), "unknown option '" + subject + "'", subject, () -> Stream.concat(
                                    program.options().keySet().stream(), scope.nodes().keySet().stream())
                            .toList());
        }
    }

    private void query(Query query, Scope scope) {
        references.checkReach(query, query.getNode(), scope);
        if (query.getKind() == QueryKind.RUNS) {
            timer(query, query.getName());
        } else {
            references.checkSet(query, query.getName());
        }
    }
}
