package org.baton.engine.plane;

import java.util.ArrayList;
import java.util.List;
import org.baton.engine.trace.Lifeline;
import org.baton.engine.trace.Role;
import org.baton.engine.trace.Snapshot;
import org.baton.engine.value.Atom;
import org.baton.engine.value.Group;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A record of a context that takes packets in.
 *
 * @param bearer the key of the list entry that it lies in; empty if it serves any bearer
 */
public record PlaneEntry(String node, String bearer, boolean uplink, Atom in, Group fields) {

    public @Nullable Atom out() {
        return fields.get("out") instanceof Atom atom ? atom : null;
    }

    public @Nullable Atom forwardTo() {
        return fields.get("forward-to") instanceof Atom atom ? atom : null;
    }

    public String action() {
        return fields.get("action") instanceof Atom atom ? atom.text() : "deliver";
    }

    static List<PlaneEntry> in(Snapshot snapshot) {
        List<PlaneEntry> entries = new ArrayList<>();
        for (Lifeline node : snapshot.lifelines()) {
            for (Role role : node.roles()) {
                collect(node, snapshot.of(role), "", false, entries);
            }
        }
        return entries;
    }

    private static void collect(Lifeline node, Group group, String bearer, boolean uplink, List<PlaneEntry> entries) {
        // A copy of another node's endpoint receives nothing.
        if (group.get("in") instanceof Atom in
                && (!in.isEndpoint() || in.address().equals(node.address()))) {
            entries.add(new PlaneEntry(node.id(), bearer, uplink, in, group));
        }
        for (int i = 0; i < group.count(); i++) {
            if (group.value(i) instanceof Group child) {
                String key = group.key(i);
                collect(node, child, group.isList() ? key : bearer, uplink || key.equals("uplink"), entries);
            }
        }
    }
}
