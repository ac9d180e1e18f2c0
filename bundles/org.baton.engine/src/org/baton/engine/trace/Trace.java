package org.baton.engine.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.baton.lang.BadInputException;
import org.baton.lang.Phrases;
import org.baton.lang.Program;
import org.baton.lang.Suggestions;

/**
 * One run of a procedure, whole and immutable.
 *
 * @param rows never empty: row 0 is the start, and a row's {@code seq} is its index
 * @param cancelPoints the rows after which the source may cancel, in order
 * @param faults the breaches of the rules that showed while it ran
 * @param openRequests the rows whose request was neither answered nor aborted
 * @param skipped the steps that a condition or a merged role kept from having a row, in order
 */
public record Trace(
        Program program,
        Choices choices,
        List<Row> rows,
        List<Integer> cancelPoints,
        List<Finding> faults,
        List<Integer> openRequests,
        List<Skipped> skipped) {

    public Row row(int seq) {
        return rows.get(seq);
    }

    public Row last() {
        return rows.get(rows.size() - 1);
    }

    public boolean stalled() {
        return last().kind() == RowKind.STALL;
    }

    /** The nodes of this scenario, in the procedure's order. */
    public List<Lifeline> lifelines() {
        return last().snapshot().lifelines();
    }

    /** The node with this id, or the one that plays the role with this id. */
    public Optional<Lifeline> lifeline(String id) {
        return lifelines().stream()
                .filter(node -> node.roles().stream().anyMatch(role -> role.id().equals(id)))
                .findFirst();
    }

    /**
     * The rows that a user means by a step: all of them, or the one asked for.
     *
     * @throws BadInputException if the run never reaches it
     */
    public List<Row> rowsOf(StepRef ref) {
        List<Row> found = rows.stream().filter(ref::covers).toList();
        if (found.isEmpty()) {
            List<String> steps =
                    rows.stream().skip(1).map(row -> row.position().toString()).toList();
            throw new BadInputException(
                    "this scenario never reaches step " + ref + Suggestions.didYouMean(ref.toString(), steps));
        }
        List<String> phases =
                found.stream().map(row -> row.position().phase()).distinct().toList();
        if (phases.size() > 1 && !phases.contains("")) {
            throw new BadInputException(
                    "step " + ref + " is in the phases " + String.join(" and ", phases) + "; write phase/number");
        }
        if (ref.nth() > found.size()) {
            throw new BadInputException("there is no " + ref + ": the step has " + Phrases.count(found.size(), "row")
                    + " in this scenario");
        }
        return ref.nth() == 0 ? found : List.of(found.get(ref.nth() - 1));
    }

    /** The row that a step names: its last, unless it asks for another. */
    public Row at(StepRef ref) {
        List<Row> found = rowsOf(ref);
        return found.get(found.size() - 1);
    }

    /** The shortest name that {@link #at} resolves to this row. */
    public StepRef refOf(int seq) {
        Position at = row(seq).position();
        StepRef step = new StepRef(at.phase(), seq == 0 ? RowKind.START.id() : at.step(), 0);
        List<Integer> found = rows.stream().filter(step::covers).map(Row::seq).toList();
        int nth = found.indexOf(seq) + 1;
        return nth == found.size() ? step : new StepRef(step.phase(), step.step(), nth);
    }

    /**
     * The row that a loss of the step means.
     *
     * @throws BadInputException if it has none
     */
    public Row firstMessage(StepRef ref) {
        return rowsOf(ref).stream()
                .filter(row -> row.kind() == RowKind.MESSAGE)
                .findFirst()
                .orElseThrow(() -> new BadInputException("cannot lose " + ref + ": that step sends no message"));
    }

    /** The shortest name that {@link #firstMessage} resolves to this message. */
    public StepRef refOfMessage(int seq) {
        Position at = row(seq).position();
        StepRef step = new StepRef(at.phase(), at.step(), 0);
        List<Integer> found = rows.stream().filter(step::covers).map(Row::seq).toList();
        return firstMessage(step).seq() == seq ? step : new StepRef(at.phase(), at.step(), found.indexOf(seq) + 1);
    }

    /** The row of this run that is at the same place as a row of another, or else at the nearest place before it. */
    public int placeOf(Trace other, int seq) {
        Map<List<Object>, List<Integer>> places = new HashMap<>();
        for (Row row : rows) {
            places.computeIfAbsent(place(row), it -> new ArrayList<>()).add(row.seq());
        }
        for (int theirs = seq; theirs > 0; theirs--) {
            List<Object> place = place(other.row(theirs));
            List<Integer> same = places.getOrDefault(place, List.of());
            if (!same.isEmpty()) {
                long repeats = other.rows.subList(0, theirs).stream()
                        .filter(row -> place(row).equals(place))
                        .count();
                return same.get((int) Math.min(repeats, same.size() - 1));
            }
        }
        return 0;
    }

    private static List<Object> place(Row row) {
        return List.of(row.position(), row.name());
    }
}
