package org.baton.training.question;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.RowKind;

/** What is sent next, and from whom to whom. */
final class NextMessage {
    private static final int NEAR = 6;
    private static final int NAMES = 5;

    private record Sent(String name, String from, String to) {
        static Sent of(Row row) {
            return new Sent(row.name(), row.route().from(), row.route().to());
        }

        String arrow(Run run) {
            return run.arrow(name, from, to);
        }
    }

    private NextMessage() {}

    static Optional<Question> ask(Draft draft) {
        Run run = draft.run;
        List<Row> sendable = Precedence.sendable(draft.trace, draft.now.seq());
        if (sendable.isEmpty()
                || Words.contains(run.reached(draft.now.seq()), sendable.get(0).name())) {
            return Optional.empty();
        }
        Row next = sendable.get(0);
        List<String> right = sendable.stream().map(run::arrow).distinct().toList();
        // What waits only for a timer is not wrong, since durations are the operator's. But it is not put forward.
        int pause = Precedence.nextPause(draft.trace, next.seq());
        List<Row> soon = sendable.stream()
                .filter(row -> row.seq() < pause)
                .limit(NAMES - 1)
                .toList();
        List<List<Sent>> sorts = draft.shuffled(
                List.of(later(draft), sameInterface(draft, next), ofOtherScenarios(draft, next), misdirected(draft)));
        List<Sent> wrong = new ArrayList<>(Draft.mixed(sorts.stream()
                .map(sort -> sort.stream()
                        .filter(sent -> !right.contains(sent.arrow(run)))
                        .toList())
                .toList()));
        boolean thin = wrong.size() < 2;
        lastResort(draft).forEach(row -> wrong.add(Sent.of(row)));
        wrong.add(new Sent(next.name(), next.route().to(), next.route().from()));
        wrong.removeIf(Sent.of(draft.now)::equals);
        return draft.asking("What is sent next, and from whom to whom?")
                .because(alternatives(run, soon), next.seq())
                .easy(thin
                        || run.request(next)
                                .filter(request -> isLatest(draft, request))
                                .isPresent()
                        || draft.now.kind() == RowKind.CALL && Words.shared(draft.now.name(), next.name()) > 1)
                .arrow(right, wrong.stream().map(sent -> sent.arrow(run)).toList(), names(soon, sendable, wrong));
    }

    private static Set<String> names(List<Row> soon, List<Row> sendable, List<Sent> wrong) {
        Set<String> names = soon.stream().map(Row::name).collect(Collectors.toCollection(LinkedHashSet::new));
        Set<String> right = sendable.stream().map(Row::name).collect(Collectors.toSet());
        names.addAll(wrong.stream()
                .map(Sent::name)
                .filter(name -> !right.contains(name))
                .distinct()
                .limit(Math.max(2, NAMES - names.size()))
                .toList());
        return names;
    }

    private static String alternatives(Run run, List<Row> soon) {
        List<String> others = soon.stream().map(run::arrow).distinct().skip(1).toList();
        return others.isEmpty()
                ? ""
                : "The specification lists it first, but " + Words.listed(others)
                        + " need not wait for it, and would be right too.";
    }

    private static boolean isLatest(Draft draft, Row request) {
        return draft.run.messagesAfter(request.seq(), 1).get(0).seq() > draft.now.seq();
    }

    /** Near the end of a run, or in a short one: any later message, then those that have led up to this step. */
    private static List<Row> lastResort(Draft draft) {
        int seq = draft.now.seq();
        List<Row> rows = new ArrayList<>(draft.run.messagesAfter(seq, NEAR));
        BitSet earlier = Precedence.before(draft.trace, seq, Math.max(0, seq - NEAR));
        earlier.stream()
                .mapToObj(draft.trace::row)
                .filter(row -> row.kind() == RowKind.MESSAGE)
                .forEach(rows::add);
        return rows;
    }

    /** An answer to a request that has not been sent would fool no one. */
    private static List<Sent> later(Draft draft) {
        return draft.run.messagesAfter(draft.now.seq(), NEAR).stream()
                .filter(row -> draft.run
                        .request(row)
                        .filter(it -> it.seq() > draft.now.seq())
                        .isEmpty())
                .map(Sent::of)
                .toList();
    }

    private static List<Sent> sameInterface(Draft draft, Row next) {
        return draft.run.messages().stream()
                .filter(row -> row.route().interfaceName().equals(next.route().interfaceName()))
                .filter(row -> row.seq() > next.seq() && draft.run.request(row).isEmpty())
                .limit(NEAR)
                .map(Sent::of)
                .toList();
    }

    /** What the same node sends at about this place when an option is different. */
    private static List<Sent> ofOtherScenarios(Draft draft, Row next) {
        Set<Sent> own = draft.run.messages().stream().map(Sent::of).collect(Collectors.toSet());
        Set<Sent> found = new LinkedHashSet<>();
        for (Run other : draft.run.neighbours()) {
            Row place = other.trace().row(other.trace().placeOf(draft.trace, draft.now.seq()));
            other.messagesAfter(place.seq(), place.position().equals(draft.now.position()) ? NEAR : 0).stream()
                    .filter(row -> row.route().from().equals(next.route().from()))
                    .filter(row -> draft.run.hasAll(row.route().nodes()))
                    .map(Sent::of)
                    .filter(sent -> !own.contains(sent))
                    .forEach(found::add);
        }
        return draft.shuffled(found);
    }

    /** Not always the right message, or a name that comes twice would be the one to pick. */
    private static List<Sent> misdirected(Draft draft) {
        return draft.shuffled(draft.run.messagesAfter(draft.now.seq(), NEAR / 2)).stream()
                .filter(row -> draft.run.request(row).isEmpty())
                .flatMap(row -> FaultSpotting.wrongReceivers(draft, row).stream()
                        .map(node -> new Sent(row.name(), row.route().from(), node)))
                .limit(1)
                .toList();
    }
}
