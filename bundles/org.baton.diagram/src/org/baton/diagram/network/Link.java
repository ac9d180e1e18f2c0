package org.baton.diagram.network;

import java.util.List;
import java.util.stream.IntStream;
import org.baton.engine.trace.Route;

/** Two nodes by id, whichever of them sends. */
record Link(String first, String second) {
    static Link of(String a, String b) {
        return a.compareTo(b) <= 0 ? new Link(a, b) : new Link(b, a);
    }

    static List<Link> along(Route route) {
        List<String> nodes = route.nodes();
        return IntStream.range(1, nodes.size())
                .mapToObj(i -> of(nodes.get(i - 1), nodes.get(i)))
                .filter(link -> !link.first.equals(link.second))
                .toList();
    }
}
