package org.baton.diagram.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baton.catalog.Catalog;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.Ink;
import org.baton.diagram.shape.Picture;
import org.baton.diagram.shape.Point;
import org.baton.diagram.shape.Shape;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.engine.plane.PacketPath;
import org.baton.engine.plane.PlaneEntry;
import org.baton.engine.plane.UserPlane;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.Snapshot;
import org.baton.engine.trace.StepRef;
import org.baton.engine.trace.Trace;
import org.baton.lang.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkTest {
    private static final Program S1 = Catalog.shipped().procedure("s1-handover");
    private final Trace trace = Executor.run(S1, Scenario.DEFAULT);
    private final NetworkLayout layout = new Network(trace).layOut();

    private Row row(String step) {
        return trace.at(StepRef.parse(step));
    }

    private static Traffic traffic(Row row) {
        return new Traffic(S1.vocabulary(), row.snapshot(), new UserPlane(row.snapshot()), "5");
    }

    private static Stream<Shape.Text> texts(Picture picture) {
        return picture.shapes().stream().filter(Shape.Text.class::isInstance).map(Shape.Text.class::cast);
    }

    private List<String> words(String step, String bearer) {
        return texts(layout.picture(row(step).seq(), bearer))
                .map(Shape.Text::text)
                .toList();
    }

    @Test
    void duringIndirectForwardingPacketsPassBothGatewaysAndWaitAtTheTarget() {
        Traffic traffic = traffic(row("execution/11b"));
        assertEquals(
                List.of(
                        new Traffic.Hop(Flow.DOWNLINK, "pgw", "source-sgw"),
                        new Traffic.Hop(Flow.DOWNLINK, "source-sgw", "source-enb"),
                        new Traffic.Hop(Flow.FORWARDING, "source-enb", "source-sgw"),
                        new Traffic.Hop(Flow.FORWARDING, "source-sgw", "target-sgw"),
                        new Traffic.Hop(Flow.FORWARDING, "target-sgw", "target-enb")),
                List.copyOf(traffic.hops()));
        assertTrue(traffic.halts().contains(new Traffic.Halt(Flow.DOWNLINK, "target-enb", PacketPath.End.BUFFERED)));
        assertTrue(words("execution/11b", "5").contains("DL buffered"));
    }

    @Test
    void aForwardingTunnelIsOneBeforeAnyPacketTakesIt() {
        Set<Traffic.Tunnel> tunnels = traffic(row("preparation/6a")).tunnels().get(Link.of("target-sgw", "target-enb"));
        assertEquals(
                Set.of(Flow.UPLINK, Flow.FORWARDING),
                tunnels.stream().map(Traffic.Tunnel::flow).collect(Collectors.toSet()));
    }

    @Test
    void eachBearerShowsItsOwnTeids() {
        for (PlaneEntry entry : new UserPlane(trace.row(0).snapshot()).entries()) {
            if (entry.in().isEndpoint()) {
                String label = (entry.uplink() ? "UL " : "DL ") + entry.in().id();
                assertEquals(entry.bearer().equals("5"), words("start", "5").contains(label), label);
                assertEquals(entry.bearer().equals("6"), words("start", "6").contains(label), label);
            }
        }
    }

    @Test
    void aNodeIsFilledWhileItHoldsAContext() {
        Function<String, Ink> fill = step -> layout.picture(row(step).seq()).shapes().stream()
                .filter(it -> it instanceof Shape.Box box
                        && box.area().equals(layout.boxes().get("target-sgw")))
                .map(it -> ((Shape.Box) it).fill())
                .findFirst()
                .orElseThrow();
        assertEquals(
                List.of(Ink.PAPER, Ink.NODE_FILL), List.of(fill.apply("preparation/3"), fill.apply("preparation/4")));
    }

    @Test
    void theMessageAndTheInterfacesAreNamed() {
        assertTrue(words("preparation/4a", "5")
                .containsAll(List.of("preparation/4a  Create Session Response", "4a", "S11", "S10", "S1-U")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"s1-handover", "eutran-to-utran", "geran-to-eutran"})
    void aTunnelBetweenServingGatewaysIsNamedByItsProtocol(String id) {
        Scenario indirect = Scenario.DEFAULT.with("sgw-change", "yes").with("forwarding", "indirect");
        Network network = new Network(Executor.run(Catalog.shipped().procedure(id), indirect));
        assertEquals("GTP-U", network.name(Link.of("source-sgw", "target-sgw")));
    }

    @Test
    void nodesKeepTheirPlacesWhenOthersMerge() {
        Trace merged =
                Executor.run(S1, Scenario.DEFAULT.with("mme-change", "no").with("sgw-change", "no"));
        new Network(merged)
                .layOut()
                .boxes()
                .forEach((id, box) -> assertEquals(layout.boxes().get(id), box, id));
        assertTrue(layout.boxes().get("source-enb").bottom()
                < layout.boxes().get("target-enb").y());
    }

    @Test
    void aLinkLeadsToItsNextMessage() {
        Bounds source = layout.boxes().get("source-mme");
        Point between = new Point(source.centerX(), source.bottom() + 20);
        assertEquals(
                row("preparation/7"),
                layout.messageAt(between, row("preparation/3").seq()).orElseThrow());
        assertEquals(
                row("preparation/3"),
                layout.messageAt(between, trace.last().seq()).orElseThrow());
        assertEquals(Optional.empty(), layout.messageAt(new Point(1, 1), 0));
    }

    @Test
    void aLinkWithPacketsNamesItsUserPlaneAndAnIdleNodeIsLinked() {
        Network idle = new Network(Executor.run(Catalog.shipped().procedure("eutran-to-hrpd-idle"), Scenario.DEFAULT));
        List<String> names = idle.links().stream().map(idle::name).toList();
        assertTrue(names.containsAll(List.of("A11, A10", "S1-MME")), names.toString());
    }

    @Test
    void aDownlinkTunnelStaysOneWhenForwardedPacketsShareItsEnd() {
        Program update = Catalog.shipped().procedure("routeing-area-update");
        Snapshot switched = Executor.run(update, Scenario.DEFAULT)
                .at(StepRef.parse("context-transfer/9"))
                .snapshot();
        Traffic traffic = new Traffic(update.vocabulary(), switched, new UserPlane(switched), "5");
        Traffic.Hop first = traffic.hops().iterator().next();
        assertEquals(
                Set.of(Flow.DOWNLINK),
                traffic.tunnels().get(Link.of(first.from(), first.to())).stream()
                        .map(Traffic.Tunnel::flow)
                        .collect(Collectors.toSet()));
    }

    static Stream<String> procedures() {
        return Catalog.shipped().ids().stream();
    }

    @ParameterizedTest
    @MethodSource("procedures")
    void nothingCoversANodeOrLeavesThePage(String id) {
        Trace run = Executor.run(Catalog.shipped().procedure(id), Scenario.DEFAULT);
        Network network = new Network(run);
        for (NetworkLayout laid : List.of(network.layOut(), network.layOut(400, 600), network.layOut(438, 482))) {
            for (Link link : network.links()) {
                laid.boxes().forEach((node, box) -> {
                    boolean end = node.equals(link.first()) || node.equals(link.second());
                    assertEquals(end, laid.wire(link.first(), link.second(), 0).crosses(box), link + " and " + node);
                    assertFalse(laid.label(link).intersects(box), "the label of " + link + " covers " + node);
                });
            }
            Bounds page = new Bounds(0, 0, laid.width(), laid.height());
            run.rows().forEach(row -> texts(laid.picture(row.seq()))
                    .forEach(text -> assertTrue(page.contains(text.bounds()), text.text())));
        }
    }

    @Test
    void aSketchOfManyNodesHasAPlaceForEach() {
        String nodes =
                IntStream.range(0, 100).mapToObj(i -> "node n" + i + "\n").collect(Collectors.joining());
        String steps = IntStream.range(0, 100)
                .mapToObj(i -> "n" + i + " -> n" + i * 7 % 100 + " \"M\"\n")
                .collect(Collectors.joining());
        Program sketch = Catalog.shipped().loader().load("p.baton", "baton 1\nprocedure p \"P\"\n" + nodes + steps);
        NetworkLayout laid = new Network(Executor.run(sketch, Scenario.DEFAULT)).layOut();
        for (Bounds box : laid.boxes().values()) {
            assertEquals(
                    1, laid.boxes().values().stream().filter(box::intersects).count());
        }
        assertTrue(texts(laid.picture(1)).anyMatch(text -> text.text().equals("n99")));
    }
}
