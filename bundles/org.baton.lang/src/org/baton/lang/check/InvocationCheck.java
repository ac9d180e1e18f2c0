package org.baton.lang.check;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.baton.lang.Location;
import org.baton.lang.Problem;
import org.baton.lang.Program;
import org.baton.lang.Suggestions;
import org.baton.lang.syntax.Problems;
import org.baton.model.Definition;
import org.baton.model.Fragment;
import org.baton.model.Invocation;
import org.baton.model.Node;
import org.baton.model.Procedure;
import org.baton.model.Reference;
import org.baton.model.Root;
import org.baton.model.Routine;
import org.eclipse.emf.ecore.EObject;

/** Checks that a {@code use} or a {@code call} fits what it names. */
final class InvocationCheck {
    private final Program program;
    private final ExpressionCheck expressions;
    private final Problems problems;

    InvocationCheck(Program program, ExpressionCheck expressions, Problems problems) {
        this.program = program;
        this.expressions = expressions;
        this.problems = problems;
    }

    void check(Invocation invocation, Scope scope, boolean starting) {
        String name = invocation.getRoutine();
        if (!program.routines().containsKey(name)) {
            String advice = invocation.isInline()
                            || !Suggestions.didYouMean(name, program.routines().keySet())
                                    .isEmpty()
                    ? ""
                    : "; to call a procedure, import it";
            problems.missing(
                    Problem.Severity.ERROR,
                    Location.ofName(invocation),
                    "unknown fragment '" + name + "'" + advice,
                    name,
                    program.routines()::keySet);
            return;
        }
        Routine routine = program.routines().get(name);
        if (routine instanceof Procedure && invocation.isInline()) {
            problems.error(invocation, "'" + name + "' is a procedure; write 'call' for it, not 'use'");
        } else if (starting != (routine instanceof Fragment fragment && fragment.isState())) {
            problems.error(
                    invocation,
                    starting
                            ? "'" + name + "' has steps; a starting state can use only 'state' fragments"
                            : "'" + name + "' is a starting state; use it in 'start'");
        }
        arguments(invocation, routine, scope);
    }

    private void arguments(Invocation invocation, Routine routine, Scope scope) {
        Checks.unique(invocation.getArguments(), "the argument", Definition::getName, problems);
        Map<String, Definition> left = new LinkedHashMap<>();
        invocation.getArguments().forEach(argument -> left.put(argument.getName(), argument));
        List<Definition> values = routine instanceof Fragment fragment ? fragment.getParameters() : List.of();
        for (Node parameter : routine.getNodes()) {
            if (left.containsKey(parameter.getName())) {
                givenNode(left.remove(parameter.getName()), parameter, scope);
            } else if (scope.nodes().containsKey(parameter.getName())) {
                type(invocation, scope.nodes().get(parameter.getName()), parameter);
            } else if (routine instanceof Fragment && !parameter.isOptional()) {
                missing(invocation, "the node '" + parameter.getName() + "'", parameter.getName() + " = NODE");
            }
        }
        for (Definition parameter : values) {
            if (left.containsKey(parameter.getName())) {
                expressions.value(left.remove(parameter.getName()).getValue(), scope.handedOver());
            } else if (parameter.getValue() == null) {
                missing(invocation, "$" + parameter.getName(), "$" + parameter.getName() + " = VALUE");
            }
        }
        left.forEach((name, argument) -> problems.missing(
                Problem.Severity.ERROR,
                Location.ofName(argument),
                "'" + routine.getName() + "' has no parameter '" + name + "'",
                name,
                () -> Stream.concat(
                                routine.getNodes().stream().map(Node::getName),
                                values.stream().map(Definition::getName))
                        .toList()));
    }

    private void missing(Invocation invocation, String what, String argument) {
        problems.error(
                invocation, "'" + invocation.getRoutine() + "' needs " + what + "; give it as in (" + argument + ")");
    }

    private void givenNode(Definition argument, Node parameter, Scope scope) {
        if (!(argument.getValue() instanceof Reference it
                && it.getRoot() == Root.CONTEXT
                && it.getNode() == null
                && it.getSegments().isEmpty())) {
            problems.error(argument, "'" + argument.getName() + "' takes the id of a node");
        } else if (scope.nodes().containsKey(it.getName())) {
            type(it, scope.nodes().get(it.getName()), parameter);
        } else {
            problems.unknown(it, "node", it.getName(), scope.nodes().keySet());
        }
    }

    /** Only a warning, since a user's own node type may well stand in. A procedure's roles take any type. */
    private void type(EObject place, Node given, Node parameter) {
        List<String> accepted = parameter.eContainer() instanceof Fragment ? parameter.getTypes() : List.of();
        if (!accepted.isEmpty() && !given.getTypes().isEmpty() && Collections.disjoint(accepted, given.getTypes())) {
            problems.warning(
                    place,
                    "'" + parameter.getName() + "' is meant for " + String.join(" or ", accepted) + ", but "
                            + given.getName() + " has the type "
                            + given.getTypes().get(0));
        }
    }
}
