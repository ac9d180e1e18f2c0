package org.baton.diagram.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Shortens a picture of all branches: a call whose steps are those of an earlier one just refers to it. */
final class RepeatedCalls {
    /** Up to so many steps are quicker to read again than to look up. */
    private static final int FEW = 4;

    /** The number of the first call of each content. */
    private final Map<List<Object>, String> first = new HashMap<>();

    List<Entry> shortened(List<Entry> entries) {
        List<Entry> kept = new ArrayList<>(entries.size());
        for (Entry entry : entries) {
            kept.add(entry instanceof Frame frame ? shortened(frame) : entry);
        }
        return kept;
    }

    private Entry shortened(Frame frame) {
        List<Entry> inside = frame.sections().get(0).entries();
        if (frame.kind() == Frame.Kind.CALL
                && inside.get(0) instanceof Event call
                && Chart.eventsOf(inside).size() - 1 > FEW) {
            List<Object> content = List.of(call.name(), content(inside.subList(1, inside.size())));
            if (first.containsKey(content)) {
                return call.named(call.name() + ", as in step " + first.get(content) + " above");
            }
            first.put(content, call.number());
        }
        return frame.map(this::shortened);
    }

    /** All that is drawn, but for the steps' numbers. */
    private static List<Object> content(List<Entry> entries) {
        List<Object> parts = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry instanceof Frame frame) {
                parts.add(frame.kind());
                frame.sections().forEach(it -> parts.add(List.of(it.label(), content(it.entries()))));
            } else if (entry instanceof Event it) {
                parts.add(List.of(it.kind(), it.name(), it.nodes(), it.link(), it.traits(), it.details()));
            }
        }
        return parts;
    }
}
