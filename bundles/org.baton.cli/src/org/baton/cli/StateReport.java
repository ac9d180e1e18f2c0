package org.baton.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.baton.engine.plane.UserPlane;
import org.baton.engine.trace.ContextEntry;
import org.baton.engine.trace.Lifeline;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.Trace;
import org.baton.engine.value.Atom;
import org.baton.export.table.Columns;
import org.baton.export.table.Table;

/** The contexts of some nodes after one row. */
final class StateReport {
    private final Trace trace;
    private final Row row;
    private final List<Lifeline> nodes;
    private final Map<Integer, String> stepNames = new HashMap<>();

    private record Held(Lifeline node, ContextEntry entry) {}

    StateReport(Trace trace, Row row, List<Lifeline> nodes) {
        this.trace = trace;
        this.row = row;
        this.nodes = nodes;
    }

    Table<?> table() {
        List<Held> held = new ArrayList<>();
        for (Lifeline node : nodes) {
            ContextEntry.of(trace, row.seq(), node).stream()
                    .flatMap(ContextEntry::leaves)
                    .forEach(entry -> held.add(new Held(node, entry)));
        }
        return new Table<>(held)
                .text("node", it -> it.node.id())
                .text("path", it -> it.entry.path())
                .text("value", it -> it.entry.value().toString())
                .text("change", it -> change(it.entry))
                .text("origin", it -> origin(it.entry));
    }

    Columns text() {
        Columns text = new Columns();
        text.under(
                0,
                row.seq() == 0
                        ? "At the start"
                        : "After " + stepName(row.seq()) + ", " + row.name() + ", at " + row.timeMs() + " ms");
        UserPlane plane = new UserPlane(row.snapshot());
        if (!plane.bearers().isEmpty()) {
            text.under(0, "Downlink: " + FlowText.spaced(plane.downlink()));
            text.under(0, "Uplink:   " + FlowText.spaced(plane.uplink()));
        }
        text.under(0, "This step created what is marked +, changed ~ and deleted -.");
        for (Lifeline node : nodes) {
            String roles = node.roles().stream()
                    .skip(1)
                    .map(it -> ", also as " + it.id())
                    .collect(Collectors.joining());
            text.under(0, "").under(0, node.label() + " (" + node.id() + roles + ")");
            ContextEntry.of(trace, row.seq(), node).stream()
                    .flatMap(ContextEntry::leaves)
                    .forEach(entry -> line(entry, text));
        }
        return text;
    }

    private void line(ContextEntry entry, Columns text) {
        String mark =
                switch (entry.change()) {
                    case NONE -> "  ";
                    case CREATED -> "+ ";
                    case CHANGED -> "~ ";
                    case DELETED -> "- ";
                };
        String was = entry.old() == null ? "" : "was " + entry.old();
        boolean older = entry.value() instanceof Atom atom && atom.trail().origin() > 0;
        String from = older ? "from " + origin(entry) : "";
        text.row(
                mark + entry.path(),
                entry.value().toString(),
                from + (from.isEmpty() || was.isEmpty() ? "" : "; ") + was);
    }

    private static String change(ContextEntry entry) {
        return entry.change() == ContextEntry.Change.NONE
                ? ""
                : entry.change().name().toLowerCase(Locale.ROOT);
    }

    private String origin(ContextEntry entry) {
        return entry.value() instanceof Atom atom ? stepName(atom.trail().origin()) : "";
    }

    private String stepName(int seq) {
        return stepNames.computeIfAbsent(seq, it -> trace.refOf(seq).toString());
    }
}
