package org.baton.engine.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.baton.engine.Names;
import org.baton.engine.Tunable;
import org.baton.engine.trace.Choices;
import org.baton.lang.BadInputException;
import org.baton.lang.Limits;
import org.baton.lang.OptionInfo;
import org.baton.lang.Program;
import org.baton.model.Constraint;

/** Turns what a user asks for into the values in force. */
public final class Resolver {
    private static final Scope NO_NODES = Scope.of(Map.of());
    private static final Pattern MILLISECONDS = Pattern.compile("([0-9]{1,9}) *(?:ms)?", Pattern.CASE_INSENSITIVE);

    private final Program program;

    public Resolver(Program program) {
        this.program = program;
    }

    /** @throws BadInputException for an unknown name or value, or for options that contradict each other */
    public Choices resolve(Map<String, String> asked) {
        Map<String, OptionInfo> offered = new LinkedHashMap<>();
        program.offeredOptions().forEach(option -> offered.put(option.name(), option));
        Map<String, Tunable> tunables = new LinkedHashMap<>();
        if (!offered.keySet().containsAll(asked.keySet())) {
            Tunable.of(program).forEach(tunable -> tunables.put(tunable.name(), tunable));
        }
        List<String> names = new ArrayList<>(offered.keySet());
        names.addAll(tunables.keySet());
        Map<String, String> options = new HashMap<>();
        Map<String, String> settings = new LinkedHashMap<>();
        asked.forEach((typed, value) -> {
            String name = Names.pick(typed, names, "option");
            if (offered.containsKey(name)) {
                options.put(name, Names.pick(value, offered.get(name).values(), "value of " + name));
            } else {
                settings.put(name, checked(tunables.get(name), value));
            }
        });
        Choices choices = settle(options, Collections.unmodifiableMap(settings));
        refusal(choices).ifPresent(reason -> {
            throw new BadInputException("these options contradict each other: " + reason);
        });
        return choices;
    }

    /** Fills in the defaults, also for options that have no bearing. The names and values must be the model's own. */
    public Choices settle(Map<String, String> asked, Map<String, String> settings) {
        Map<String, String> options = new LinkedHashMap<>();
        program.options().forEach((name, option) -> options.put(name, option.defaultValue()));
        Set<String> ignored = new LinkedHashSet<>();
        Choices choices =
                new Choices(Collections.unmodifiableMap(options), Collections.unmodifiableSet(ignored), settings);
        Evaluator conditions = Evaluator.of(program, choices);
        for (OptionInfo option : program.offeredOptions()) {
            if (conditions.holds(option.relevance(), NO_NODES)) {
                options.put(option.name(), asked.getOrDefault(option.name(), option.defaultValue()));
            } else {
                ignored.add(option.name());
            }
        }
        return choices;
    }

    /** Why the model refuses these options, if it does. */
    public Optional<String> refusal(Choices choices) {
        Evaluator conditions = Evaluator.of(program, choices);
        return program.procedure().getConstraints().stream()
                .filter(constraint -> conditions.holds(constraint.getCondition(), NO_NODES))
                .map(Constraint::getReason)
                .findFirst();
    }

    private static String checked(Tunable tunable, String value) {
        if (tunable.kind() == Tunable.Kind.SETTING) {
            if (value.isBlank() || value.length() > Limits.TEXT_LENGTH) {
                throw new BadInputException(
                        tunable.name() + " takes a value of 1 to " + Limits.TEXT_LENGTH + " characters");
            }
            return value.strip();
        }
        Matcher ms = MILLISECONDS.matcher(value.strip());
        if (!ms.matches()) {
            throw new BadInputException(tunable.name() + " takes a whole number of milliseconds, not '" + value + "'");
        }
        return ms.group(1);
    }
}
