package org.baton.engine.insight;

import java.util.ArrayList;
import java.util.List;
import org.baton.engine.value.Group;
import org.baton.engine.value.Value;

/** A single value, or an empty record or list, with its path inside a larger value. */
public record Leaf(String path, Value value) {
    /** The leaves of a value that itself has the given path. */
    public static List<Leaf> of(String path, Value value) {
        List<Leaf> leaves = new ArrayList<>();
        collect(path, value, leaves);
        return leaves;
    }

    private static void collect(String path, Value value, List<Leaf> leaves) {
        if (value instanceof Group group && group.count() > 0) {
            for (int i = 0; i < group.count(); i++) {
                collect(group.pathTo(path, group.key(i)), group.value(i), leaves);
            }
        } else {
            leaves.add(new Leaf(path, value));
        }
    }
}
