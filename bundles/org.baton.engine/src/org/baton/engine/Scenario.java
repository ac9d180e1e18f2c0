package org.baton.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.baton.engine.trace.Choices;
import org.baton.engine.trace.StepRef;
import org.baton.lang.Program;
import org.baton.model.Choice;
import org.baton.model.NamedScenario;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What a user asks to be played. Whether it makes sense for a procedure shows when it is run.
 *
 * @param values options and {@link Tunable}s by name; what is not here is at its default
 */
public record Scenario(Map<String, String> values, @Nullable StepRef cancelAfter, @Nullable Loss loss) {
    public static final Scenario DEFAULT = new Scenario(Map.of(), null, null);

    /** A message that does not arrive: only its first transmission, or none of them. */
    public record Loss(StepRef step, boolean once) {}

    public Scenario {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    public static Scenario of(NamedScenario named) {
        Scenario scenario = DEFAULT;
        for (Choice choice : named.getChoices()) {
            scenario = scenario.with(choice.getName(), choice.getValue());
        }
        if (named.getCancelAfter() != null) {
            scenario = scenario.cancelledAfter(StepRef.parse(named.getCancelAfter()));
        }
        return named.getLost() == null ? scenario : scenario.losing(StepRef.parse(named.getLost()), named.isLostOnce());
    }

    /** @throws BadInputException if the procedure has no scenario of this name */
    public static Scenario named(Program program, String name) {
        List<NamedScenario> scenarios = program.procedure().getScenarios();
        List<String> names = scenarios.stream().map(NamedScenario::getName).toList();
        return of(scenarios.get(names.indexOf(Names.pick(name, names, "scenario"))));
    }

    /** The cancel and the loss in words, as in {@code cancel after preparation/4a}. */
    public List<String> mishaps() {
        List<String> mishaps = new ArrayList<>();
        if (cancelAfter != null) {
            mishaps.add("cancel after " + cancelAfter);
        }
        Loss lost = loss;
        if (lost != null) {
            mishaps.add(lost.step() + (lost.once() ? " lost once" : " lost"));
        }
        return mishaps;
    }

    /** A later value of a name wins, in whatever letter case. */
    public Scenario with(String name, String value) {
        Map<String, String> changed = new LinkedHashMap<>(values);
        changed.keySet().removeIf(name::equalsIgnoreCase);
        changed.put(name, value);
        return new Scenario(changed, cancelAfter, loss);
    }

    /** As {@link #with}, but another outcome drops the moment of the cancel, which would contradict it. */
    public Scenario choosing(String name, String value) {
        boolean contradicts =
                name.equalsIgnoreCase(Choices.OUTCOME) && !value.strip().equalsIgnoreCase(Choices.CANCEL);
        return new Scenario(values, contradicts ? null : cancelAfter, loss).with(name, value);
    }

    public Scenario cancelledAfter(StepRef step) {
        return new Scenario(with(Choices.OUTCOME, Choices.CANCEL).values, step, loss);
    }

    public Scenario losing(StepRef step, boolean once) {
        return new Scenario(values, cancelAfter, new Loss(step, once));
    }
}
