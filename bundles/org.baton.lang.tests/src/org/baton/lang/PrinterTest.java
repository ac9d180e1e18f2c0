package org.baton.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.baton.lang.syntax.UnitReader;
import org.baton.model.Element;
import org.baton.model.Message;
import org.baton.model.Procedure;
import org.baton.model.Step;
import org.baton.model.Unit;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrinterTest {
    private static final String SHIPPED = "org.baton.lang.Samples#shippedNames";

    @ParameterizedTest
    @MethodSource(SHIPPED)
    void printThenParseGivesTheSameModel(String name) {
        Unit unit = UnitReader.readAll(name, Samples.shipped(name));
        String printed = Printer.print(unit);
        assertTrue(EcoreUtil.equals(unit, UnitReader.readAll(name, printed)));
        assertEquals(printed, Printer.format(name, printed));
    }

    @ParameterizedTest
    @MethodSource(SHIPPED)
    void soDoesAModelThatNeverWasText(String name) {
        Unit copy = EcoreUtil.copy(UnitReader.readAll(name, Samples.shipped(name)));
        assertTrue(EcoreUtil.equals(copy, UnitReader.readAll(name, Printer.print(copy))));
    }

    @ParameterizedTest
    @MethodSource(SHIPPED)
    void formattingKeepsEveryComment(String name) {
        String text = Samples.shipped(name);
        String formatted = Printer.format(name, text);
        assertEquals(
                List.of(),
                text.lines()
                        .map(String::strip)
                        .filter(it -> it.startsWith("#") && !formatted.contains(it))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource(SHIPPED)
    void thePrintOfAnElementCanTakeItsPlace(String name) {
        String text = Samples.shipped(name);
        Unit unit = UnitReader.readAll(name, text);
        List<Element> elements = new ArrayList<>();
        unit.eAllContents().forEachRemaining(it -> {
            if (it instanceof Element element) {
                elements.add(element);
            }
        });
        Collections.shuffle(elements, new Random(1));
        Unit plain = UnitReader.read(name, text);
        for (Element element : elements.subList(0, Math.min(20, elements.size()))) {
            Location place = Location.of(element);
            String edited = text.substring(0, place.offset()) + Printer.print(element, 4) + text.substring(place.end());
            assertTrue(EcoreUtil.equals(plain, UnitReader.read(name, edited)), place.toString());
        }
    }

    @Test
    void formatsLinesAndLeavesCommentsWhereTheyStood() {
        assertEquals(
                """
                baton 1
                procedure p "P"

                # The nodes.
                node mme:     MME  # here
                node gateway: S-GW

                phase one {
                  1 mme -> gateway "Echo Request" {
                    "Asks."
                    # Counts restarts.
                    <Recovery> = 1 -> new peer
                    # No more.
                  }
                }

                # The end.
                """,
                Printer.format(
                        "p",
                        """
                baton 1
                procedure   p "P"


                # The nodes.
                node mme:MME # here
                    node gateway : S-GW

                phase one { 1 mme->gateway "Echo Request" { "Asks."
                # Counts restarts.
                <Recovery>=1->new peer
                # No more.
                } }
                # The end."""));
    }

    @Test
    void indentsTheFurtherLinesOfAnElement() {
        Step step = Samples.procedure("1 mme \"Decides\" { \"Why.\"; a = 1 }")
                .getSteps()
                .get(0);
        assertEquals("1 mme \"Decides\" {\n      \"Why.\"\n      a = 1\n    }", Printer.print(step, 4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a \"b\" \\n \\", "two\nlines", "  spaces  ", "# <b> ; }", "移動 😀", ""})
    void keepsAnyTextAsItIs(String text) {
        Procedure procedure = Samples.procedure("mme -> sgw \"M\" { <I> }");
        Message message = (Message) procedure.getSteps().get(0);
        message.setName(text);
        message.setExplanation(text.repeat(30));
        message.getIes().get(0).setName("x" + text);
        assertTrue(EcoreUtil.equals(procedure, UnitReader.read("p", Printer.print(procedure))));
    }
}
