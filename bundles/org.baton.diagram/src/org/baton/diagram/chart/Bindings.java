package org.baton.diagram.chart;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.baton.lang.Program;
import org.baton.model.Definition;
import org.baton.model.Expression;
import org.baton.model.Fragment;
import org.baton.model.Invocation;
import org.baton.model.Node;
import org.baton.model.Reference;
import org.baton.model.Root;
import org.baton.model.Routine;

/**
 * What the names in a fragment stand for in one use of it.
 *
 * @param nodes the procedure's nodes by the routine's names for them; a parameter that got none is not there
 */
record Bindings(Program program, Map<String, Node> nodes, Map<String, Argument> arguments) {
    record Argument(Expression value, Bindings names) {}

    static Bindings of(Program program) {
        Map<String, Node> nodes = new HashMap<>();
        program.procedure().getNodes().forEach(node -> nodes.put(node.getName(), node));
        return new Bindings(program, nodes, Map.of());
    }

    Bindings enter(Invocation invocation, Routine routine) {
        Map<String, Argument> values = new HashMap<>();
        Map<String, Node> bound = new HashMap<>();
        if (routine instanceof Fragment fragment) {
            for (Definition parameter : fragment.getParameters()) {
                if (parameter.getValue() != null) {
                    values.put(
                            parameter.getName(),
                            new Argument(parameter.getValue(), new Bindings(program, bound, Map.of())));
                }
            }
        }
        invocation.getArguments().forEach(it -> values.put(it.getName(), new Argument(it.getValue(), this)));
        for (Node node : routine.getNodes()) {
            String name = node.getName();
            if (values.containsKey(name) && values.get(name).value() instanceof Reference given) {
                name = given.getName();
            }
            if (nodes.containsKey(name)) {
                bound.put(node.getName(), nodes.get(name));
            }
        }
        return new Bindings(program, bound, values);
    }

    /** What was passed, if the expression is just a parameter. */
    Optional<Argument> argument(Expression expression) {
        return expression instanceof Reference it
                        && it.getRoot() == Root.VARIABLE
                        && it.getSegments().isEmpty()
                        && arguments.containsKey(it.getName())
                ? Optional.of(arguments.get(it.getName()))
                : Optional.empty();
    }

    String label(String node) {
        return nodes.containsKey(node)
                ? Objects.toString(nodes.get(node).getLabel(), nodes.get(node).getName())
                : node;
    }
}
