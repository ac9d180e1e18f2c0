package org.baton.engine.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.baton.engine.value.Group;
import org.baton.engine.value.Value;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One line of a node's context after a row, compared with the row before. What the row deleted is still listed.
 *
 * @param name a field's name, or the key of a list entry
 * @param path as the language writes it: {@code bearers[5].qos.qci}
 * @param value for a deleted entry, the last that it had
 * @param old the value before, if it is a changed single value
 */
public record ContextEntry(
        String name, String path, Value value, Change change, @Nullable Value old, List<ContextEntry> children) {

    /** A record or list counts as changed when anything inside it did. */
    public enum Change {
        NONE,
        CREATED,
        CHANGED,
        DELETED
    }

    /** The top-level entries of a node after a row. */
    public static List<ContextEntry> of(Trace trace, int seq, Lifeline node) {
        Group now = trace.row(seq).snapshot().of(node);
        return children("", seq == 0 ? now : trace.row(seq - 1).snapshot().of(node), now);
    }

    /** The single values at and below this entry. */
    public Stream<ContextEntry> leaves() {
        return children.isEmpty() ? Stream.of(this) : children.stream().flatMap(ContextEntry::leaves);
    }

    private static List<ContextEntry> children(String path, Group before, Group after) {
        List<ContextEntry> entries = new ArrayList<>();
        for (String key : before.keys()) {
            entries.add(entry(key, before.pathTo(path, key), before.get(key), after.get(key)));
        }
        for (String key : after.keys()) {
            if (before.get(key) == null) {
                entries.add(entry(key, after.pathTo(path, key), null, after.get(key)));
            }
        }
        return List.copyOf(entries);
    }

    private static ContextEntry entry(String name, String path, @Nullable Value before, @Nullable Value after) {
        Value value = after != null ? after : Objects.requireNonNull(before);
        Change change = change(before, after);
        if (value instanceof Group) {
            return new ContextEntry(name, path, value, change, null, children(path, group(before), group(after)));
        }
        return new ContextEntry(name, path, value, change, change == Change.CHANGED ? before : null, List.of());
    }

    private static Change change(@Nullable Value before, @Nullable Value after) {
        if (before == null) {
            return Change.CREATED;
        }
        if (after == null) {
            return Change.DELETED;
        }
        return before.sameAs(after) ? Change.NONE : Change.CHANGED;
    }

    private static Group group(@Nullable Value value) {
        return value instanceof Group group ? group : Group.RECORD;
    }
}
