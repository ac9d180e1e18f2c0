package org.baton.engine.insight;

import org.baton.engine.trace.ContextEntry;
import org.baton.engine.trace.Lifeline;
import org.baton.engine.trace.Position;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.Trace;
import org.baton.engine.value.Group;
import org.baton.engine.value.Value;
import org.eclipse.jdt.annotation.Nullable;

/** A reason to stop playing. It names no row, so it holds in every scenario of a procedure. */
public sealed interface Breakpoint {
    boolean stopsAt(Trace trace, int seq);

    /** At each row of this name in a step. */
    record OnStep(Position position, String name) implements Breakpoint {
        public static OnStep of(Row row) {
            return new OnStep(row.position(), row.name());
        }

        @Override
        public boolean stopsAt(Trace trace, int seq) {
            return equals(of(trace.row(seq)));
        }

        @Override
        public String toString() {
            return (position + " " + name).strip();
        }
    }

    /**
     * At each row that creates, changes or deletes anything at or below a path of a node's context.
     *
     * @param node a role; where another node plays it, that node is watched
     * @param path as in {@link ContextEntry#path}; empty for the whole context
     */
    record OnChange(String node, String path) implements Breakpoint {
        @Override
        public boolean stopsAt(Trace trace, int seq) {
            return seq > 0
                    && trace.lifeline(node)
                            .filter(it -> changes(trace, seq, it))
                            .isPresent();
        }

        private boolean changes(Trace trace, int seq, Lifeline watched) {
            Value before = find(trace.row(seq - 1).snapshot().of(watched), "");
            Value after = find(trace.row(seq).snapshot().of(watched), "");
            return before == null || after == null ? before != after : !before.sameAs(after);
        }

        private @Nullable Value find(Value value, String at) {
            if (at.equals(path)) {
                return value;
            }
            if (path.startsWith(at) && value instanceof Group group) {
                for (int i = 0; i < group.count(); i++) {
                    Value found = find(group.value(i), group.pathTo(at, group.key(i)));
                    if (found != null) {
                        return found;
                    }
                }
            }
            return null;
        }

        @Override
        public String toString() {
            return (path.isEmpty() ? node : node + ":" + path) + " changes";
        }
    }
}
