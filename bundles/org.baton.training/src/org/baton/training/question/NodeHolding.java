package org.baton.training.question;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.baton.engine.insight.Leaf;
import org.baton.engine.trace.ContextEntry;
import org.baton.engine.trace.Lifeline;
import org.baton.engine.trace.Route;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.RowKind;
import org.baton.engine.value.Group;
import org.baton.model.FieldType;

/** What a node holds now: a state that has just changed, other nodes' endpoints, or else a resource. */
final class NodeHolding {
    private NodeHolding() {}

    static Optional<Question> ask(Draft draft) {
        Route route = draft.now.route();
        if (draft.now.kind() != RowKind.MESSAGE && draft.now.kind() != RowKind.ACTION) {
            return Optional.empty();
        }
        return draft.trace
                .lifeline(route.to().isEmpty() ? route.from() : route.to())
                .flatMap(node ->
                        state(draft, node).or(() -> endpoints(draft, node)).or(() -> resource(draft, node)));
    }

    private static Optional<Question> state(Draft draft, Lifeline node) {
        Holdings holdings = draft.run.holdings();
        List<ContextEntry> entries = ContextEntry.of(draft.trace, draft.now.seq(), node).stream()
                .flatMap(ContextEntry::leaves)
                .toList();
        if (node.roles().size() > 1
                && entries.stream().anyMatch(entry -> entry.path().contains(" (as "))) {
            return Optional.empty();
        }
        for (ContextEntry entry : draft.shuffled(entries)) {
            Leaf leaf = new Leaf(entry.path(), entry.value());
            if (entry.change() == ContextEntry.Change.CHANGED && holdings.isState(leaf)) {
                String meaning = draft.trace
                        .program()
                        .vocabulary()
                        .field(entry.name())
                        .map(FieldType::getMeaning)
                        .orElse("");
                List<String> wrong = new ArrayList<>(List.of(String.valueOf(entry.old())));
                wrong.addAll(draft.shuffled(holdings.statesOf(leaf)));
                Optional<Question> question = draft.asking(
                                "What does the " + draft.run.label(node.id()) + " now hold as " + entry.path() + "?"
                                        + (meaning.isEmpty() ? "" : " (" + meaning + ")"))
                        .because("Until this step it was " + entry.old() + ".", draft.now.seq())
                        .oneOf(entry.value().toString(), wrong);
                if (question.isPresent()) {
                    return question;
                }
            }
        }
        return Optional.empty();
    }

    /** Endpoints that the node has been sent or once had are never a wrong choice: a real node might keep them. */
    private static Optional<Question> endpoints(Draft draft, Lifeline node) {
        List<Holdings.Endpoints> foreign = draft.shuffled(draft.run.holdings().endpoints()).stream()
                .filter(it -> !it.owner().equals(node.id()))
                .toList();
        Group held = draft.now.snapshot().of(node);
        Optional<Holdings.Endpoints> learnt = foreign.stream()
                .filter(it -> it.areIn(held)
                        && !it.areIn(draft.trace.row(0).snapshot().of(node)))
                .max(Comparator.comparingInt(it -> firstSeen(draft, node, it)));
        if (learnt.isEmpty()) {
            return Optional.empty();
        }
        Map<Holdings.Endpoints, Integer> seen = new IdentityHashMap<>();
        foreign.forEach(it -> seen.put(it, firstSeen(draft, node, it)));
        List<Holdings.Endpoints> unknown = foreign.stream()
                .filter(it -> seen.get(it) > draft.now.seq())
                .sorted(Comparator.comparing(seen::get))
                .toList();
        int since = seen.get(learnt.get());
        String why = "It gets them in " + Run.step(draft.trace.row(since)) + ".";
        if (!unknown.isEmpty() && seen.get(unknown.get(0)) < draft.trace.rows().size()) {
            why += " It hears of " + unknown.get(0).name() + " only later.";
        }
        return draft.asking("Which of these does the " + draft.run.label(node.id()) + " hold now?")
                .because(why, since)
                .easy(since < draft.now.seq())
                .oneOf(
                        Words.capital(learnt.get().name()),
                        unknown.stream().map(it -> Words.capital(it.name())).toList());
    }

    /** The first row at which the node holds them or is sent them; past the end if there is none. */
    private static int firstSeen(Draft draft, Lifeline node, Holdings.Endpoints endpoints) {
        for (Row row : draft.trace.rows()) {
            if ((row.seq() == 0 || row.route().nodes().contains(node.id()))
                    && (endpoints.areIn(row.snapshot().of(node))
                            || row.ies().stream().anyMatch(ie -> endpoints.areIn(ie.value())))) {
                return row.seq();
            }
        }
        return endpoints.areIn(draft.now.snapshot().of(node))
                ? draft.now.seq()
                : draft.trace.rows().size();
    }

    private static Optional<Question> resource(Draft draft, Lifeline node) {
        Group held = draft.now.snapshot().of(node);
        Group before = draft.trace.row(draft.now.seq() - 1).snapshot().of(node);
        List<String> resources = draft.shuffled(draft.run.holdings().resources());
        List<String> absent =
                resources.stream().filter(it -> held.get(it) == null).toList();
        return resources.stream()
                .filter(it -> held.get(it) != null && before.get(it) == null)
                .findFirst()
                .flatMap(created -> draft.asking("Which of these does the " + draft.run.label(node.id()) + " hold now?")
                        .because("This step creates it.", draft.now.seq())
                        .easy(true)
                        .oneOf(created, absent));
    }
}
