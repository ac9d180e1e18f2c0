package org.baton.engine.internal;

import java.util.List;
import java.util.Map;
import org.baton.engine.trace.Ie;
import org.baton.engine.trace.Role;
import org.baton.engine.value.Value;
import org.baton.model.Expression;
import org.baton.model.Node;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What the names in an expression mean.
 *
 * @param nodes the roles by the names that the routine has for them; an absent node is not there
 * @param actor whose context a bare name reads
 * @param sealed whether it is inside a step, where other nodes' contexts are out of reach
 * @param entry the innermost list entry being visited
 */
record Scope(
        Map<String, Role> nodes,
        @Nullable Variable variables,
        @Nullable Role actor,
        boolean sealed,
        List<Ie> ies,
        @Nullable Entry entry) {
    static final String KEY = "key";

    /** A loop key has its value; an argument is worked out where it is used, with the names of its caller. */
    record Variable(
            String name,
            @Nullable Value value,
            @Nullable Expression argument,
            @Nullable Scope caller,
            @Nullable Variable outer) {}

    /** An entry of the actor's context is read from its place, so that it shows each change at once. */
    record Entry(Value value, @Nullable Place place, @Nullable Entry outer) {}

    static Scope of(Map<String, Role> nodes) {
        return new Scope(nodes, null, null, false, List.of(), null);
    }

    @Nullable
    Role role(Node node) {
        return nodes.get(node.getName());
    }

    @Nullable
    Variable variable(String name) {
        Variable at = variables;
        while (at != null && !at.name().equals(name)) {
            at = at.outer();
        }
        return at;
    }

    Scope actedBy(@Nullable Role role) {
        return new Scope(nodes, variables, role, false, ies, entry);
    }

    Scope inside(Role role, List<Ie> received) {
        return new Scope(nodes, variables, role, true, received, null);
    }

    Scope with(String name, Value value) {
        return new Scope(nodes, new Variable(name, value, null, null, variables), actor, sealed, ies, entry);
    }

    Scope withArgument(String name, @Nullable Expression argument, Scope caller) {
        return new Scope(nodes, new Variable(name, null, argument, caller, variables), actor, sealed, ies, entry);
    }

    Scope withNamesOf(Scope caller) {
        return new Scope(caller.nodes, caller.variables, actor, sealed, ies, entry);
    }

    Scope visiting(Value value, @Nullable Place place) {
        return new Scope(nodes, variables, actor, sealed, ies, new Entry(value, place, entry));
    }
}
