package org.baton.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class SvgTest {
    @Test
    void usesOnlyWhatWordAndPowerPointShow() throws Exception {
        Export run = Samples.detailed(Samples.handover());
        for (Export export : List.of(run, Samples.allBranches(run), run.showing(Export.Subject.NETWORK, run.view()))) {
            for (Element element : Xml.elements(Samples.bytes(export, Format.SVG), "*")) {
                String name = element.getTagName();
                assertTrue(name.matches("svg|title|g|rect|polyline|polygon|text|tspan"), name);
                Stream.of("style", "class", "dominant-baseline", "marker-end")
                        .forEach(it -> assertFalse(element.hasAttribute(it), it));
                assertTrue(name.matches("svg|title|g")
                        || element.getAttribute("fill").matches("none|#[0-9a-f]{6}"));
                assertTrue(element.getAttribute("stroke").matches("|#[0-9a-f]{6}"));
                assertEquals(
                        name.equals("text"), element.getAttribute("font-family").startsWith("Arial"));
            }
        }
    }

    @Test
    void theStepsReadBackInOrder() throws Exception {
        String text = Xml.text(Samples.bytes(Samples.handover(), Format.SVG));

        assertTrue(
                text.contains(
                        "4 Create Session Request S11\n4a Create Session Response S11\n5 Handover Request S1-MME\n"),
                text);
    }

    @Test
    void awkwardTextStaysText() throws Exception {
        Samples.assertKeepsAwkwardText(Xml.text(Samples.bytes(Samples.awkward(), Format.SVG)));
    }

    @Test
    void aControlCharacterDoesNotBreakTheFile() throws Exception {
        Export export = Samples.run(Samples.load("procedure p\nnode a\n1 a \"x\u0001y\ufffe切换😀\""));

        assertTrue(Xml.text(Samples.bytes(export, Format.SVG)).contains("1 x y 切换😀"));
    }

    @Test
    void bringsItsOwnPaperSoThatADarkPageCannotHideTheText() throws Exception {
        byte[] svg = Samples.bytes(Samples.handover(), Format.SVG);
        Element root = Xml.elements(svg, "svg").get(0);
        Element paper = Xml.elements(svg, "rect").get(0);

        assertEquals(
                List.of("#ffffff", root.getAttribute("width"), root.getAttribute("height")),
                Stream.of("fill", "width", "height").map(paper::getAttribute).toList());
    }

    @Test
    void aLongRunIsWhole() throws Exception {
        byte[] svg = Samples.bytes(Samples.messages(4000), Format.SVG);
        Element last = Xml.elements(svg, "text").stream()
                .filter(it -> it.getTextContent().equals("4000 The very last"))
                .findFirst()
                .orElseThrow();

        assertTrue(Double.parseDouble(last.getAttribute("y"))
                < Double.parseDouble(Xml.elements(svg, "svg").get(0).getAttribute("height")));
    }
}
