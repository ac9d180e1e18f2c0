package org.baton.export.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.baton.catalog.Catalog;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.StepRef;
import org.baton.export.Export;
import org.baton.export.Format;
import org.baton.export.Samples;
import org.baton.lang.Program;
import org.baton.model.NamedScenario;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HtmlTest {
    @TempDir
    static Path folder;

    private static Browser browser;
    private Path file;

    @BeforeAll
    static void start() throws IOException {
        browser = new Browser(folder);
    }

    @AfterAll
    static void stop() throws Exception {
        if (browser != null) {
            browser.close();
        }
    }

    private void open(Export export, Format format) throws IOException {
        file = Samples.save(export, format, folder, "page");
        browser.open(file);
    }

    @AfterEach
    void itFetchedNothingAndNothingFailed() throws IOException {
        assertEquals(file.toUri().toString(), browser.send("events"));
    }

    private static void assertShows(String selector, String part) throws IOException {
        String text = browser.text(selector);
        assertTrue(text.contains(part), text);
    }

    @Test
    void keysStepThroughTheRun() throws IOException {
        Export export = Samples.handover();
        open(export, Format.HTML);
        assertShows("#paths", "Downlink PDN GW → Source Serving GW → Source eNodeB → UE");

        for (Row row : export.run().get().rows().stream().skip(1).toList()) {
            browser.send("press", "ArrowRight");
            assertEquals(row.position().step() + " " + row.name(), browser.text("#step h2"));
            assertShows("#step", row.commentary().explanation());
        }
        assertShows("#paths", "Downlink PDN GW → Target Serving GW → Target eNodeB → UE");
        browser.send("press", "Home");
        browser.send("press", "ArrowLeft");
        assertEquals("Start", browser.text("#step h2"));
    }

    @Test
    void aClickShowsAStepsIesAndWhatItChanged() throws IOException {
        Export export = Samples.handover();
        open(export, Format.HTML);

        browser.send(
                "click",
                "g[data-seq='"
                        + export.run().get().at(StepRef.parse("preparation/4")).seq() + "']");

        assertShows("g.current", "4 Create Session Request");
        assertShows("#ies", "= 001010123456789");
        assertShows("#contexts > details[open] > summary", "Target Serving GW");
        assertShows("#contexts summary.created", "bearers");
        browser.send("click", "#next");
        assertEquals("4a Create Session Response", browser.text("#step h2"));
    }

    @Test
    void aNamedScenarioCanBeChosen() throws IOException {
        open(Samples.handover(), Format.HTML);

        browser.send("choose", "#scenario", "The target rejects");
        browser.send("click", "#last");

        assertShows("#step h2", "Handover Preparation Failure");
        assertShows("#paths", "Source eNodeB → UE");
    }

    @Test
    void everyScenarioOfTheCataloguePlaysToItsEnd() throws IOException {
        for (String id : Catalog.shipped().ids()) {
            Program program = Catalog.shipped().procedure(id);
            open(Samples.run(program), Format.HTML);
            for (NamedScenario scenario : program.procedure().getScenarios()) {
                browser.send("choose", "#scenario", scenario.getTitle());
                browser.send("press", "End");
                assertShows(
                        "#step h2",
                        Executor.run(program, Scenario.of(scenario)).last().name());
            }
            itFetchedNothingAndNothingFailed();
        }
    }

    @Test
    void awkwardTextStaysText() throws IOException {
        open(Samples.awkward(), Format.HTML);

        Samples.assertKeepsAwkwardText(browser.text("h1, svg text"));
        for (String label : Samples.AWKWARD) {
            browser.send("press", "ArrowRight");
            assertEquals("1 " + label + "\n" + label, browser.text("#step h2, #step p"));
            browser.send("press", "ArrowRight");
        }
    }

    @Test
    void noLetterOfAnSvgIsClippedEvenInAWiderFont() throws IOException {
        open(Samples.detailed(Samples.handover()), Format.SVG);

        assertEquals(
                "",
                browser.send(
                        "call",
                        """
                () => [...document.querySelectorAll("text")].filter(text => {
                  text.setAttribute("font-family", "monospace");
                  const { x, width } = text.getBBox();
                  return width > text.textLength.baseVal.value + 3 || x + width > text.ownerSVGElement.width.baseVal.value;
                }).map(text => text.textContent).join()"""));
    }

    @Test
    void anSvgKeepsARowOfSpaces() throws IOException {
        open(Samples.run(Samples.load("procedure p\nnode a\n1 a \"x     y\"")), Format.SVG);
        String drawn = "() => [...document.querySelectorAll('text')]"
                + ".find(it => it.textContent.endsWith(' y')).getNumberOfChars()";

        assertEquals("1 x     y".length(), Integer.parseInt(browser.send("call", drawn)));
    }

    @Test
    void itHasNoCharacterThatHtmlForbidsAndSkipsNoHeadingLevel() throws IOException {
        int[] forbidden = {0x01, 0x7f, 0x9f, 0xfdd0, 0xffff, 0x1fffe};
        String name = "x" + new String(forbidden, 0, forbidden.length) + "切";
        open(Samples.run(Samples.load("procedure p\nnode a\n1 a \"" + name + "\"")), Format.HTML);
        String page = Files.readString(file);
        browser.send("press", "End");

        for (int character : forbidden) {
            assertEquals(-1, page.indexOf(character), Integer.toHexString(character));
        }
        assertShows("#step h2", name);
        assertEquals("", browser.text("h3"));
    }
}
