package org.baton.training.question;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.baton.engine.plane.PacketPath;
import org.baton.engine.plane.UserPlane;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.RowKind;
import org.baton.engine.trace.Trace;

/** Where a downlink packet goes now. */
final class PacketWay {
    private static final int HORIZON = 300;

    private PacketWay() {}

    static Optional<Question> ask(Draft draft) {
        int seq = draft.now.seq();
        UserPlane plane = new UserPlane(draft.now.snapshot());
        PacketPath path = plane.downlink();
        if (path.end() == PacketPath.End.NO_BEARER || draft.now.kind() == RowKind.DATA) {
            return Optional.empty();
        }
        List<PacketPath> copies = plane.copies(plane.bearers().get(0), false);
        List<String> taken = copies.stream().map(copy -> words(draft.run, copy)).toList();
        int since = seq;
        while (since > 0 && draft.run.downlink(since - 1).toString().equals(path.toString())) {
            since--;
        }
        boolean aboutToChange = draft.run.messagesAfter(seq, 1).stream()
                .anyMatch(next -> !draft.run.downlink(next.seq()).toString().equals(path.toString()));
        String why = since == seq && seq > 0
                ? "Until this step it was: " + words(draft.run, draft.run.downlink(seq - 1)) + "."
                : "The way has not changed since " + Run.step(draft.trace.row(since)) + ".";
        if (copies.size() > 1) {
            why += " The packet is duplicated, and its copies go: " + String.join("; ", taken) + ".";
        }
        return draft.asking("Which of these ways does a downlink packet of the default bearer take now?")
                .showing(withoutData(draft.run.upTo(seq)), List.of())
                .because(why, seq)
                .easy(since != seq && !aboutToChange || seq == 0)
                .oneOf(
                        words(draft.run, path),
                        others(draft, path).stream()
                                .filter(it -> !taken.contains(it))
                                .toList());
    }

    /** An arrow of user data would draw the answer. */
    private static List<Row> withoutData(List<Row> rows) {
        List<Row> shown = new ArrayList<>();
        for (Row row : rows) {
            if (row.kind() != RowKind.DATA) {
                shown.add(new Row(
                        shown.size(),
                        row.timeMs(),
                        row.kind(),
                        row.position(),
                        row.route(),
                        row.name(),
                        row.ies(),
                        row.lost(),
                        row.commentary(),
                        List.of(),
                        row.snapshot(),
                        row.source()));
            }
        }
        return shown;
    }

    /** The ways at the nearest other moments, those of other scenarios, and this one with another end. */
    private static List<String> others(Draft draft, PacketPath path) {
        Set<String> ways = new LinkedHashSet<>(around(draft, draft.run, draft.now.seq()));
        for (Run other : draft.shuffled(draft.run.neighbours())) {
            if (ways.size() <= Draft.WRONG_CHOICES + 1) {
                ways.addAll(around(draft, other, other.trace().placeOf(draft.trace, draft.now.seq())));
            }
        }
        List<String> nodes = path.nodes().subList(0, Math.max(1, path.nodes().size() - (path.arrives() ? 1 : 0)));
        for (PacketPath.End end : List.of(PacketPath.End.BUFFERED, PacketPath.End.DROPPED)) {
            ways.add(words(draft.run, new PacketPath(nodes, List.of(), end, false)));
        }
        return List.copyOf(ways);
    }

    private static List<String> around(Draft draft, Run run, int seq) {
        Trace trace = run.trace();
        Set<String> seen = new HashSet<>();
        return trace
                .rows()
                .subList(Math.max(0, seq - HORIZON), Math.min(trace.rows().size(), seq + HORIZON))
                .stream()
                .sorted(Comparator.comparingInt(row -> Math.abs(row.seq() - seq)))
                .map(row -> run.downlink(row.seq()))
                .filter(way -> seen.add(way.toString()))
                .filter(way -> way.end() != PacketPath.End.NO_BEARER && draft.run.hasAll(way.nodes()))
                .map(way -> words(draft.run, way))
                .limit(Draft.WRONG_CHOICES + 2)
                .toList();
    }

    private static String words(Run run, PacketPath path) {
        String nodes = path.nodes().stream().map(run::label).collect(Collectors.joining(" → "));
        return switch (path.end()) {
            case ARRIVED -> nodes;
            case BUFFERED -> nodes + ", which buffers it";
            case DROPPED -> nodes + ", where it is lost";
            case NO_BEARER -> "no bearer";
        };
    }
}
