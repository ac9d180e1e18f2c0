package org.baton.edit.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.baton.edit.Elements;
import org.baton.lang.Program;
import org.baton.model.Invocation;
import org.baton.model.Node;
import org.baton.model.Reference;
import org.baton.model.Routine;
import org.eclipse.emf.ecore.EObject;

/**
 * An element as a diagram shows it. A fragment's step is shown once for each use.
 *
 * @param uses those through which it is reached, outermost first
 */
public record Spot(List<Invocation> uses, EObject element) {
    public Spot {
        uses = List.copyOf(uses);
    }

    public static Spot of(EObject element) {
        return new Spot(List.of(), element);
    }

    /** Another element of the same use. */
    public Spot at(EObject other) {
        return new Spot(uses, other);
    }

    /** The procedure's node for each node that can be named here. An optional one that was not given is missing. */
    public Map<Node, Node> cast(Program program) {
        Map<Node, Node> cast = new LinkedHashMap<>();
        program.procedure().getNodes().forEach(node -> cast.put(node, node));
        for (Invocation use : uses) {
            Map<Node, Node> inner = arguments(use, program.routines().get(use.getRoutine()));
            inner.values().retainAll(cast.keySet());
            inner.replaceAll((parameter, argument) -> cast.get(argument));
            cast.clear();
            cast.putAll(inner);
        }
        return cast;
    }

    /** What one of the procedure's nodes is called here, if it can be named at all. */
    public Optional<Node> local(Program program, Node node) {
        return cast(program).entrySet().stream()
                .filter(role -> role.getValue() == node)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** The caller's node for each node parameter that gets one. */
    public static Map<Node, Node> arguments(Invocation invocation, Routine routine) {
        Map<Node, Node> bound = new LinkedHashMap<>();
        for (Node parameter : routine.getNodes()) {
            String name = invocation.getArguments().stream()
                    .filter(it -> it.getName().equals(parameter.getName()) && it.getValue() instanceof Reference)
                    .map(it -> ((Reference) it.getValue()).getName())
                    .findFirst()
                    .orElse(parameter.getName());
            Elements.nodesAt(invocation).stream()
                    .filter(node -> node.getName().equals(name))
                    .findFirst()
                    .ifPresent(node -> bound.put(parameter, node));
        }
        return bound;
    }
}
