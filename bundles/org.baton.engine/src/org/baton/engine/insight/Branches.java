package org.baton.engine.insight;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.engine.trace.Choices;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.RowKind;
import org.baton.engine.trace.StepRef;
import org.baton.engine.trace.Trace;
import org.baton.lang.OptionInfo;

/** Where a run could go another way. Making this plays the procedure once for each other value of each option. */
public final class Branches {
    private final Trace trace;
    private final Scenario scenario;
    private final Map<Integer, List<Branch>> forks = new TreeMap<>();

    /** The trace is the run of the scenario. */
    public Branches(Trace trace, Scenario scenario) {
        this.trace = trace;
        this.scenario = scenario;
        for (OptionInfo option : trace.program().offeredOptions()) {
            if (!trace.choices().ignored().contains(option.name())) {
                option.values().forEach(value -> fork(option, value));
            }
        }
    }

    /** The rows at which another outcome or option value leads elsewhere, in order. */
    public Set<Integer> forks() {
        return Collections.unmodifiableSet(forks.keySet());
    }

    /** What can happen at a row. Each of the scenarios plays. */
    public List<Branch> at(int seq) {
        List<Branch> branches = new ArrayList<>(forks.getOrDefault(seq, List.of()));
        Scenario.Loss loss = scenario.loss();
        boolean lostBefore = trace.rows().subList(0, seq + 1).stream().anyMatch(Row::lost);
        if (trace.cancelPoints().contains(seq)) {
            Scenario soFar = new Scenario(scenario.values(), null, lostBefore ? loss : null);
            offer(Branch.Kind.CANCEL, "The source cancels now", soFar.cancelledAfter(trace.refOf(seq)), branches);
        }
        if (trace.row(seq).lost()) {
            offer(
                    Branch.Kind.LOSS,
                    "This message arrives",
                    new Scenario(scenario.values(), scenario.cancelAfter(), null),
                    branches);
        } else if (trace.row(seq).kind() == RowKind.MESSAGE && !lostBefore) {
            StepRef message = trace.refOfMessage(seq);
            offer(Branch.Kind.LOSS, "This message is lost once", scenario.losing(message, true), branches);
            offer(Branch.Kind.LOSS, "This message is lost every time", scenario.losing(message, false), branches);
        }
        branches.sort(Comparator.comparing(Branch::kind));
        return branches;
    }

    private void offer(Branch.Kind kind, String label, Scenario changed, List<Branch> branches) {
        if (!changed.equals(scenario)
                && Executor.tryRun(trace.program(), changed).isPresent()) {
            branches.add(new Branch(kind, label, changed));
        }
    }

    private void fork(OptionInfo option, String value) {
        boolean outcome = option.name().equals(Choices.OUTCOME);
        boolean offeredAsCancel =
                outcome && value.equals(Choices.CANCEL) && !trace.cancelPoints().isEmpty();
        if (offeredAsCancel || value.equals(trace.choices().value(option.name()))) {
            return;
        }
        Scenario other = new Scenario(scenario.values(), outcome ? null : scenario.cancelAfter(), scenario.loss())
                .with(option.name(), value);
        String meaning = option.valueMeanings().get(option.values().indexOf(value));
        String label = option.name() + " = " + value + (meaning.isEmpty() ? "" : ": " + meaning);
        Branch branch = new Branch(outcome ? Branch.Kind.OUTCOME : Branch.Kind.OPTION, label, other);
        Executor.tryRun(trace.program(), other).flatMap(this::firstDifference).ifPresent(seq -> forks.computeIfAbsent(
                        seq, it -> new ArrayList<>())
                .add(branch));
    }

    /** Where the flow forks; failing that, where an IE first differs. */
    private Optional<Integer> firstDifference(Trace other) {
        return firstDifference(other, row -> List.of(row.kind(), row.position(), row.name(), row.route()))
                .or(() -> firstDifference(other, row -> row.ies().toString()));
    }

    private Optional<Integer> firstDifference(Trace other, Function<Row, Object> aspect) {
        int shared = Math.min(trace.rows().size(), other.rows().size());
        for (int seq = 1; seq < shared; seq++) {
            if (!aspect.apply(trace.row(seq)).equals(aspect.apply(other.row(seq)))) {
                return Optional.of(seq);
            }
        }
        return trace.rows().size() == other.rows().size()
                ? Optional.empty()
                : Optional.of(Math.min(shared, trace.last().seq()));
    }
}
