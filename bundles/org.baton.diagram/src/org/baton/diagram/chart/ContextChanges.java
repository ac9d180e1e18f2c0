package org.baton.diagram.chart;

import java.util.ArrayList;
import java.util.List;
import org.baton.engine.trace.ContextEntry;
import org.baton.engine.trace.Lifeline;
import org.baton.engine.trace.Snapshot;
import org.baton.engine.trace.Trace;

/** What a row changed in the nodes' contexts, in words. */
final class ContextChanges {
    private ContextChanges() {}

    /** One item a change, named after the node. What is created or deleted whole is one change. */
    static List<Details.Item> of(Trace trace, int seq) {
        List<Details.Item> items = new ArrayList<>();
        for (Lifeline node : trace.lifelines()) {
            if (seq > 0 && touched(trace.row(seq - 1).snapshot(), trace.row(seq).snapshot(), node)) {
                describe(node.label(), ContextEntry.of(trace, seq, node), items);
            }
        }
        return List.copyOf(items);
    }

    private static boolean touched(Snapshot before, Snapshot after, Lifeline node) {
        return node.roles().stream().anyMatch(role -> before.of(role) != after.of(role));
    }

    private static void describe(String node, List<ContextEntry> entries, List<Details.Item> items) {
        for (ContextEntry entry : entries) {
            boolean single = entry.children().isEmpty();
            String text =
                    switch (entry.change()) {
                        case NONE -> "";
                        case CREATED -> "+ " + entry.path() + (single ? " = " + entry.value() : "");
                        case DELETED -> "− " + entry.path();
                        case CHANGED -> single ? entry.path() + ": " + entry.old() + " → " + entry.value() : "";
                    };
            if (!text.isEmpty()) {
                items.add(new Details.Item(node, text, false));
            } else if (entry.change() == ContextEntry.Change.CHANGED) {
                describe(node, entry.children(), items);
            }
        }
    }
}
