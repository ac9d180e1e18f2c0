package org.baton.ui.views;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.baton.engine.trace.ContextEntry;
import org.baton.engine.trace.ContextEntry.Change;
import org.baton.engine.trace.Lifeline;
import org.baton.engine.trace.Trace;
import org.baton.engine.value.Group;
import org.baton.lang.Phrases;
import org.baton.model.Lifetime;
import org.baton.ui.run.Subject;
import org.baton.ui.widgets.Hue;
import org.baton.ui.widgets.Icon;
import org.baton.ui.widgets.Line;
import org.baton.ui.widgets.Prose;
import org.eclipse.jdt.annotation.Nullable;

/** Every node's context after a row, opened as far as it takes to show what the row did. */
final class ContextLines {
    /** A larger record that has just been created stays closed. */
    private static final int LARGEST_OPENED = 6;

    private final Trace trace;
    private final Lifeline node;

    private ContextLines(Trace trace, Lifeline node) {
        this.trace = trace;
        this.node = node;
    }

    static List<Line> of(Trace trace, int seq) {
        return trace.lifelines().stream()
                .map(node -> new ContextLines(trace, node).root(seq))
                .toList();
    }

    private Line root(int seq) {
        List<ContextEntry> entries = ContextEntry.of(trace, seq, node);
        boolean changed = entries.stream().anyMatch(entry -> entry.change() != Change.NONE);
        String held = entries.stream()
                .filter(entry -> entry.change() != Change.DELETED)
                .map(ContextEntry::name)
                .filter(name -> trace.program().vocabulary().lifetime(name) != Lifetime.CONFIGURATION)
                .collect(Collectors.joining(", "));
        Prose text = new Prose().bold(node.label()).muted("  " + (held.isEmpty() ? "no context" : held));
        Line line = new Line(node.id(), text)
                .icon(changed ? Icon.CHANGED : Icon.NODE)
                .subject(new Subject.Node(node.id()))
                .open(changed);
        return entries.isEmpty() ? line : line.addLater(() -> lines(entries));
    }

    /** The entries of a list stand in its place, as {@code bearers[5]}, which saves a level. */
    private static Map<String, ContextEntry> named(List<ContextEntry> entries, String list) {
        Map<String, ContextEntry> named = new LinkedHashMap<>();
        for (ContextEntry entry : entries) {
            String name = list.isEmpty() ? entry.name() : list + "[" + entry.name() + "]";
            if (entry.value() instanceof Group group
                    && group.isList()
                    && !entry.children().isEmpty()) {
                named.putAll(named(entry.children(), name));
            } else {
                named.put(name, entry);
            }
        }
        return named;
    }

    /** Beside a change, the rest goes under one line, so that all that a step did fits in the view. */
    private List<Line> lines(List<ContextEntry> entries) {
        List<Line> lines = new ArrayList<>();
        Map<String, Line> rest = new LinkedHashMap<>();
        named(entries, "").forEach((name, entry) -> {
            if (entry.change() == Change.NONE) {
                rest.put(name, line(name, entry));
            } else {
                lines.add(line(name, entry));
            }
        });
        if (lines.isEmpty() || rest.size() < 2) {
            lines.addAll(rest.values());
        } else {
            lines.add(new Line(Line.NO_KEY, new Prose().muted("unchanged: " + String.join(", ", rest.keySet())))
                    .addAll(List.copyOf(rest.values())));
        }
        return lines;
    }

    private Line line(String name, ContextEntry entry) {
        Subject.Held held = new Subject.Held(node.id(), entry.path(), entry.value());
        boolean partlyChanged =
                entry.change() == Change.CHANGED && !entry.children().isEmpty();
        Line line = new Line(name, partlyChanged ? new Prose().text(name) : text(name, entry))
                .icon(partlyChanged ? null : icon(entry.change()))
                .subject(held)
                .notable(entry.change() != Change.NONE && !partlyChanged)
                .open(partlyChanged
                        || entry.change() == Change.CREATED && entry.value().size() <= LARGEST_OPENED)
                .detail(() -> detail(held, entry));
        return entry.children().isEmpty() ? line : line.addLater(() -> lines(entry.children()));
    }

    private Prose detail(Subject.Held held, ContextEntry entry) {
        Prose prose = Values.detail(trace, held, Values.meaning(trace.program(), entry.path()));
        return Optional.ofNullable(entry.old())
                .map(old -> prose.line().muted("Before this step: " + old))
                .orElse(prose);
    }

    private static Prose text(String name, ContextEntry entry) {
        String value = entry.children().isEmpty() ? entry.value().toString() : "";
        return switch (entry.change()) {
            case NONE -> Values.text(name, entry.value());
            case CREATED ->
                value.isEmpty()
                        ? new Prose().text(name, Hue.GOOD).append(Values.text("", entry.value()))
                        : new Prose().text(name + "  " + value, Hue.GOOD);
            // The new value comes first, since a narrow view cuts off the end.
            case CHANGED ->
                new Prose().text(name + "  ").text(value, Hue.NOTICE).muted("  was " + entry.old());
            case DELETED -> new Prose().struck(Phrases.join("  ", name, value), Hue.BAD);
        };
    }

    private static @Nullable Icon icon(Change change) {
        return switch (change) {
            case NONE -> null;
            case CREATED -> Icon.CREATED;
            case CHANGED -> Icon.CHANGED;
            case DELETED -> Icon.DELETED;
        };
    }
}
