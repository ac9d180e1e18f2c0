package org.baton.diagram.shape;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.io.ByteArrayInputStream;
import java.util.List;
import org.baton.diagram.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TextBlockTest {
    private static final TextStyle STYLE = new TextStyle(Typeface.REGULAR, 12, Ink.TEXT);

    private static List<String> lines(String text, double width) {
        return Samples.texts(new TextBlock(width).add(text, STYLE).at(0, 0)).stream()
                .map(Shape.Text::text)
                .toList();
    }

    @Test
    void breaksAtASpaceElseAfterAHyphenElseAnywhere() {
        assertEquals(List.of("Create", "Session"), lines("Create Session", STYLE.width("Create Sess")));
        assertEquals(List.of("target-", "mme"), lines("target-mme", STYLE.width("target-mm")));
        assertEquals(List.of("000", "00"), lines("00000", STYLE.width("000") + 1));
        assertEquals(List.of("one", "two"), lines("one\ntwo", 500));
    }

    @Test
    void noCharacterIsLostOrSplitAtAnyWidth() {
        String text = "K′ASME → é 切换 😀😀 a-b/c WWWWWWWWWWWW";
        for (int width = 1; width < 300; width++) {
            List<String> lines = lines(text, width);
            assertEquals(text.replace(" ", ""), String.join("", lines).replace(" ", ""));
            for (String line : lines) {
                assertEquals(line, TextBlock.printable(line));
                assertTrue(
                        STYLE.width(line) <= width + 1e-9 || line.codePoints().count() == 1, line);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Typeface.class)
    void widthsAreThoseThatJavaMeasures(Typeface face) throws Exception {
        String text = "Forward Relocation Request 0x0000a101 é ß Ω Ж → ′ †";
        Font font = Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(face.bytes()))
                .deriveFont(100f);

        assertEquals(
                font.getStringBounds(text, new FontRenderContext(null, true, true))
                        .getWidth(),
                new TextStyle(face, 100, Ink.TEXT).width(text),
                0.5);
    }
}
