package org.baton.engine.trace;

import java.util.List;
import org.baton.engine.value.Group;
import org.baton.engine.value.Value;

/** The contexts of all nodes at one moment. What a step leaves alone is shared with the snapshot before it. */
public final class Snapshot {
    private final List<Lifeline> lifelines;
    private final List<Group> contexts;

    /** The contexts are in the order of the roles' indexes. */
    public Snapshot(List<Lifeline> lifelines, List<Group> contexts) {
        this.lifelines = List.copyOf(lifelines);
        this.contexts = List.copyOf(contexts);
    }

    public List<Lifeline> lifelines() {
        return lifelines;
    }

    /** What the role itself holds. */
    public Group of(Role role) {
        return contexts.get(role.index());
    }

    /** What the node holds in all its roles. Where two disagree, the second value is marked with its role. */
    public Group of(Lifeline node) {
        Group whole = Group.RECORD;
        for (Role role : node.roles()) {
            whole = whole.count() == 0 ? of(role) : overlay(whole, of(role), role);
        }
        return whole;
    }

    private static Group overlay(Group base, Group added, Role role) {
        Group whole = base;
        for (int i = 0; i < added.count(); i++) {
            String key = added.key(i);
            Value value = added.value(i);
            Value present = base.get(key);
            if (present == null) {
                whole = whole.with(key, value);
            } else if (present instanceof Group first && value instanceof Group second) {
                whole = whole.with(key, overlay(first, second, role));
            } else if (!present.sameAs(value)) {
                whole = whole.with(key + " (as " + role.id() + ")", value);
            }
        }
        return whole;
    }
}
