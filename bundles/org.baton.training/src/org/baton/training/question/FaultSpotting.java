package org.baton.training.question;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.baton.engine.trace.Commentary;
import org.baton.engine.trace.Lifeline;
import org.baton.engine.trace.Position;
import org.baton.engine.trace.Route;
import org.baton.engine.trace.Row;
import org.baton.lang.Vocabulary;

/** Finding the one message that is missing, out of turn or misdirected in a stretch of the run. */
final class FaultSpotting {
    private static final int WINDOW = 6;
    private static final int SHORTEST = 4;
    private static final String HEADING = "find the fault";

    private enum Sort {
        MISSING,
        SWAPPED,
        MISDIRECTED
    }

    /** @param at the index in the stretch: of the message after a gap, or of the first of two that are swapped */
    private record Fault(Sort sort, int at) {
        String claim() {
            return switch (sort) {
                case MISSING -> "A message is missing between #" + at + " and #" + (at + 1);
                case SWAPPED -> "#" + (at + 1) + " and #" + (at + 2) + " are the wrong way round";
                case MISDIRECTED -> "#" + (at + 1) + " goes to the wrong node";
            };
        }

        boolean fits(int messages) {
            return at < messages - (sort == Sort.SWAPPED ? 1 : 0) && (at > 0 || sort != Sort.MISSING);
        }

        /** Two claims about the same message could both be argued. */
        boolean overlaps(Fault other) {
            return first() <= other.last() && other.first() <= last();
        }

        private int first() {
            return sort == Sort.MISSING ? at - 1 : at;
        }

        private int last() {
            return sort == Sort.SWAPPED ? at + 1 : at;
        }
    }

    private FaultSpotting() {}

    static Optional<Question> ask(Draft draft) {
        // Where a message is lost or sent again, more than one story would explain the fault.
        Set<String> arrows = new HashSet<>();
        List<Row> truth = draft.run.messagesAfter(draft.now.seq(), WINDOW).stream()
                .takeWhile(row -> !row.lost() && arrows.add(draft.run.arrow(row)))
                .toList();
        if (truth.size() < SHORTEST) {
            return Optional.empty();
        }
        List<Integer> places = IntStream.range(0, truth.size()).boxed().toList();
        for (Sort sort : draft.shuffled(List.of(Sort.values()))) {
            for (int at : draft.shuffled(places)) {
                Fault fault = new Fault(sort, at);
                List<Row> spoilt = new ArrayList<>(truth);
                Optional<Question> question = spoil(draft, spoilt, fault).flatMap(why -> {
                    int seq = truth.get(sort == Sort.SWAPPED ? at + 1 : at).seq();
                    int reach = truth.get(truth.size() - 1).seq();
                    draft.because(new Question.Reason(why, draft.run, draft.trace.row(seq), reach));
                    return finish(draft, spoilt, fault);
                });
                if (question.isPresent()) {
                    return question;
                }
            }
        }
        return Optional.empty();
    }

    /** Puts the fault in, if it is one beyond doubt, and says what is right. */
    private static Optional<String> spoil(Draft draft, List<Row> rows, Fault fault) {
        int at = fault.at();
        Row row = rows.get(at);
        boolean awaited = at + 1 < rows.size() && Precedence.requires(draft.trace, row, rows.get(at + 1));
        if (row.commentary().isInferred()) {
            return Optional.empty();
        }
        if (fault.sort() == Sort.MISSING
                && awaited
                && at > 0
                && Precedence.requires(draft.trace, rows.get(at - 1), row)) {
            rows.remove(at);
            return Optional.of(
                    draft.run.arrow(row) + " is left out, and " + rows.get(at).name() + " has to wait for it.");
        }
        if (fault.sort() == Sort.SWAPPED
                && awaited
                && row.route().to().equals(rows.get(at + 1).route().from())
                && draft.run.request(rows.get(at + 1)).filter(it -> it == row).isEmpty()) {
            Collections.swap(rows, at, at + 1);
            return Optional.of(draft.run.arrow(rows.get(at)) + " has to wait for " + draft.run.arrow(row) + ".");
        }
        if (fault.sort() == Sort.MISDIRECTED
                && row.route().via().isEmpty()
                && draft.run.request(row).isEmpty()) {
            return wrongReceivers(draft, row).stream().findFirst().map(node -> {
                rows.set(at, redrawn(row, row.seq(), row.position(), node));
                return row.name() + " goes to the "
                        + draft.run.label(row.route().to()) + ", not to the " + draft.run.label(node) + ".";
            });
        }
        return Optional.empty();
    }

    /** The nodes that the sender could reach by its protocol but never sends this message to, those of the receiver's type first. */
    static List<String> wrongReceivers(Draft draft, Row message) {
        Route route = message.route();
        Set<String> real = draft.run.messages().stream()
                .filter(row ->
                        row.name().equals(message.name()) && row.route().from().equals(route.from()))
                .flatMap(row -> row.route().nodes().stream())
                .collect(Collectors.toSet());
        String sender = draft.trace.lifeline(route.from()).map(Lifeline::type).orElse("");
        String receiver = draft.trace.lifeline(route.to()).map(Lifeline::type).orElse("");
        Vocabulary vocabulary = draft.trace.program().vocabulary();
        return draft.shuffled(draft.trace.lifelines()).stream()
                .filter(node -> !real.contains(node.id()))
                .filter(node -> node.type().equals(receiver)
                        || vocabulary.interfacesBetween(sender, node.type()).stream()
                                .anyMatch(link -> link.getProtocol().equals(route.protocol())))
                .sorted(Comparator.comparing(node -> !node.type().equals(receiver)))
                .map(Lifeline::id)
                .toList();
    }

    private static Optional<Question> finish(Draft draft, List<Row> spoilt, Fault fault) {
        List<Row> shown = new ArrayList<>(draft.run.upTo(draft.now.seq()));
        List<String> lines = new ArrayList<>();
        for (Row row : spoilt) {
            String number = "#" + (lines.size() + 1);
            lines.add(number + " " + draft.run.arrow(row));
            shown.add(redrawn(
                    row,
                    shown.size(),
                    new Position(HEADING, false, number, 0),
                    row.route().to()));
        }
        List<List<String>> claims = new ArrayList<>();
        for (Sort sort : draft.shuffled(List.of(Sort.values()))) {
            claims.add(draft.shuffled(IntStream.range(0, spoilt.size())
                    .mapToObj(at -> new Fault(sort, at))
                    .filter(other -> other.fits(spoilt.size()) && !other.overlaps(fault))
                    .map(Fault::claim)
                    .toList()));
        }
        return draft.asking("Messages #1 to #" + spoilt.size() + " follow, with one fault. What is it?")
                .showing(shown, lines)
                .oneOf(fault.claim(), Draft.mixed(claims));
    }

    /** Without its number, interface and notes, any of which could show that it is out of place. */
    private static Row redrawn(Row row, int seq, Position position, String to) {
        Route route = new Route(row.route().from(), row.route().via(), to, "", "");
        Commentary none = new Commentary("", "", "", "", List.of());
        return new Row(
                seq,
                row.timeMs(),
                row.kind(),
                position,
                route,
                row.name(),
                List.of(),
                false,
                none,
                List.of(),
                row.snapshot(),
                null);
    }
}
