package org.baton.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.baton.diagram.chart.Chart;
import org.baton.diagram.chart.Event;
import org.baton.diagram.chart.View;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.Picture;
import org.baton.diagram.shape.Shape;
import org.baton.diagram.shape.Typeface;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.engine.trace.StepRef;
import org.baton.engine.trace.Trace;
import org.baton.lang.Program;
import org.junit.jupiter.api.Test;

class DiagramTest {
    private final Trace handover = Samples.handover();

    private static double lifeline(Diagram diagram, int index) {
        return diagram.headers().get(index).bounds().centerX();
    }

    private static <T extends Shape> List<T> shapes(Diagram diagram, int row, Class<T> type) {
        return diagram.rows().get(row).shapes().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    @Test
    void anArrowGoesFromItsSendersLifelineToItsReceivers() {
        Diagram diagram = Diagram.of(Chart.of(Samples.run(Samples.of("1 sgw -> mme \"Echo Request\"")), View.FILE));

        assertEquals(
                lifeline(diagram, 2),
                shapes(diagram, 0, Shape.Line.class).get(0).points().get(0).x());
        assertEquals(
                lifeline(diagram, 1),
                shapes(diagram, 0, Shape.Polygon.class).get(0).bounds().x(),
                1);
        assertEquals("1 Echo Request S11", Samples.words(diagram.rows().get(0).shapes()));
    }

    @Test
    void aLostMessageStopsShortAndSaysSo() {
        Trace trace = Executor.run(handover.program(), Scenario.DEFAULT.losing(StepRef.parse("preparation/4"), true));
        Diagram diagram = Diagram.of(Chart.of(trace, View.FILE));
        int row = diagram.chart().events().stream()
                .map(it -> it.is(Event.Trait.LOST))
                .toList()
                .indexOf(true);

        assertTrue(Samples.words(diagram.rows().get(row).shapes()).endsWith("lost"));
        assertEquals(List.of(), shapes(diagram, row, Shape.Polygon.class));
        assertTrue(shapes(diagram, row, Shape.Line.class).get(0).bounds().right() < lifeline(diagram, 6) - 20);
    }

    @Test
    void anInferredStepDiffersWithoutColour() {
        Diagram diagram = Diagram.of(Chart.of(
                Samples.run(
                        Samples.of(
                                """
                1 mme -> sgw "Echo Request"
                2 sgw -> mme "Echo Response" { inferred "It is answered." }
                """)),
                View.FILE));

        assertEquals(0, shapes(diagram, 0, Shape.Line.class).get(0).pen().dash());
        assertTrue(shapes(diagram, 1, Shape.Line.class).get(0).pen().dash() > 0);
        assertEquals(
                Typeface.ITALIC,
                shapes(diagram, 1, Shape.Text.class).get(1).style().face());
        assertEquals(
                "GTPv2-C S11 inferred, not in the text",
                Samples.words(diagram.legend().shapes()));
    }

    @Test
    void packetsOfNoKnownPathSpanEveryLifeline() {
        Diagram diagram = Diagram.of(Chart.allBranches(Samples.of("1 data downlink \"Packets\""), View.FILE));
        Bounds box = shapes(diagram, 0, Shape.Box.class).get(0).area();

        assertTrue(box.x() < lifeline(diagram, 0) && box.right() > lifeline(diagram, 2));
    }

    @Test
    void inALongPictureTheNodesNamesAreNeverFar() {
        Diagram diagram = Diagram.inOnePiece(Chart.allBranches(handover.program(), View.FILE));
        List<Shape.Text> names = Samples.texts(diagram.picture().shapes()).stream()
                .filter(it -> it.text().equals("HSS"))
                .toList();

        for (Part<Event> row : diagram.rows()) {
            assertTrue(names.stream()
                    .anyMatch(name -> Math.abs(name.baseline() - row.bounds().y()) < 1500));
        }
    }

    @Test
    void lifelinesStayWhereTheyAreWhateverIsShown() {
        Diagram plain = Diagram.of(Chart.of(handover, View.SCREEN), 900);
        Diagram other =
                Diagram.of(Chart.of(handover, Samples.detailed(View.SCREEN).folding("execution", true)), 900);

        assertEquals(900, plain.width());
        assertEquals(
                plain.headers().stream().map(Part::bounds).toList(),
                other.headers().stream().map(Part::bounds).toList());
    }

    @Test
    void aRowThatIsFoldedAwayIsFoundAtItsFold() {
        Diagram diagram = Diagram.of(Chart.of(handover, View.SCREEN.folding("preparation", true)));

        Event shown = diagram.row(handover.at(StepRef.parse("preparation/5a")).seq())
                .orElseThrow()
                .subject();

        assertEquals("Steps 1 to 8a", shown.name());
    }

    @Test
    void eachPageHasTheHeadersAndEachStepIsWholeOnOne() {
        Diagram diagram = Diagram.of(Chart.of(handover, Samples.detailed(View.FILE)));
        List<Picture> pages = Pages.of(diagram, 1000);
        List<String> words =
                pages.stream().map(page -> Samples.words(page.shapes())).toList();

        assertTrue(pages.size() > 5);
        int page = 0;
        for (Part<Event> row : diagram.rows()) {
            page += words.get(page).contains(Samples.words(row.shapes())) ? 0 : 1;
            assertTrue(
                    words.get(page).contains(Samples.words(row.shapes())),
                    row.subject().name());
            assertTrue(words.get(page).contains("UE Source eNodeB Target eNodeB"));
            assertTrue(words.get(page).endsWith("Page " + (page + 1) + " of " + pages.size()));
            assertEquals(1000, pages.get(page).height());
        }
    }

    @Test
    void aStepHigherThanAPageGetsAHigherPage() {
        Program program =
                Samples.of("1 mme \"Before\"\n2 mme \"Long\" { \"" + "word ".repeat(3000) + "\" }\n3 mme \"After\"");
        List<Picture> pages = Pages.of(Diagram.of(Chart.of(Samples.run(program), Samples.detailed(View.FILE))), 500);

        assertEquals(
                List.of(false, true, false),
                pages.stream().map(page -> page.height() > 500).toList());
        pages.forEach(page -> Geometry.assertSound(page, "page"));
    }
}
