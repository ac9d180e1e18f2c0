package org.baton.capture;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.baton.capture.wire.Signal;
import org.baton.capture.wire.Signals;
import org.baton.capture.wire.Wire;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.engine.trace.Choices;
import org.baton.lang.OptionInfo;
import org.baton.lang.Program;
import org.baton.model.Invocation;
import org.baton.model.Message;
import org.baton.model.Routine;
import org.eclipse.jdt.annotation.Nullable;

/** The flows of one procedure. There are too many to list, so each is played when a search first asks for it. */
final class Repertoire {
    /** A flow, and what has been worked out about it. */
    static final class Entry {
        final Flow flow;
        final int changes;
        private @Nullable List<Neighbour> neighbours;

        private final Map<Set<Wire>, Integer> shapes = new HashMap<>();

        Entry(Flow flow) {
            this.flow = flow;
            changes = flow.scenario().values().size() + (flow.scenario().cancelAfter() == null ? 0 : 1);
        }
    }

    /** @param option the one that differs; empty for another moment of cancel */
    record Neighbour(String option, Entry entry) {}

    private final Program program;
    private final Signals signals;
    private final BitSet named = new BitSet();
    private final Map<Scenario, Optional<Entry>> played = new HashMap<>();
    private final Map<List<Object>, Integer> shapes = new HashMap<>();
    private final List<Entry> seeds = new ArrayList<>();

    Repertoire(Program program, Signals signals) {
        this.program = program;
        this.signals = signals;
        findNames(program.procedure(), new HashSet<>());
    }

    private void findNames(Routine routine, Set<Routine> visited) {
        if (!visited.add(routine)) {
            return;
        }
        routine.eAllContents().forEachRemaining(part -> {
            if (part instanceof Message message) {
                for (Wire wire : Wire.values()) {
                    signals.of(wire.protocol(), message.getName()).ifPresent(it -> named.set(it.index()));
                }
            } else if (part instanceof Invocation call && program.routines().containsKey(call.getRoutine())) {
                findNames(program.routines().get(call.getRoutine()), visited);
            }
        });
    }

    Program program() {
        return program;
    }

    /** False only if no scenario sends it. */
    boolean maySend(Signal signal) {
        return named.get(signal.index());
    }

    /** Where a search starts: the default, each outcome and each named scenario. */
    List<Entry> seeds() {
        if (seeds.isEmpty()) {
            Set<Entry> found = new LinkedHashSet<>();
            entry(Scenario.DEFAULT).ifPresent(found::add);
            program.offeredOptions().stream()
                    .filter(option -> option.name().equals(Choices.OUTCOME))
                    .flatMap(option -> option.values().stream())
                    .forEach(outcome -> entry(Scenario.DEFAULT.with(Choices.OUTCOME, outcome))
                            .ifPresent(found::add));
            // A capture may hold a message that never arrived, so a loss does not tell flows apart.
            program.procedure().getScenarios().stream().map(Scenario::of).forEach(it -> entry(
                            new Scenario(it.values(), it.cancelAfter(), null))
                    .ifPresent(found::add));
            seeds.addAll(found);
        }
        return seeds;
    }

    /** A number that is equal for the flows that look alike in these protocols. */
    int shape(Entry entry, Set<Wire> wires) {
        return entry.shapes.computeIfAbsent(
                wires, it -> shapes.computeIfAbsent(entry.flow.shape(wires), shape -> shapes.size()));
    }

    /** The scenarios that are one option, or the moment of a cancel, away. */
    List<Neighbour> neighbours(Entry entry) {
        List<Neighbour> known = entry.neighbours;
        if (known != null) {
            return known;
        }
        List<Neighbour> found = new ArrayList<>();
        Scenario scenario = entry.flow.scenario();
        Choices choices = entry.flow.choices();
        Scenario uncancelled = new Scenario(scenario.values(), null, null);
        for (OptionInfo option : program.offeredOptions()) {
            for (String value : option.values()) {
                if (!choices.ignored().contains(option.name()) && !value.equals(choices.value(option.name()))) {
                    entry(scenario.with(option.name(), value))
                            .or(() -> entry(uncancelled.with(option.name(), value)))
                            .ifPresent(it -> found.add(new Neighbour(option.name(), it)));
                }
            }
        }
        if (choices.value(Choices.OUTCOME).equals(Choices.CANCEL)) {
            Scenario plain = uncancelled.with(
                    Choices.OUTCOME, program.options().get(Choices.OUTCOME).defaultValue());
            Executor.tryRun(program, plain).ifPresent(trace -> trace.cancelPoints()
                    .forEach(seq -> entry(uncancelled.cancelledAfter(trace.refOf(seq)))
                            .ifPresent(it -> found.add(new Neighbour("", it)))));
        }
        entry.neighbours = found;
        return found;
    }

    private Optional<Entry> entry(Scenario asked) {
        Map<String, String> values = new LinkedHashMap<>();
        for (OptionInfo option : program.offeredOptions()) {
            String value = asked.values().getOrDefault(option.name(), option.defaultValue());
            if (!value.equals(option.defaultValue())) {
                values.put(option.name(), value);
            }
        }
        return played.computeIfAbsent(
                new Scenario(values, asked.cancelAfter(), null), scenario -> Executor.tryRun(program, scenario)
                        .map(trace -> Flow.of(scenario, trace, signals))
                        .map(Entry::new));
    }
}
