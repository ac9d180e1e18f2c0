package org.baton.engine.internal;

import java.util.ArrayList;
import java.util.List;
import org.baton.engine.value.Group;
import org.baton.engine.value.Value;
import org.eclipse.jdt.annotation.Nullable;

/** A path into a context or a record, such as {@code bearers[5].qos}. */
record Place(List<Part> parts) {
    /** @param keyed whether it is the key of a list entry, rather than the name of a field */
    record Part(String name, boolean keyed) {}

    static Place of(String field) {
        return new Place(List.of(new Part(field, false)));
    }

    /** The name at its top: in a context, the resource. */
    String root() {
        return parts.get(0).name();
    }

    Place then(Place rest) {
        List<Part> longer = new ArrayList<>(parts);
        longer.addAll(rest.parts);
        return new Place(longer);
    }

    Place at(String key) {
        return then(new Place(List.of(new Part(key, true))));
    }

    @Nullable
    Value read(Value from) {
        Value at = from;
        for (int i = 0; i < parts.size() && at != null; i++) {
            at = child(at, parts.get(i).name(), parts.get(i).keyed());
        }
        return at;
    }

    /** A field of a list is the list of its entries' fields. */
    static @Nullable Value child(Value parent, String name, boolean keyed) {
        if (!(parent instanceof Group group)) {
            return null;
        }
        if (keyed || !group.isList()) {
            return group.get(name);
        }
        Group fields = Group.LIST;
        for (int i = 0; i < group.count(); i++) {
            Value field = child(group.value(i), name, false);
            if (field != null) {
                fields = fields.with(group.key(i), field);
            }
        }
        return fields.count() == 0 ? null : fields;
    }

    /** A field of a list is written in each entry: from a list key by key, anything else everywhere. */
    Group write(Group into, Value value, boolean merging) {
        return (Group) write(into, 0, value, merging);
    }

    private Value write(@Nullable Value old, int depth, Value value, boolean merging) {
        if (depth == parts.size()) {
            return merging ? Group.merge(old, value) : value;
        }
        Part part = parts.get(depth);
        Group group = old instanceof Group it && it.count() > 0 ? it : part.keyed() ? Group.LIST : Group.RECORD;
        if (part.keyed() || !group.isList()) {
            return group.with(part.name(), write(group.get(part.name()), depth + 1, value, merging));
        }
        for (String key : group.keys()) {
            Value share = value instanceof Group list && list.isList() ? list.get(key) : value;
            if (share != null) {
                group = group.with(key, write(group.get(key), depth, share, merging));
            }
        }
        return group;
    }

    /** A list goes with its last entry. The same group comes back if nothing was there. */
    Group remove(Group from) {
        return remove(from, 0);
    }

    private Group remove(Group group, int depth) {
        Part part = parts.get(depth);
        if (group.isList() && !part.keyed()) {
            Group rest = group;
            for (int i = 0; i < group.count(); i++) {
                if (group.value(i) instanceof Group entry) {
                    rest = replace(rest, group.key(i), entry, remove(entry, depth));
                }
            }
            return rest;
        }
        if (depth == parts.size() - 1) {
            return group.without(part.name());
        }
        return group.get(part.name()) instanceof Group child
                ? replace(group, part.name(), child, remove(child, depth + 1))
                : group;
    }

    private static Group replace(Group parent, String key, Group old, Group changed) {
        if (changed == old) {
            return parent;
        }
        return changed.isList() && changed.count() == 0 ? parent.without(key) : parent.with(key, changed);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (Part part : parts) {
            text.append(part.keyed() ? "[" + part.name() + "]" : (text.isEmpty() ? "" : ".") + part.name());
        }
        return text.toString();
    }
}
