package org.baton.diagram;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.baton.catalog.Catalog;
import org.baton.diagram.chart.Chart;
import org.baton.diagram.chart.Show;
import org.baton.diagram.chart.View;
import org.baton.diagram.network.Network;
import org.baton.diagram.network.NetworkLayout;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.engine.trace.Trace;
import org.baton.lang.Program;
import org.baton.model.NamedScenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GeometryTest {
    static List<String> procedures() {
        return Catalog.shipped().ids();
    }

    @ParameterizedTest
    @MethodSource("procedures")
    void everyNamedScenarioIsSound(String id) {
        Program program = Catalog.shipped().procedure(id);
        assertFalse(program.procedure().getScenarios().isEmpty());
        for (NamedScenario scenario : program.procedure().getScenarios()) {
            Trace trace = Executor.run(program, Scenario.of(scenario));
            String name = id + " " + scenario.getName();
            Geometry.assertSound(Diagram.inOnePiece(Chart.of(trace, View.FILE)), name);
            NetworkLayout network = new Network(trace).layOut();
            trace.rows()
                    .forEach(row -> Geometry.assertLabelsApart(
                            network.picture(row.seq()), name + " network at " + row.position()));
            Geometry.assertSound(Diagram.inOnePiece(Chart.of(trace, Samples.detailed(View.FILE))), name + " in detail");
            Geometry.assertSound(
                    Diagram.of(Chart.of(trace, View.SCREEN.with(Show.SKIPPED, true)), 0), name + " at its narrowest");
        }
    }

    @ParameterizedTest
    @MethodSource("procedures")
    void allBranchesAreSoundOnOnePageAndOnSeveral(String id) {
        Program program = Catalog.shipped().procedure(id);
        Diagram diagram = Diagram.of(Chart.allBranches(program, Samples.detailed(View.FILE)));
        Geometry.assertSound(Diagram.inOnePiece(diagram.chart().withoutRepeats()), id);
        Pages.of(diagram, 1400).forEach(page -> Geometry.assertSound(page, id + " on pages"));
        Geometry.assertSound(
                Diagram.of(Chart.allBranches(program, View.SCREEN.with(Show.INLINED, false)), 0), id + " as written");
    }

    @Test
    void randomProceduresAreSoundAtAnyWidth() {
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            int nodes = 1 + random.nextInt(seed % 10 == 0 ? 40 : 6);
            StringBuilder text = new StringBuilder("option x = yes | no\ntimer t " + label(random) + " 5 ms\n");
            for (int i = 0; i < nodes; i++) {
                text.append("node n" + i + " " + label(random) + "\n");
            }
            Program program = Samples.load(text + "phase p {\n" + steps(random, nodes, 4) + "}\n");
            int width = random.nextInt(1500);
            Geometry.assertSound(
                    Diagram.of(Chart.allBranches(program, Samples.detailed(View.FILE)), width), "seed " + seed);
            Geometry.assertSound(
                    Diagram.of(
                            Chart.of(
                                    Samples.run(program),
                                    Samples.detailed(View.FILE).with(Show.SKIPPED, true)),
                            width),
                    "run of seed " + seed);
        }
    }

    @Test
    void theDeepestNestingLeavesRoomForItsSteps() {
        Program program = Samples.of(
                "option x = yes | no\n" + "if x {\n".repeat(60) + "1 enb -> sgw \"Deep inside\"\n" + "}\n".repeat(60));
        Geometry.assertSound(Diagram.of(Chart.allBranches(program, View.FILE), 0), "nested");
    }

    private static String steps(Random random, int nodes, int depth) {
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(5); i >= 0; i--) {
            String node = "n" + random.nextInt(nodes);
            String onward = " -> n" + random.nextInt(nodes);
            text.append(
                            switch (random.nextInt(depth > 0 ? 7 : 5)) {
                                case 0 -> node + " " + label(random);
                                case 1 -> node + " starts t";
                                case 2 -> "data " + node + onward + " " + label(random);
                                case 3 ->
                                    node + onward + " -> n" + random.nextInt(nodes) + " " + label(random) + " when x";
                                case 4 ->
                                    node + onward + " " + label(random) + " {\n" + label(random) + "\nnote "
                                            + label(random) + "\n<Cause> = " + label(random) + "\n}";
                                case 5 ->
                                    "if x {\n" + steps(random, nodes, depth - 1) + "} else {\n"
                                            + steps(random, nodes, depth - 1) + "}";
                                default ->
                                    "parallel {\n" + steps(random, nodes, depth - 1) + "} and {\n"
                                            + steps(random, nodes, depth - 1) + "}";
                            })
                    .append('\n');
        }
        return text.toString();
    }

    private static String label(Random random) {
        List<String> words = List.of("i", "Request", "K′ASME", "S-GW", "é→", "切换", "W".repeat(70), "a/b/c", "\\n");
        return random.ints(1 + random.nextInt(random.nextInt(8) == 0 ? 40 : 4), 0, words.size())
                .mapToObj(words::get)
                .collect(Collectors.joining(" ", "\"x ", "\""));
    }
}
