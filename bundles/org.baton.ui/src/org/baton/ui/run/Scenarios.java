package org.baton.ui.run;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.baton.engine.Scenario;
import org.baton.engine.trace.Choices;
import org.baton.lang.BadInputException;
import org.baton.lang.OptionInfo;
import org.baton.lang.Program;
import org.baton.model.NamedScenario;
import org.baton.ui.sheet.Dialogs;
import org.eclipse.swt.widgets.Shell;

/** The changes that a user makes to a scenario. */
public final class Scenarios {
    private Scenarios() {}

    public static Scenario without(Scenario scenario, String name) {
        Map<String, String> values = new LinkedHashMap<>(scenario.values());
        values.keySet().removeIf(name::equalsIgnoreCase);
        return new Scenario(values, scenario.cancelAfter(), scenario.loss());
    }

    public static Scenario uncancelled(Scenario scenario) {
        return new Scenario(without(scenario, Choices.OUTCOME).values(), null, scenario.loss());
    }

    /** Plays it, or says why that cannot be done. */
    public static void play(Playback playback, NamedScenario named, Shell parent) {
        try {
            playback.replay(Scenario.of(named));
        } catch (BadInputException e) {
            Dialogs.refuse(parent, "This Scenario Cannot Be Played", e);
        }
    }

    /** The named scenario that makes the same choices as the one being played. */
    public static Optional<NamedScenario> named(Playback playback) {
        return playback.program().procedure().getScenarios().stream()
                .filter(named -> isPlaying(playback, Scenario.of(named)))
                .findFirst();
    }

    /** Whether it makes the same choices as the one being played. */
    public static boolean isPlaying(Playback playback, Scenario scenario) {
        return withoutDefaults(playback.program(), scenario)
                .equals(withoutDefaults(playback.program(), playback.scenario()));
    }

    private static Scenario withoutDefaults(Program program, Scenario scenario) {
        Scenario plain = scenario.cancelAfter() == null ? scenario : without(scenario, Choices.OUTCOME);
        for (OptionInfo option : program.offeredOptions()) {
            if (option.defaultValue().equals(scenario.values().get(option.name()))) {
                plain = without(plain, option.name());
            }
        }
        return plain;
    }
}
