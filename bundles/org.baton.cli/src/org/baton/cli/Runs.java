package org.baton.cli;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.engine.trace.Trace;
import org.baton.lang.BadInputException;
import org.baton.lang.Program;

/**
 * The runs that one command asks for. All are played before any is printed, so that a mistake in the last leaves no
 * half-written output. Of several, each is played again when it is needed, since all might not fit in memory.
 */
final class Runs extends AbstractList<Trace> {
    private final List<Supplier<Trace>> traces = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private boolean anyStalled;

    private Runs() {}

    static Runs one(Trace trace) {
        Runs runs = new Runs();
        runs.note(trace, () -> trace, "");
        return runs;
    }

    static Runs of(Program program, ScenarioFlags flags, List<ScenarioFile.Line> lines) {
        Runs runs = new Runs();
        for (ScenarioFile.Line line : lines) {
            Scenario scenario = flags.scenario(program, line.values());
            Supplier<Trace> play = () -> Executor.run(program, scenario);
            try {
                runs.note(play.get(), play, "scenario " + (runs.size() + 1) + ": ");
            } catch (BadInputException e) {
                throw line.row().error(String.valueOf(e.getMessage()));
            }
        }
        return runs;
    }

    private void note(Trace trace, Supplier<Trace> again, String name) {
        traces.add(again);
        anyStalled |= trace.stalled();
        trace.faults()
                .forEach(it -> faults.add(name + "at " + trace.row(it.seq()).position() + ", " + it.detail()));
    }

    @Override
    public Trace get(int index) {
        return traces.get(index).get();
    }

    @Override
    public int size() {
        return traces.size();
    }

    boolean anyStalled() {
        return anyStalled;
    }

    List<String> faults() {
        return faults;
    }
}
