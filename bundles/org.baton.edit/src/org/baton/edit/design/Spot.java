package org.baton.edit.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.baton.edit.Elements;
import org.baton.lang.Program;
import org.baton.model.Branch;
import org.baton.model.Invocation;
import org.baton.model.Node;
import org.baton.model.Reference;
import org.baton.model.Routine;
import org.baton.model.Step;
import org.baton.model.Unit;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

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

    /** The steps among them. A branch stands for its whole frame. */
    public static List<Spot> steps(List<Spot> spots) {
        return spots.stream()
                .map(spot -> spot.element instanceof Branch ? spot.at(spot.element.eContainer()) : spot)
                .filter(spot -> spot.element instanceof Step)
                .distinct()
                .toList();
    }

    /** Whether the other is this one, or is shown inside it. */
    public boolean holds(Spot other) {
        if (other.uses.size() < uses.size()
                || !other.uses.subList(0, uses.size()).equals(uses)) {
            return false;
        }
        return EcoreUtil.isAncestor(
                element, other.uses.size() == uses.size() ? other.element : other.uses.get(uses.size()));
    }

    /** From this one to the other, if they stand in one list; else just the two. */
    public List<Spot> through(Spot other) {
        List<EObject> siblings =
                uses.equals(other.uses) && !(element instanceof Unit) ? Elements.siblings(element) : List.of();
        int to = siblings.indexOf(other.element);
        int from = siblings.indexOf(element);
        Stream<Spot> between = to < 0
                ? Stream.of(other)
                : siblings.subList(Math.min(from, to), Math.max(from, to) + 1).stream()
                        .map(this::at);
        return Stream.concat(Stream.of(this), between).distinct().toList();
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
