package org.baton.capture;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.baton.catalog.Catalog;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.Trace;
import org.baton.engine.verify.Progress;
import org.baton.lang.Program;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each named scenario of each procedure, as its own packet list. */
class CatalogueCapturesTest {
    static List<String> procedures() {
        return Catalog.shipped().ids();
    }

    private static Map<String, Trace> runs(String id) {
        Program program = Catalog.shipped().procedure(id);
        Map<String, Trace> runs = new LinkedHashMap<>();
        program.procedure()
                .getScenarios()
                .forEach(it -> runs.put(it.getName(), Executor.run(program, Scenario.of(it))));
        runs.values().removeIf(trace -> Packet.onTheWire(trace).isEmpty());
        return runs;
    }

    /** A run with no message that only mobility sends is looked for by name. */
    private static List<Attempt> check(Trace trace, List<Packet> packets) {
        return Packet.of(trace).stream().anyMatch(it -> it.signal().isMobility())
                ? Packet.check(packets)
                : new Checker(Packet.SIGNALS, List.of(trace.program()))
                        .attempts(Packet.capture(packets).messages(), Map.of(), Progress.NONE);
    }

    @ParameterizedTest
    @MethodSource("procedures")
    void conforms(String id) {
        List<String> faults = new ArrayList<>();
        runs(id).forEach((name, trace) -> {
            List<Packet> packets = Packet.of(trace);
            List<Attempt> attempts = check(trace, packets);
            boolean right = attempts.size() == 1
                    && attempts.get(0).verdict() == Verdict.CONFORMS
                    && attempts.get(0).messages().size() == packets.size()
                    && (attempts.get(0).program() == trace.program()
                            || attempts.get(0).fitsEqually().contains(id));
            if (!right) {
                faults.add(name + " " + Packet.summary(attempts)
                        + attempts.stream().map(Attempt::reason).toList());
            }
        });
        assertEquals(List.of(), faults);
    }

    @ParameterizedTest
    @MethodSource("procedures")
    void noMutationConformsUnlessItIsAnotherValidRun(String id) {
        Random random = new Random(id.hashCode());
        List<String> unnoticed = new ArrayList<>();
        runs(id).forEach((name, trace) -> {
            for (Mutation mutation : Mutation.values()) {
                List<Packet> packets = Packet.of(trace);
                String what = mutation.apply(packets, Packet.onTheWire(trace), random);
                List<Attempt> attempts = what.isEmpty() ? List.of() : check(trace, packets);
                boolean passes =
                        !attempts.isEmpty() && attempts.stream().allMatch(it -> it.verdict() == Verdict.CONFORMS);
                if (passes && !(attempts.size() == 1 && isValidRun(attempts.get(0), packets))) {
                    unnoticed.add(name + ": " + what + " " + Packet.summary(attempts)
                            + attempts.get(0).scenario().values()
                            + attempts.get(0).messages().size() + "/" + packets.size() + "\n");
                }
            }
        });
        assertEquals(List.of(), unnoticed);
    }

    /** Whether the packets are exactly the messages that the named scenario has between the nodes seen, in its order. */
    private static boolean isValidRun(Attempt attempt, List<Packet> packets) {
        Trace trace = Executor.run(attempt.program(), attempt.scenario());
        Map<String, String> nodes = attempt.nodes();
        List<List<String>> seen = packets.stream()
                .map(it -> List.of(
                        nodes.getOrDefault(it.from(), ""),
                        nodes.getOrDefault(it.to(), ""),
                        it.signal().name()))
                .distinct()
                .toList();
        Set<Set<String>> links =
                seen.stream().map(it -> Set.copyOf(it.subList(0, 2))).collect(Collectors.toSet());
        Function<Row, List<String>> spelt =
                row -> List.of(row.route().from(), row.route().to(), row.name());
        List<Row> due = Packet.onTheWire(trace).stream()
                .filter(row ->
                        links.contains(Set.of(row.route().from(), row.route().to())))
                .toList();
        List<Row> firsts = due.stream()
                .collect(Collectors.toMap(spelt, row -> row, (first, later) -> first, LinkedHashMap::new))
                .values()
                .stream()
                .toList();
        return Set.copyOf(seen).equals(due.stream().map(spelt).collect(Collectors.toSet()))
                && due.size() <= packets.size()
                && firsts.stream().allMatch(row -> firsts.stream()
                        .filter(earlier -> row.predecessors().contains(earlier.seq()))
                        .allMatch(earlier -> seen.indexOf(spelt.apply(earlier)) < seen.indexOf(spelt.apply(row))));
    }

    /** Each says what it did; nothing if the run gives it no chance. */
    private enum Mutation {
        DROP {
            @Override
            String apply(List<Packet> packets, List<Row> rows, Random random) {
                int index = random.nextInt(packets.size());
                return "dropped " + index + " " + packets.remove(index).signal();
            }
        },
        SWAP {
            @Override
            String apply(List<Packet> packets, List<Row> rows, Random random) {
                int[] dependent = IntStream.range(1, rows.size())
                        .filter(i -> rows.get(i)
                                .predecessors()
                                .contains(rows.get(i - 1).seq()))
                        .toArray();
                if (dependent.length == 0) {
                    return "";
                }
                int index = dependent[random.nextInt(dependent.length)];
                Collections.swap(packets, index - 1, index);
                return "delayed " + index + " " + packets.get(index).signal();
            }
        },
        MISDIRECT {
            @Override
            String apply(List<Packet> packets, List<Row> rows, Random random) {
                int index = random.nextInt(packets.size());
                Packet it = packets.get(index);
                List<String> others = packets.stream()
                        .map(Packet::to)
                        .filter(address -> !address.equals(it.to()) && !address.equals(it.from()))
                        .toList();
                packets.set(
                        index, it.sentTo(others.isEmpty() ? "203.0.113.9" : others.get(random.nextInt(others.size()))));
                return "misdirected " + index + " " + it.signal();
            }
        };

        abstract String apply(List<Packet> packets, List<Row> rows, Random random);
    }
}
