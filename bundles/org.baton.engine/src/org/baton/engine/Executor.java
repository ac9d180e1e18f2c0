package org.baton.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.baton.engine.internal.Interpreter;
import org.baton.engine.internal.Plan;
import org.baton.engine.internal.Resolver;
import org.baton.engine.trace.Choices;
import org.baton.engine.trace.RowKind;
import org.baton.engine.trace.StepRef;
import org.baton.engine.trace.Trace;
import org.baton.lang.BadInputException;
import org.baton.lang.Program;

/** Plays a procedure. */
public final class Executor {
    private Executor() {}

    /** @throws BadInputException if the scenario makes no sense for the procedure, or the run passes a limit */
    public static Trace run(Program program, Scenario scenario) {
        StepRef cancelAfter = scenario.cancelAfter();
        Choices choices =
                new Resolver(program).resolve(cancelAfter == null ? scenario.values() : cancelling(program, scenario));
        Plan plan = Plan.of(choices);
        if (cancelAfter != null) {
            plan = Plan.cancelling(
                    cancelPoint(Interpreter.play(program, choices, Plan.cancelling(Plan.NEVER)), cancelAfter));
        }
        Scenario.Loss loss = scenario.loss();
        if (loss != null) {
            plan = new Plan(
                    plan.cancelAfter(),
                    firstMessage(Interpreter.play(program, choices, plan), loss.step()),
                    loss.once());
        }
        return Interpreter.play(program, choices, plan);
    }

    /** For a scenario that no user has asked for: empty if the procedure refuses it. */
    public static Optional<Trace> tryRun(Program program, Scenario scenario) {
        try {
            return Optional.of(run(program, scenario));
        } catch (BadInputException refused) {
            return Optional.empty();
        }
    }

    /** A procedure can have a cancel window without offering the outcome. */
    private static Map<String, String> cancelling(Program program, Scenario scenario) {
        if (!Plan.canCancel(program)) {
            throw new BadInputException(program.procedure().getName() + " has no cancel window");
        }
        Map<String, String> values = new LinkedHashMap<>();
        scenario.values().forEach((name, value) -> {
            if (!name.equalsIgnoreCase(Choices.OUTCOME)) {
                values.put(name, value);
            } else if (!value.strip().equalsIgnoreCase(Choices.CANCEL)) {
                throw new BadInputException("a cancel contradicts outcome=" + value);
            }
        });
        if (Plan.offersCancel(program)) {
            values.put(Choices.OUTCOME, Choices.CANCEL);
        }
        return values;
    }

    private static int cancelPoint(Trace uncancelled, StepRef step) {
        int seq = uncancelled.at(step).seq();
        List<Integer> points = uncancelled.cancelPoints();
        if (points.contains(seq)) {
            return seq;
        }
        String window = points.isEmpty()
                ? "this scenario has no cancel window"
                : "the source may cancel only after a step from " + uncancelled.refOf(points.get(0)) + " to "
                        + uncancelled.refOf(points.get(points.size() - 1));
        throw new BadInputException("cannot cancel after " + step + ": " + window);
    }

    private static int firstMessage(Trace trace, StepRef step) {
        return trace.rowsOf(step).stream()
                .filter(row -> row.kind() == RowKind.MESSAGE)
                .findFirst()
                .orElseThrow(() -> new BadInputException("cannot lose " + step + ": that step sends no message"))
                .seq();
    }
}
