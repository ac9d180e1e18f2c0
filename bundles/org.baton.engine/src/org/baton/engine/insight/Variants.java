package org.baton.engine.insight;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.baton.engine.Scenario;
import org.baton.engine.trace.Choices;
import org.baton.lang.OptionInfo;
import org.baton.lang.Program;

/** Scenarios that no user has asked for, and that the procedure may therefore refuse. */
final class Variants {
    private Variants() {}

    /** The default, the named scenarios, each outcome, and each other value of an option with each outcome. */
    static Set<Scenario> sample(Program program) {
        Set<Scenario> sample = new LinkedHashSet<>(List.of(Scenario.DEFAULT));
        List<Scenario> outcomes = new ArrayList<>(sample);
        for (OptionInfo option : program.offeredOptions()) {
            if (option.name().equals(Choices.OUTCOME)) {
                outcomes.addAll(varied(Scenario.DEFAULT, option));
            }
        }
        sample.addAll(outcomes);
        program.procedure().getScenarios().forEach(named -> sample.add(Scenario.of(named)));
        for (Scenario outcome : outcomes) {
            for (OptionInfo option : program.offeredOptions()) {
                if (!option.name().equals(Choices.OUTCOME)) {
                    sample.addAll(varied(outcome, option));
                }
            }
        }
        return sample;
    }

    private static List<Scenario> varied(Scenario base, OptionInfo option) {
        return option.values().stream()
                .skip(1)
                .map(value -> base.with(option.name(), value))
                .toList();
    }
}
