package org.baton.export;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.Ink;
import org.baton.diagram.shape.Palette;
import org.baton.diagram.shape.Picture;
import org.baton.diagram.shape.Shape;
import org.baton.diagram.shape.TextStyle;
import org.baton.diagram.shape.Typeface;
import org.baton.export.picture.Paper;
import org.baton.export.picture.Raster;
import org.baton.lang.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PngTest {
    private static BufferedImage read(Export export, Palette palette, double scale) throws IOException {
        return ImageIO.read(
                new ByteArrayInputStream(Samples.bytes(export.styled(palette, scale, Paper.LONG), Format.PNG)));
    }

    private static IntStream pixels(BufferedImage image) {
        return IntStream.of(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .map(it -> it & 0xffffff);
    }

    @Test
    void itsStripesJoinWithoutASeam() throws IOException {
        Export export = Samples.handover();
        BufferedImage image = read(export, Palette.LIGHT, 2);
        int[] whole = Raster.rows(
                export.picture(), Palette.LIGHT, 2, 0, 2 * export.picture().height());
        int[] read = pixels(image).toArray();

        assertEquals(2 * export.picture().width(), image.getWidth());
        assertEquals(whole.length, read.length);
        assertEquals(
                0,
                IntStream.range(0, read.length)
                        .filter(i -> Math.abs((whole[i] & 0xff) - (read[i] & 0xff)) > 40)
                        .count());
    }

    @Test
    void aLongPictureIsNotCutOff() throws IOException {
        Export export = Samples.messages(1400);
        BufferedImage image = read(export, Palette.LIGHT, 1);
        Bounds last = export.picture().shapes().stream()
                .filter(it -> it instanceof Shape.Text text && text.text().equals("The very last"))
                .findFirst()
                .orElseThrow()
                .bounds();

        assertTrue(last.y() > Short.MAX_VALUE);
        assertEquals(export.picture().height(), image.getHeight());
        assertTrue(pixels(image.getSubimage((int) last.x(), (int) last.y(), (int) last.width(), (int) last.height()))
                .anyMatch(it -> it < 0x808080));
    }

    @Test
    void theLastLetterEndsWhereTheLayoutSays() {
        for (Typeface face : Typeface.values()) {
            Shape.Text text = new Shape.Text(
                    "Forward Relocation Complete Notification K′ → é W", 0, 15, new TextStyle(face, 12, Ink.TEXT));
            int[] pixels = Raster.rows(new Picture("", 400, 20, List.of(text)), Palette.MONO, 4, 0, 80);
            int rightmost = IntStream.range(0, pixels.length)
                    .filter(i -> (pixels[i] & 0xff) < 128)
                    .map(i -> i % 1600)
                    .max()
                    .orElseThrow();

            assertEquals(text.width(), rightmost / 4.0, 2, face.name());
        }
    }

    @Test
    void blackAndWhiteHasNoColouredPixel() throws IOException {
        assertTrue(pixels(read(Samples.handover(), Palette.MONO, 0.5)).allMatch(it -> it == 0x010101 * (it & 0xff)));
    }

    @Test
    void pastTheLimitItIsRefusedAndTheOldFileStays(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("old.png"), "old");
        Export huge = Samples.handover().styled(Palette.LIGHT, 12, Paper.LONG);

        String message = assertThrows(BadInputException.class, () -> Exporter.save(huge, Format.PNG, file, it -> {}))
                .getMessage();

        assertTrue(message.contains("200 million") && message.contains("SVG or PDF"), message);
        assertEquals("old", Files.readString(file));
        assertArrayEquals(new String[] {"old.png"}, folder.toFile().list());
    }
}
