package org.baton.diagram.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.baton.diagram.shape.Ink;
import org.baton.lang.Titles;
import org.baton.model.Procedure;

/** Hides and folds what a view asks for. */
final class Sieve {
    private final View view;

    Sieve(View view) {
        this.view = view;
    }

    Chart chart(
            Procedure procedure, String scope, List<Participant> nodes, List<Entry> entries, Map<String, Ink> inks) {
        List<Participant> visible = new ArrayList<>();
        for (Participant node : nodes) {
            if (!view.hiddenNodes().contains(node.id())) {
                visible.add(node);
            }
        }
        String title = Objects.toString(procedure.getTitle(), "");
        String clause = Titles.citation(procedure);
        return new Chart(
                title.isBlank() ? procedure.getName() : title,
                clause.isEmpty() || scope.isEmpty() ? clause + scope : clause + " · " + scope,
                List.copyOf(visible),
                List.copyOf(sift(entries)),
                inks,
                view);
    }

    private List<Entry> sift(List<Entry> entries) {
        List<Entry> kept = new ArrayList<>(entries.size());
        for (Entry entry : entries) {
            if (entry instanceof Frame frame) {
                kept.add(view.folded().contains(frame.foldKey()) ? folded(frame) : frame.map(this::sift));
            } else if (entry instanceof Event event && isVisible(event)) {
                kept.add(view.hiddenNodes().isEmpty() ? event : event.along(visible(event.nodes())));
            }
        }
        return kept;
    }

    private Frame folded(Frame frame) {
        Frame.Section section = frame.sections().get(0);
        List<Event> events = new ArrayList<>(Chart.eventsOf(section.entries()));
        events.removeIf(event -> event.is(Event.Trait.SKIPPED) || event.kind() == Event.Kind.CONTROL);
        if (events.isEmpty()) {
            return frame.map(this::sift);
        }
        List<String> nodes = visible(Chart.nodesOf(section.entries()));
        Event first = events.get(0);
        Event row = frame.isPhase() ? summary(first, events.get(events.size() - 1)) : first;
        return Frame.of(frame.kind(), section.label(), List.of(row.along(nodes)), frame.foldKey(), frame.source());
    }

    private static Event summary(Event first, Event last) {
        String steps = first.number().equals(last.number())
                ? "Step " + first.number()
                : "Steps " + first.number() + " to " + last.number();
        return new Event(
                Event.Kind.FOLD, "", steps, List.of(), Event.Link.NONE, Set.of(), Details.NONE, first.seq(), null);
    }

    private boolean isVisible(Event event) {
        List<String> nodes = event.nodes();
        if (nodes.isEmpty() || event.kind() == Event.Kind.CALL || event.kind() == Event.Kind.STALL) {
            return true;
        }
        return !view.hiddenNodes().contains(nodes.get(0))
                && !view.hiddenNodes().contains(nodes.get(nodes.size() - 1))
                && !view.hiddenProtocols().contains(event.link().protocol());
    }

    private List<String> visible(List<String> nodes) {
        return nodes.stream().filter(id -> !view.hiddenNodes().contains(id)).toList();
    }
}
