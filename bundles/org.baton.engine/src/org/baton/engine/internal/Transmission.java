package org.baton.engine.internal;

import java.util.List;
import org.baton.engine.trace.Ie;
import org.baton.engine.trace.Role;
import org.baton.engine.trace.Route;

/** A message as it is put on the wire. */
record Transmission(int seq, Role from, Role to, Route route, Link link, String name, List<Ie> ies) {
    /** An answer goes back to the sender, or to a node that relayed the request. */
    boolean isAnsweredBy(Transmission other) {
        return (from.node().index() == other.to.node().index() || route.via().contains(other.route.to()))
                && to.node().index() == other.from.node().index()
                && link.answers().contains(other.name);
    }
}
