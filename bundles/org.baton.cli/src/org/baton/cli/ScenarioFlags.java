package org.baton.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.engine.trace.Choices;
import org.baton.engine.trace.StepRef;
import org.baton.engine.trace.Trace;
import org.baton.lang.BadInputException;
import org.baton.lang.Program;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose a scenario. */
final class ScenarioFlags {
    @Option(names = "--scenario", paramLabel = "NAME", description = "A named scenario; 'baton describe' lists them.")
    private @Nullable String named;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "An option, a starting value, a timer or a latency.")
    private List<String> values = new ArrayList<>();

    @Option(
            names = "--cancel-after",
            paramLabel = "STEP",
            description = "The source cancels after this step, written phase/number.")
    private @Nullable String cancelAfter;

    @Option(names = "--lose", paramLabel = "STEP", description = "Every transmission of the step's message is lost.")
    private @Nullable String lose;

    @Option(names = "--lose-once", paramLabel = "STEP", description = "Only its first transmission is lost.")
    private @Nullable String loseOnce;

    /** Whether the user gave any of these flags. */
    boolean given() {
        return named != null || !values.isEmpty() || cancelAfter != null || lose != null || loseOnce != null;
    }

    Trace run(Program program) {
        return Executor.run(program, scenario(program));
    }

    Scenario scenario(Program program) {
        return scenario(program, Map.of());
    }

    /** The values of a row of {@code --scenarios} beat the named scenario, and give way to {@code --set}. */
    Scenario scenario(Program program, Map<String, String> row) {
        String name = named;
        Scenario scenario = name == null ? Scenario.DEFAULT : Scenario.named(program, name);
        for (Map.Entry<String, String> value : row.entrySet()) {
            scenario = scenario.choosing(value.getKey(), value.getValue());
        }
        return withLoss(withCancel(with(scenario, values, "--set")));
    }

    /** The flags that give a scenario, ready for a shell. */
    static String spell(Scenario scenario) {
        StringJoiner flags = new StringJoiner(" ");
        scenario.values().forEach((name, value) -> flags.add("--set " + quoted(name + "=" + value)));
        StepRef cancel = scenario.cancelAfter();
        if (cancel != null) {
            flags.add("--cancel-after " + quoted(cancel.toString()));
        }
        Scenario.Loss loss = scenario.loss();
        if (loss != null) {
            flags.add((loss.once() ? "--lose-once " : "--lose ")
                    + quoted(loss.step().toString()));
        }
        return flags.toString();
    }

    static String quoted(String word) {
        return word.matches("[\\w./][\\w./=#:+-]*") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    /** Applies flags of the form {@code NAME=VALUE}. */
    static Scenario with(Scenario base, List<String> assignments, String flag) {
        Scenario scenario = base;
        for (String assignment : assignments) {
            String[] parts = assignment.split("=", 2);
            if (parts.length < 2 || parts[0].isBlank()) {
                throw new BadInputException(flag + " takes NAME=VALUE, not '" + assignment + "'");
            }
            scenario = scenario.choosing(parts[0].strip(), parts[1].strip());
        }
        return scenario;
    }

    private Scenario withCancel(Scenario scenario) {
        String step = cancelAfter;
        if (step == null) {
            return scenario;
        }
        with(Scenario.DEFAULT, values, "--set").values().forEach((name, value) -> {
            if (name.equalsIgnoreCase(Choices.OUTCOME) && !value.equalsIgnoreCase(Choices.CANCEL)) {
                throw new BadInputException(
                        "--cancel-after implies outcome=cancel, so it cannot go with outcome=" + value);
            }
        });
        return scenario.cancelledAfter(StepRef.parse(step));
    }

    private Scenario withLoss(Scenario scenario) {
        if (lose != null && loseOnce != null) {
            throw new BadInputException("give --lose or --lose-once, not both");
        }
        String step = lose != null ? lose : loseOnce;
        return step == null ? scenario : scenario.losing(StepRef.parse(step), loseOnce != null);
    }
}
