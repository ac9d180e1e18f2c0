package org.baton.engine.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.baton.engine.trace.Role;

/** What each node has seen, and when: the source of a row's predecessors and of its virtual time. */
final class Order {
    /** Keeps the work linear where a node hears of many rows without acting; the oldest give way. */
    private static final int MOST_PREDECESSORS = 32;

    /** The latest rows that a node knows of, and the time by its own clock. */
    record Seen(List<Integer> rows, long timeMs) {
        Seen and(Seen other) {
            List<Integer> all = new ArrayList<>(rows);
            for (Integer row : other.rows) {
                if (!all.contains(row)) {
                    all.add(row);
                }
            }
            List<Integer> latest = all.subList(Math.max(0, all.size() - MOST_PREDECESSORS), all.size());
            return new Seen(List.copyOf(latest), Math.max(timeMs, other.timeMs));
        }
    }

    private static final Seen NOTHING = new Seen(List.of(), 0);

    private Seen[] nodes;

    Order(int roles) {
        nodes = new Seen[roles];
        Arrays.fill(nodes, NOTHING);
    }

    Seen seenBy(Role role) {
        return nodes[role.node().index()];
    }

    long timeAt(Role role) {
        return seenBy(role).timeMs();
    }

    /** The node has acted in, or heard of, the row that follows {@code before}. */
    void learns(Role role, Seen before, int seq, long timeMs) {
        Seen old = seenBy(role);
        List<Integer> others = new ArrayList<>(old.rows());
        others.removeAll(before.rows());
        nodes[role.node().index()] = new Seen(others, old.timeMs()).and(new Seen(List.of(seq), timeMs));
    }

    /** What the node does from now on follows from this row alone. */
    void resumesFrom(Role role, int seq) {
        nodes[role.node().index()] = new Seen(List.of(seq), timeAt(role));
    }

    /** Runs branches of which none has to wait for another. */
    void inAnyOrder(int branches, IntConsumer branch) {
        Seen[] start = nodes.clone();
        Seen[] end = start.clone();
        for (int i = 0; i < branches; i++) {
            nodes = start.clone();
            try {
                branch.accept(i);
            } finally {
                for (int node = 0; node < end.length; node++) {
                    if (nodes[node] != start[node]) {
                        end[node] = end[node] == start[node] ? nodes[node] : end[node].and(nodes[node]);
                    }
                }
                nodes = end;
            }
        }
    }
}
