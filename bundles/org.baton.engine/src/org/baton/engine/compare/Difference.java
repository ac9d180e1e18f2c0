package org.baton.engine.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.baton.engine.trace.Ie;
import org.baton.engine.trace.Row;
import org.baton.engine.value.Group;
import org.baton.engine.value.Value;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One way in which two matched rows differ.
 *
 * @param ie the IE, with the path inside it; empty if it is the step's name, nodes, interface or fate that differs
 * @param before empty if it was added
 * @param after empty if it was removed
 */
public record Difference(Change change, String ie, String before, String after) {
    static List<Difference> between(Row left, Row right) {
        List<Difference> found = new ArrayList<>();
        aspect(left.name(), right.name(), found);
        aspect(left.route().arrow(), right.route().arrow(), found);
        aspect(left.route().interfaceName(), right.route().interfaceName(), found);
        aspect(left.lost() ? "lost" : "arrives", right.lost() ? "lost" : "arrives", found);
        for (Ie ie : left.ies()) {
            Optional<Value> theirs = right.ie(ie.name());
            values(ie.name(), ie.value(), theirs.isPresent() ? theirs.get() : null, found);
        }
        for (Ie ie : right.ies()) {
            if (left.ie(ie.name()).isEmpty()) {
                found.add(new Difference(Change.ADDED, ie.name(), "", ie.value().toString()));
            }
        }
        return List.copyOf(found);
    }

    private static void aspect(String before, String after, List<Difference> found) {
        if (!before.equals(after)) {
            found.add(new Difference(Change.CHANGED, "", before, after));
        }
    }

    private static void values(String path, Value before, @Nullable Value after, List<Difference> found) {
        if (after == null) {
            found.add(new Difference(Change.REMOVED, path, before.toString(), ""));
        } else if (before instanceof Group old && after instanceof Group now) {
            for (int i = 0; i < old.count(); i++) {
                values(old.pathTo(path, old.key(i)), old.value(i), now.get(old.key(i)), found);
            }
            for (int i = 0; i < now.count(); i++) {
                if (old.get(now.key(i)) == null) {
                    found.add(new Difference(
                            Change.ADDED,
                            now.pathTo(path, now.key(i)),
                            "",
                            now.value(i).toString()));
                }
            }
        } else if (!before.sameAs(after)) {
            found.add(new Difference(Change.CHANGED, path, before.toString(), after.toString()));
        }
    }

    /** As in {@code Cause: 16 => 73}. */
    @Override
    public String toString() {
        String values = change == Change.CHANGED ? before + " => " + after : before + after;
        return ie.isEmpty() || values.isEmpty() ? ie + values : ie + ": " + values;
    }
}
