package org.baton.lang.check;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.baton.model.Fragment;
import org.baton.model.Message;
import org.baton.model.Node;
import org.baton.model.Routine;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What an expression can see from where it stands.
 *
 * @param nodes those of its procedure or fragment, by name
 * @param actor the node whose context a bare name reads
 * @param received the message that has just arrived, in the effects of its receiver
 * @param inEntry whether a bare name can be a field of a list's entry
 */
record Scope(
        Reach reach,
        Map<String, Node> nodes,
        Predicate<String> variables,
        @Nullable Node actor,
        @Nullable Message received,
        boolean inEntry) {

    enum Reach {
        /** Before the run there are only options. */
        OPTIONS,
        EVERY_NODE,
        /** Inside a step. */
        OWN_NODE,
        /** A definition is worked out wherever it is used. */
        UNKNOWN
    }

    static Scope of(Reach reach) {
        return new Scope(reach, Map.of(), name -> false, null, null, false);
    }

    static Scope of(Routine routine) {
        Map<String, Node> nodes = new LinkedHashMap<>();
        routine.getNodes().forEach(node -> nodes.putIfAbsent(node.getName(), node));
        Set<String> parameters = new HashSet<>();
        if (routine instanceof Fragment fragment) {
            fragment.getParameters().forEach(parameter -> parameters.add(parameter.getName()));
        }
        return new Scope(Reach.EVERY_NODE, nodes, parameters::contains, null, null, false);
    }

    Scope with(String variable) {
        return new Scope(reach, nodes, variables.or(variable::equals), actor, received, inEntry);
    }

    Scope actedBy(@Nullable Node node) {
        return new Scope(reach, nodes, variables, node, received, inEntry);
    }

    Scope inside(Node node, @Nullable Message message) {
        return new Scope(Reach.OWN_NODE, nodes, variables, node, message, inEntry);
    }

    Scope inAnEntry() {
        return new Scope(reach, nodes, variables.or("key"::equals), actor, received, true);
    }

    /** That of an argument, which is worked out inside the fragment but with its caller's names. */
    Scope handedOver() {
        return new Scope(Reach.UNKNOWN, nodes, variables, null, null, false);
    }

    boolean hasContext() {
        return actor != null || inEntry || reach == Reach.UNKNOWN;
    }
}
