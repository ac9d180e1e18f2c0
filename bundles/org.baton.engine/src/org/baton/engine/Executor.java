package org.baton.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.baton.engine.internal.Interpreter;
import org.baton.engine.internal.Plan;
import org.baton.engine.internal.Resolver;
import org.baton.engine.trace.Choices;
import org.baton.engine.trace.StepRef;
import org.baton.engine.trace.Trace;
import org.baton.lang.BadInputException;
import org.baton.lang.Location;
import org.baton.lang.Program;
import org.baton.model.NamedScenario;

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
            plan = Plan.cancelling(cancelPoint(uncancelled(program, scenario), cancelAfter));
        }
        Scenario.Loss loss = scenario.loss();
        if (loss != null) {
            plan = new Plan(
                    plan.cancelAfter(),
                    Interpreter.play(program, choices, plan)
                            .firstMessage(loss.step())
                            .seq(),
                    loss.once());
        }
        return Interpreter.play(program, choices, plan);
    }

    /** @throws BadInputException at the place where the scenario is written, if it cannot be played */
    public static Trace run(Program program, NamedScenario named) {
        try {
            return run(program, Scenario.of(named));
        } catch (BadInputException e) {
            throw e.problems().isEmpty()
                    ? new BadInputException(
                            Location.ofName(named),
                            "the scenario " + named.getName() + " cannot be played: " + e.getMessage())
                    : e;
        }
    }

    /**
     * The run in which the step of a scenario's cancel is looked up: nothing is lost, and the source never cancels.
     *
     * @throws BadInputException as {@link #run(Program, Scenario)}
     */
    public static Trace uncancelled(Program program, Scenario scenario) {
        Choices choices = new Resolver(program).resolve(cancelling(program, scenario));
        return Interpreter.play(program, choices, Plan.cancelling(Plan.NEVER));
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
}
