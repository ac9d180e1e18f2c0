package org.baton.engine.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.baton.engine.trace.Commentary;
import org.baton.engine.trace.Position;
import org.baton.engine.trace.Role;
import org.baton.lang.BadInputException;
import org.baton.lang.Limits;
import org.baton.lang.Location;
import org.baton.model.Definition;
import org.baton.model.Expression;
import org.baton.model.Fragment;
import org.baton.model.Invocation;
import org.baton.model.Node;
import org.baton.model.Phase;
import org.baton.model.Procedure;
import org.baton.model.Reference;
import org.baton.model.Routine;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Where the interpreter is: in which phase, fragment and call.
 *
 * @param at the phase, the depth, and as its step the number of the enclosing call
 * @param numbers what {@code @1}, {@code @2} and so on stand for
 * @param origin the specification, clause and reason for being inferred that steps here inherit
 * @param nesting fragments and calls entered so far
 */
record Frame(Scope scope, Position at, List<String> numbers, Commentary origin, int nesting) {
    static Frame of(Procedure procedure, Cast cast) {
        Commentary none = new Commentary("", "", "", "", List.of());
        Commentary origin = cite(none, procedure.getSpecification(), procedure.getClause(), null);
        return new Frame(Scope.of(cast.roles()), Position.START, List.of(), origin, 0);
    }

    Frame with(Scope changed) {
        return new Frame(changed, at, numbers, origin, nesting);
    }

    /** The rows of a call stay in the caller's phase. */
    Frame in(Phase phase) {
        Position inside = at.depth() > 0 ? at : new Position(phase.getName(), phase.isFailure(), "", 0);
        return new Frame(
                scope, inside, numbers, cite(origin, phase.getSpecification(), phase.getClause(), null), nesting);
    }

    /** @param step the number of the invocation itself, as its row would show it */
    Frame enter(Invocation invocation, Routine routine, String step) {
        if (nesting >= Limits.DEPTH) {
            throw new BadInputException(Location.of(invocation), "calls pass the depth limit of " + Limits.DEPTH);
        }
        Commentary cited = cite(
                cite(origin, routine.getSpecification(), routine.getClause(), null),
                invocation.getSpecification(),
                invocation.getClause(),
                invocation.getInferred());
        List<String> given = invocation.getNumbers();
        if (given.isEmpty() && invocation.isInline() && invocation.getNumber() != null) {
            given = List.of(invocation.getNumber());
        }
        Position inside = invocation.isInline() ? at : new Position(at.phase(), at.failure(), step, at.depth() + 1);
        return new Frame(
                bind(invocation, routine),
                inside,
                given.stream().map(this::number).toList(),
                cited,
                nesting + 1);
    }

    /** A placeholder that was given no number stands for its own. */
    String number(String label) {
        if (!label.startsWith("@")) {
            return label;
        }
        int nth = Integer.parseInt(label.substring(1));
        return numbers.isEmpty() ? label.substring(1) : numbers.get(Math.min(nth, numbers.size()) - 1);
    }

    Position position(String number) {
        String prefix = at.depth() == 0 ? "" : at.step() + ".";
        return new Position(at.phase(), at.failure(), number.startsWith(prefix) ? number : prefix + number, at.depth());
    }

    private Scope bind(Invocation invocation, Routine routine) {
        Map<String, Expression> arguments = new HashMap<>();
        invocation.getArguments().forEach(it -> arguments.put(it.getName(), it.getValue()));
        Map<String, Role> nodes = new HashMap<>();
        for (Node node : routine.getNodes()) {
            String name = arguments.get(node.getName()) instanceof Reference it ? it.getName() : node.getName();
            Role role = scope.nodes().get(name);
            if (role != null) {
                nodes.put(node.getName(), role);
            }
        }
        Scope bound = Scope.of(nodes);
        if (routine instanceof Fragment fragment) {
            for (Definition parameter : fragment.getParameters()) {
                Expression argument = arguments.get(parameter.getName());
                bound = argument == null
                        ? bound.withArgument(parameter.getName(), parameter.getValue(), bound)
                        : bound.withArgument(parameter.getName(), argument, scope);
            }
        }
        return bound;
    }

    static Commentary cite(
            Commentary outer, @Nullable String specification, @Nullable String clause, @Nullable String inferred) {
        return new Commentary(
                "",
                Objects.toString(specification, outer.specification()),
                Objects.toString(clause, outer.clause()),
                Objects.toString(inferred, outer.inferred()),
                List.of());
    }
}
