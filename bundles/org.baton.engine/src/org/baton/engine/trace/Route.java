package org.baton.engine.trace;

import java.util.List;

/**
 * The ids of the nodes that really act in a row, and what joins them. What does not apply is empty: an action or a
 * timer has only {@code from}.
 */
public record Route(String from, List<String> via, String to, String interfaceName, String protocol) {
    public static final Route NONE = at("");

    public static Route at(String node) {
        return new Route(node, List.of(), "", "", "");
    }
}
