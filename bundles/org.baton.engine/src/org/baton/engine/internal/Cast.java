package org.baton.engine.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.baton.engine.trace.Lifeline;
import org.baton.engine.trace.Role;
import org.baton.lang.Program;
import org.baton.model.Layer;
import org.baton.model.Node;
import org.eclipse.jdt.annotation.Nullable;

/** The nodes that one scenario has, and who plays whom. */
record Cast(Map<String, Role> roles, List<Lifeline> lifelines) {
    /** From the range that RFC 5737 keeps for documentation. */
    private static final String NETWORK = "192.0.2.";

    private static final int FIRST_HOST = 10;

    static Cast of(Program program, Evaluator conditions) {
        List<Node> nodes = program.procedure().getNodes();
        Map<String, Role> roles = new HashMap<>();
        List<String> addresses = addresses(program);
        for (Node node : nodes) {
            cast(node, nodes, addresses, conditions, roles);
        }
        Map<String, List<Role>> parts = new LinkedHashMap<>();
        List<Role> inOrder = roles.values().stream()
                .sorted(Comparator.comparing((Role role) -> role.player() != null)
                        .thenComparing(Role::index))
                .toList();
        inOrder.forEach(role ->
                parts.computeIfAbsent(role.node().id(), id -> new ArrayList<>()).add(role));
        List<Lifeline> lifelines = new ArrayList<>();
        for (List<Role> played : parts.values()) {
            Role own = played.get(0);
            Layer layer = program.vocabulary().layer(own.type());
            lifelines.add(new Lifeline(own.id(), own.label(), own.type(), layer, own.address(), List.copyOf(played)));
        }
        return new Cast(roles, List.copyOf(lifelines));
    }

    private static @Nullable Role cast(
            Node node, List<Node> nodes, List<String> addresses, Evaluator conditions, Map<String, Role> roles) {
        Scope scope = Scope.of(Map.of());
        if (roles.containsKey(node.getName()) || !conditions.holds(node.getPresence(), scope)) {
            return roles.get(node.getName());
        }
        Role player = null;
        if (node.getPlayedBy() != null && !conditions.holds(node.getSeparation(), scope)) {
            player = cast(node.getPlayedBy(), nodes, addresses, conditions, roles);
            if (player == null) {
                return null;
            }
        }
        int index = nodes.indexOf(node);
        String type = node.getTypes().isEmpty() ? "" : node.getTypes().get(0);
        String label = Objects.toString(node.getLabel(), node.getName());
        Role role = new Role(
                index, node.getName(), label, type, player == null ? addresses.get(index) : player.address(), player);
        roles.put(role.id(), role);
        return role;
    }

    private static List<String> addresses(Program program) {
        List<Node> nodes = program.procedure().getNodes();
        Set<String> taken = new HashSet<>();
        nodes.forEach(node -> taken.add(node.getAddress()));
        List<String> addresses = new ArrayList<>();
        int host = FIRST_HOST;
        for (Node node : nodes) {
            String address = node.getAddress();
            if (address == null
                    && node.getTypes().stream()
                            .anyMatch(it -> program.vocabulary().layer(it) == Layer.DEVICE)) {
                address = "";
            }
            while (address == null) {
                String free = NETWORK + ++host;
                address = taken.add(free) ? free : null;
            }
            addresses.add(address);
        }
        return addresses;
    }
}
