package org.baton.export;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.baton.catalog.Catalog;
import org.baton.diagram.chart.View;
import org.baton.diagram.shape.Palette;
import org.baton.export.picture.Paper;
import org.baton.lang.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExporterTest {
    @ParameterizedTest
    @EnumSource(Format.class)
    void theSameInputGivesTheSameBytesInAnyLocale(Format format) {
        Supplier<byte[]> export = () -> Samples.bytes(
                Samples.run(Catalog.shipped()
                                .loader()
                                .load("copy.baton", Catalog.shipped().source("s1-handover")))
                        .styled(Palette.LIGHT, 0.5, Paper.A4),
                format);
        byte[] first = export.get();
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
        try {
            assertArrayEquals(first, export.get());
        } finally {
            Locale.setDefault(usual);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"PLANTUML", "MERMAID", "MSCGEN", "MSC_GENERATOR"})
    void numberingDoesNotRunOnAcrossAlternatives(Format format) {
        String source = Samples.text(
                Samples.allBranches(
                        Samples.run(
                                Samples.load(
                                        """
                procedure p
                option accepted = yes | no
                node a; node b
                5 a -> b "Ask"
                if accepted { 5a b -> a "Accept" } else { 5a b -> a "Refuse" }
                6 a -> b "Done"
                """))),
                format);

        assertTrue(
                source.matches(
                        "(?s).*5\\. Ask.*(alt.*accepted|accepted.*alt).*5a\\. Accept.*else.*5a\\. Refuse.*6\\. Done.*"),
                source);
        assertFalse(source.contains("autonumber"));
    }

    @ParameterizedTest
    @EnumSource(names = {"PLANTUML", "MERMAID", "MSCGEN", "MSC_GENERATOR"})
    void aLongNameStaysInOnePieceOfTheSource(Format format) {
        assertTrue(Samples.text(Samples.handover(), format)
                .contains("6a. Create Indirect Data Forwarding Tunnel Response"));
    }

    @Test
    void theCsvSuitsExcelAndHoldsNoFormula() throws IOException {
        String csv = Samples.text(Samples.awkward(), Format.CSV);
        List<CSVRecord> rows = CSVParser.parse(
                        csv.substring(1), CSVFormat.EXCEL.builder().setHeader().get())
                .getRecords();
        List<String> names = rows.stream().map(row -> row.get("name")).toList();

        assertTrue(csv.startsWith("\ufeffscenario,seq,time_ms,"));
        Samples.AWKWARD.forEach(label -> assertTrue(names.contains(label) || names.contains("'" + label), label));
        assertTrue(rows.stream().flatMap(CSVRecord::stream).noneMatch(cell -> cell.matches("(?s)\\s*[=+@-].*")));
    }

    @Test
    void aTableStopsAtTheChosenStep() {
        Export export = Samples.messages(9);

        String json = Samples.text(export.showing(Export.Subject.RUN, View.FILE.until(3)), Format.JSON);

        assertEquals(3, json.split("\"Ping\"").length - 1);
    }

    @Test
    void saysWhatAFileCannotShow() throws IOException {
        List<String> warnings = new ArrayList<>();

        Exporter.write(Samples.awkward(), Format.PDF, OutputStream.nullOutputStream(), warnings::add);
        Exporter.write(
                Samples.run(Samples.load("procedure p\nnode a\na \"切换\"")),
                Format.PDF,
                OutputStream.nullOutputStream(),
                warnings::add);
        Exporter.write(Samples.messages(3000), Format.MERMAID, OutputStream.nullOutputStream(), warnings::add);

        assertEquals(2, warnings.size(), warnings.toString());
        assertTrue(warnings.get(0).contains("切 换") && warnings.get(1).contains("maxTextSize"), warnings.toString());
    }

    @Test
    void neverWritesOverItsInput(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("p.baton"), "baton 1\nprocedure p\nnode a\na \"Acts\"\n");
        Export export = Samples.run(Catalog.shipped().loader().load(file));

        assertThrows(BadInputException.class, () -> Exporter.save(export, Format.SVG, file, it -> {}));
        assertTrue(Files.readString(file).startsWith("baton 1"));
    }

    @Test
    void aPreviewHasThePagesOrTheStartOfTheText() {
        Export export = Samples.messages(4000).styled(Palette.LIGHT, 3, Paper.A4);
        Preview source = Preview.of(export, Format.PLANTUML);

        assertTrue(source.text().startsWith("@startuml") && source.summary().endsWith("of which this is the start"));
        assertTrue(Preview.of(export, Format.PDF).pages().size() > 100);
        assertThrows(BadInputException.class, () -> Preview.of(export, Format.PNG));
    }

    @Test
    void aFileNameFollowsItsFormat() {
        assertEquals("a.b.pdf", Format.PDF.nameFor("a.b.SVG"));
        assertEquals("rel.17.pdf", Format.PDF.nameFor("rel.17"));
    }
}
