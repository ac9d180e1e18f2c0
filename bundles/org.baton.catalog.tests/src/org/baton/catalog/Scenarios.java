package org.baton.catalog;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.StepRef;
import org.baton.engine.trace.Trace;
import org.baton.lang.BadInputException;
import org.baton.lang.DictionaryReader;
import org.baton.lang.OptionInfo;
import org.baton.lang.Program;
import org.baton.model.Dictionary;

/** Sets of scenarios for the tests that cover the whole catalogue. */
final class Scenarios {
    private Scenarios() {}

    /** All, or those that {@code -Dbaton.only=ID,ID} names. */
    static List<String> procedures() {
        String only = System.getProperty("baton.only");
        return only == null ? Catalog.shipped().ids() : List.of(only.split(","));
    }

    static List<Scenario> named(Program program) {
        return program.procedure().getScenarios().stream().map(Scenario::of).toList();
    }

    /** The named ones, and each that is one option away from the default. */
    static List<Scenario> singleChanges(Program program) {
        List<Scenario> all = new ArrayList<>(named(program));
        for (OptionInfo option : program.offeredOptions()) {
            for (String value : option.values()) {
                Scenario scenario = Scenario.DEFAULT.with(option.name(), value);
                try {
                    Executor.run(program, scenario);
                    all.add(scenario);
                } catch (BadInputException refused) {
                    assertTrue(refused.getMessage().contains("contradict"), refused.getMessage());
                }
            }
        }
        return all;
    }

    /** Names this row alone, even if it is the last of its step. */
    static StepRef exactly(Trace trace, Row row) {
        StepRef step = trace.refOf(row.seq());
        return step.nth() > 0
                ? step
                : new StepRef(step.phase(), step.step(), trace.rowsOf(step).size());
    }

    static Dictionary dictionary() {
        return DictionaryReader.read(file -> Catalog.class.getResourceAsStream("/dictionary/" + file));
    }
}
