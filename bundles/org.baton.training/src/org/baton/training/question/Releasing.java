package org.baton.training.question;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.baton.engine.trace.Lifeline;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.Trace;

/** What has to be released once a run has turned into a failure branch. */
final class Releasing {
    private static final int MOST_RIGHT = 3;

    private Releasing() {}

    /** What a run leaves behind by a fault of its clause is no choice at all: it should go, but does not. */
    static Optional<Question> ask(Draft draft) {
        Trace trace = draft.trace;
        if (!draft.now.position().failure() || trace.stalled()) {
            return Optional.empty();
        }
        Map<String, Row> released = new LinkedHashMap<>();
        List<String> kept = new ArrayList<>();
        List<String> keptByTwins = new ArrayList<>();
        List<String> neverMade = new ArrayList<>();
        for (Lifeline node : trace.lifelines()) {
            for (String resource : draft.run.holdings().resources()) {
                String name = "The " + resource.replace('-', ' ') + " in the " + draft.run.label(node.id());
                Predicate<Row> holds = row -> row.snapshot().of(node).get(resource) != null;
                if (holds.test(draft.now) && !holds.test(trace.last())) {
                    released.put(
                            name,
                            trace.rows().stream()
                                    .skip(draft.now.seq())
                                    .filter(holds.negate())
                                    .findFirst()
                                    .orElseThrow());
                } else if (isUntouched(trace, node, resource)) {
                    (hasTwin(trace, node) ? keptByTwins : kept).add(name);
                } else if (trace.rows().stream().noneMatch(holds) && isMadeElsewhere(draft, node, resource)) {
                    neverMade.add(name);
                }
            }
        }
        List<String> right = draft.shuffled(released.keySet()).stream()
                .limit(MOST_RIGHT)
                .sorted(Comparator.comparingInt(name -> released.get(name).seq()))
                .toList();
        StringJoiner why = new StringJoiner(" ");
        right.forEach(name -> why.add(name + ": released in " + Run.step(released.get(name)) + "."));
        why.add("The rest is still needed, or was never set up.");
        int last =
                right.stream().mapToInt(name -> released.get(name).seq()).max().orElse(0);
        return draft.asking("What must now be released? Pick all that apply.")
                .because(why.toString(), last)
                .easy(trace.row(draft.now.seq() - 1).position().failure())
                .severalOf(
                        right,
                        Draft.mixed(List.of(
                                draft.shuffled(neverMade),
                                Stream.concat(draft.shuffled(keptByTwins).stream(), kept.stream())
                                        .toList())));
    }

    /** A source's context is easily taken for the target's. */
    private static boolean hasTwin(Trace trace, Lifeline node) {
        return trace.lifelines().stream()
                .anyMatch(other -> other != node && other.type().equals(node.type()));
    }

    /** The node's own role holds it throughout, and no role that the node plays for another ever does. */
    private static boolean isUntouched(Trace trace, Lifeline node, String resource) {
        return node.roles().stream().allMatch(role -> trace.rows().stream()
                .allMatch(row -> (row.snapshot().of(role).get(resource) != null)
                        == role.id().equals(node.id())));
    }

    private static boolean isMadeElsewhere(Draft draft, Lifeline node, String resource) {
        return draft.run.neighbours().stream().map(Run::trace).anyMatch(other -> other.lifeline(node.id())
                .filter(same -> same.id().equals(node.id()))
                .filter(same -> other.rows().stream()
                        .anyMatch(row -> row.snapshot().of(same).get(resource) != null))
                .isPresent());
    }
}
