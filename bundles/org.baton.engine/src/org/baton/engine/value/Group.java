package org.baton.engine.value;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;

/** A record of named fields, or a list of entries with keys, in the order in which they were added. */
public final class Group implements Value {
    public static final Group RECORD = new Group(false, new String[0], new Value[0]);
    public static final Group LIST = new Group(true, new String[0], new Value[0]);

    // Groups are small and copied at every change, where two arrays beat a persistent map.
    private final String[] keys;
    private final Value[] values;
    private final boolean list;
    private final int size;
    private final int depth;

    private Group(boolean list, String[] keys, Value[] values) {
        this.list = list;
        this.keys = keys;
        this.values = values;
        int all = 1;
        int deepest = 0;
        for (Value value : values) {
            all += value.size();
            deepest = Math.max(deepest, value.depth());
        }
        size = all;
        depth = deepest + 1;
    }

    public boolean isList() {
        return list;
    }

    public int count() {
        return keys.length;
    }

    public String key(int index) {
        return keys[index];
    }

    public Value value(int index) {
        return values[index];
    }

    public List<String> keys() {
        return List.of(keys);
    }

    public @Nullable Value get(String key) {
        int index = indexOf(key);
        return index < 0 ? null : values[index];
    }

    /** How a child is written after the path of this group, as in {@code bearers[5].qos}. */
    public String pathTo(String path, String key) {
        if (list) {
            return path + "[" + key + "]";
        }
        return path.isEmpty() ? key : path + "." + key;
    }

    private int indexOf(String key) {
        int hash = key.hashCode();
        for (int i = 0; i < keys.length; i++) {
            if (keys[i].hashCode() == hash && keys[i].equals(key)) {
                return i;
            }
        }
        return -1;
    }

    public Group with(String key, Value value) {
        int index = indexOf(key);
        if (index >= 0) {
            Value[] changed = values.clone();
            changed[index] = value;
            return new Group(list, keys, changed);
        }
        String[] moreKeys = new String[keys.length + 1];
        Value[] moreValues = new Value[keys.length + 1];
        System.arraycopy(keys, 0, moreKeys, 0, keys.length);
        System.arraycopy(values, 0, moreValues, 0, keys.length);
        moreKeys[keys.length] = key;
        moreValues[keys.length] = value;
        return new Group(list, moreKeys, moreValues);
    }

    public Group without(String key) {
        int index = indexOf(key);
        return index < 0 ? this : new Group(list, drop(keys, index), drop(values, index));
    }

    private static <T> T[] drop(T[] items, int index) {
        T[] rest = Arrays.copyOf(items, items.length - 1);
        System.arraycopy(items, index + 1, rest, index, rest.length - index);
        return rest;
    }

    /** Groups merge key by key; anything else gives way to the newer value. */
    public static Value merge(@Nullable Value older, Value newer) {
        if (!(older instanceof Group base) || !(newer instanceof Group added) || base.count() == 0) {
            return newer;
        }
        Group merged = base;
        for (int i = 0; i < added.count(); i++) {
            merged = merged.with(added.key(i), merge(base.get(added.key(i)), added.value(i)));
        }
        return merged;
    }

    @Override
    public void forEachAtom(Consumer<Atom> visitor) {
        for (Value value : values) {
            value.forEachAtom(visitor);
        }
    }

    @Override
    public int depth() {
        return depth;
    }

    @Override
    public Group carriedBy(int seq) {
        Value[] carried = new Value[values.length];
        for (int i = 0; i < carried.length; i++) {
            carried[i] = values[i].carriedBy(seq);
        }
        return new Group(list, keys, carried);
    }

    @Override
    public boolean sameAs(Value other) {
        if (this == other) {
            return true;
        }
        if (!(other instanceof Group group) || size != group.size) {
            return false;
        }
        for (int i = 0; i < keys.length; i++) {
            Value theirs = group.get(keys[i]);
            if (theirs == null || !values[i].sameAs(theirs)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean isTrue() {
        return keys.length > 0;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public String toString() {
        StringJoiner text = list ? new StringJoiner(", ", "[", "]") : new StringJoiner(", ", "{", "}");
        for (int i = 0; i < keys.length; i++) {
            text.add(keys[i] + (list ? ": " : "=") + values[i]);
        }
        return text.toString();
    }
}
