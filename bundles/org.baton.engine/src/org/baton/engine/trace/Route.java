package org.baton.engine.trace;

import java.util.List;
import java.util.stream.Stream;

/**
 * The ids of the nodes that really act in a row, and what joins them. What does not apply is empty: an action or a
 * timer has only {@code from}.
 */
public record Route(String from, List<String> via, String to, String interfaceName, String protocol) {
    public static final Route NONE = at("");

    public static Route along(List<String> nodes) {
        int last = nodes.size() - 1;
        if (last < 1) {
            return nodes.isEmpty() ? NONE : at(nodes.get(0));
        }
        return new Route(nodes.get(0), List.copyOf(nodes.subList(1, last)), nodes.get(last), "", "");
    }

    public static Route at(String node) {
        return new Route(node, List.of(), "", "", "");
    }

    /** The nodes in the order in which they are passed. */
    public List<String> nodes() {
        return Stream.of(List.of(from), via, List.of(to))
                .flatMap(List::stream)
                .filter(id -> !id.isEmpty())
                .toList();
    }

    /** As in {@code ue -> target-enb -> target-mme}. */
    public String arrow() {
        return String.join(" -> ", nodes());
    }
}
