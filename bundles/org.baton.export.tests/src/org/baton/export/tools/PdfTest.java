package org.baton.export.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.baton.diagram.shape.Palette;
import org.baton.export.Export;
import org.baton.export.Format;
import org.baton.export.Samples;
import org.baton.export.picture.Paper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Poppler reads the files, since it shares no code with what wrote them. */
class PdfTest {
    @TempDir
    Path folder;

    private Path save(Export export, Paper paper) {
        return Samples.save(export.styled(Palette.LIGHT, 1, paper), Format.PDF, folder, "test");
    }

    @Test
    void itIsSearchableVectorWithItsFontsEmbedded() throws Exception {
        Path file = save(Samples.handover(), Paper.LONG);
        List<String> fonts = Tools.run("pdffonts", file).lines().skip(2).toList();

        assertTrue(Tools.textOfPdf(file).contains("Forward Relocation Complete Notification"));
        assertTrue(Tools.run("pdfinfo", file).matches("(?s).*Pages: +1\n.*"));
        assertEquals(0, Tools.run("pdfimages", "-list", file).lines().skip(2).count());
        assertEquals(3, fonts.size());
        fonts.forEach(font -> assertTrue(font.matches(".*LiberationSans.* yes yes yes .*"), font));
    }

    @Test
    void awkwardTextReadsBack() throws Exception {
        Samples.assertKeepsAwkwardText(Tools.textOfPdf(save(Samples.awkward(), Paper.LONG)));
    }

    @Test
    void whatTheFontLacksCanStillBeFound() throws Exception {
        Export export = Samples.run(Samples.load("procedure p\nnode a\n1 a \"切换 done\""));

        assertTrue(Tools.textOfPdf(save(export, Paper.LONG)).contains("切换"));
    }

    @Test
    void hebrewRunsFromRightToLeft() throws Exception {
        Export export = Samples.run(Samples.load("procedure p\nnode a\n1 a \"go אב (גד) 12 הו on\""));
        String words = Tools.run("pdftotext", "-bbox", save(export, Paper.LONG), "-");

        // With -bbox, Poppler gives each word as it stands on the page.
        assertTrue(words.matches("(?s).*>go<.*>וה<.*>12<.*>\\(דג\\)<.*>בא<.*>on<.*"), words);
    }

    @Test
    void itStatesAVersionThatHasReplacementText() throws Exception {
        assertTrue(Tools.run("pdfinfo", save(Samples.handover(), Paper.LONG)).matches("(?s).*PDF version: +1.6\n.*"));
    }

    @Test
    void itsIdentifierFollowsItsContent() {
        assertEquals(identifier(Samples.handover()), identifier(Samples.handover()));
        assertNotEquals(identifier(Samples.handover()), identifier(Samples.detailed(Samples.handover())));
    }

    private static String identifier(Export export) {
        String file = new String(Samples.bytes(export, Format.PDF), StandardCharsets.ISO_8859_1);
        return file.substring(file.lastIndexOf("/ID")).lines().findFirst().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"A4, (A4)", "LETTER, (letter)", "A4_LANDSCAPE, 841.89 x 595.28"})
    void eachPageHasTheHeadersAndNoStepIsLost(Paper paper, String size) throws Exception {
        Export export = Samples.handover();
        Path file = save(export, paper);
        String text = Tools.textOfPdf(file);

        assertTrue(Tools.run("pdfinfo", file).contains(size));
        assertTrue(text.split("\f").length > 1);
        for (String page : text.split("\f")) {
            assertTrue(Samples.squeezed(page).contains("UESourceeNodeBTargeteNodeB"), page);
        }
        String words = Samples.squeezed(text);
        export.chart()
                .events()
                .forEach(
                        step -> assertTrue(words.contains(Samples.squeezed(step.number() + step.name())), step.name()));
    }

    @Test
    void aVeryLongPageIsWholeAndWithinWhatReadersOpen() throws Exception {
        Path file = save(Samples.messages(2000), Paper.LONG);
        String height = Tools.run("pdfinfo", file).replaceAll("(?s).*Page size: +\\S+ x (\\S+).*", "$1");

        assertTrue(Double.parseDouble(height) <= 14_400, height);
        assertTrue(Tools.textOfPdf(file).contains("The very last"));
    }
}
