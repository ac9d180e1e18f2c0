package org.baton.export.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.baton.catalog.Catalog;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.engine.trace.StepRef;
import org.baton.export.Export;
import org.baton.export.Format;
import org.baton.export.Samples;
import org.baton.export.Xml;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Gives every shipped procedure to the real tools, and reads awkward text back from what they draw. */
class DiagramLanguagesTest {
    @TempDir
    Path folder;

    /** Of each procedure, its default run with every detail, and all its branches; and a run that loses a message. */
    private List<Path> catalogue(Format format) {
        List<Path> files = new ArrayList<>();
        for (String id : Catalog.shipped().ids()) {
            Export run = Samples.run(Catalog.shipped().procedure(id));
            files.add(Samples.save(Samples.detailed(run), format, folder, id));
            files.add(Samples.save(Samples.allBranches(run), format, folder, id + "-branches"));
        }
        Scenario lost = Scenario.DEFAULT.losing(StepRef.parse("execution/13"), false);
        files.add(Samples.save(Export.of(Executor.run(Samples.handover().program(), lost)), format, folder, "lost"));
        return files;
    }

    private Path awkward(Format format) {
        return Samples.save(Samples.allBranches(Samples.awkward()), format, folder, "awkward");
    }

    private static String plantUml(String option, Path input) throws Exception {
        return Tools.run(
                "java",
                "-Djava.awt.headless=true",
                "-jar",
                Tools.folder().resolve("plantuml-mit.jar"),
                "-charset",
                "UTF-8",
                option,
                input);
    }

    @Test
    void plantUml() throws Exception {
        catalogue(Format.PLANTUML);
        assertEquals("", plantUml("-checkonly", folder));

        plantUml("-tsvg", awkward(Format.PLANTUML));
        Samples.assertKeepsAwkwardText(Xml.text(Files.readAllBytes(folder.resolve("awkward.svg"))));

        Files.writeString(folder.resolve("broken.puml"), "@startuml\na -> b\nend\n@enduml\n");
        assertThrows(AssertionError.class, () -> plantUml("-checkonly", folder.resolve("broken.puml")));
    }

    @Test
    void mermaid() throws Exception {
        try (Browser browser = new Browser(folder)) {
            browser.open(Files.writeString(folder.resolve("empty.html"), "<!DOCTYPE html><meta charset=utf-8><body>"));
            browser.send(
                    "load",
                    Tools.folder()
                            .resolve("node_modules/mermaid/dist/mermaid.min.js")
                            .toString());
            String parse = "async text => (await mermaid.parse(text)).diagramType";
            for (Path file : catalogue(Format.MERMAID)) {
                assertEquals("sequence", browser.send("call", parse, Files.readString(file)), file.toString());
            }
            assertThrows(AssertionError.class, () -> browser.send("call", parse, "sequenceDiagram\nend"));

            browser.send(
                    "call",
                    "async text => void (document.body.innerHTML = (await mermaid.render('m', text)).svg)",
                    Files.readString(awkward(Format.MERMAID)));
            Samples.assertKeepsAwkwardText(browser.text("text"));
        }
    }

    @Test
    void mscgen() throws Exception {
        Path picture = folder.resolve("out.svg");
        for (Path file : catalogue(Format.MSCGEN)) {
            assertEquals("", Tools.run("mscgen", "-T", "svg", "-o", picture, file));
        }
        Tools.run("mscgen", "-T", "svg", "-o", picture, awkward(Format.MSCGEN));
        Samples.assertKeepsAwkwardText(Xml.text(Files.readAllBytes(picture)));
    }

    @Test
    void mscGenerator() throws Exception {
        for (Path file : catalogue(Format.MSC_GENERATOR)) {
            drawWithMscGenerator(file);
        }
        Samples.assertKeepsAwkwardText(Tools.textOfPdf(drawWithMscGenerator(awkward(Format.MSC_GENERATOR))));
    }

    private Path drawWithMscGenerator(Path file) throws Exception {
        Path picture = folder.resolve("out.pdf");
        String output = Tools.run("msc-gen", "-Pno", "-T", "pdf", "-o", picture, file);
        assertFalse(output.matches("(?is).*(error|warning).*"), output);
        return picture;
    }
}
