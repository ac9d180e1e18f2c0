package org.baton.export.picture;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import org.baton.diagram.shape.Palette;
import org.baton.diagram.shape.Picture;
import org.baton.lang.BadInputException;

/** Writes a PNG stripe by stripe. ImageIO wants the whole image in memory, which at the limit is 800 MB. */
public final class Png {
    private static final long MOST_PIXELS = 200_000_000;

    private static final long SIGNATURE = 0x89504e470d0a1a0aL;
    private static final int STRIPE_PIXELS = 2_000_000;
    private static final double PIXELS_PER_METRE = 96 / 0.0254;
    private static final byte FILTER_UP = 2;

    private final DataOutputStream out;
    private final Deflater deflater = new Deflater(4);
    private final byte[] compressed = new byte[1 << 16];

    private Png(OutputStream file) {
        out = new DataOutputStream(file);
    }

    /** @throws BadInputException if it would have more than {@link #MOST_PIXELS} */
    public static void check(Picture picture, double scale) {
        double width = Math.ceil(picture.width() * scale);
        double height = Math.ceil(picture.height() * scale);
        if (width * height > MOST_PIXELS) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "the PNG would have %,.0f by %,.0f pixels, and the limit is %d million;"
                            + " choose a smaller scale, or export SVG or PDF",
                    width,
                    height,
                    MOST_PIXELS / 1_000_000));
        }
    }

    /** The resolution in the file grows with the scale, so that a word processor shows every scale at one size. */
    public static void write(Picture picture, Palette palette, double scale, OutputStream file) throws IOException {
        check(picture, scale);
        int width = Raster.pixels(picture.width(), scale);
        int height = Raster.pixels(picture.height(), scale);
        Png png = new Png(file);
        try {
            png.header(width, height, (int) Math.round(PIXELS_PER_METRE * scale));
            byte[] above = new byte[3 * width];
            int stripe = Math.max(1, STRIPE_PIXELS / width);
            for (int top = 0; top < height; top += stripe) {
                png.rows(Raster.rows(picture, palette, scale, top, Math.min(stripe, height - top)), above);
            }
            png.end();
        } finally {
            png.deflater.end();
        }
    }

    private void header(int width, int height, int resolution) throws IOException {
        out.writeLong(SIGNATURE);
        byte[] eightBitRgb = {8, 2, 0, 0, 0};
        chunk(
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(height)
                        .put(eightBitRgb)
                        .array(),
                13);
        chunk(
                "pHYs",
                ByteBuffer.allocate(9)
                        .putInt(resolution)
                        .putInt(resolution)
                        .put((byte) 1)
                        .array(),
                9);
    }

    /** Each row is stored as its difference from the one above, which in a diagram is nearly all zeros. */
    private void rows(int[] pixels, byte[] above) throws IOException {
        byte[] row = new byte[above.length + 1];
        row[0] = FILTER_UP;
        for (int pixel = 0; pixel < pixels.length; ) {
            for (int i = 0; i < above.length; pixel++) {
                for (int shift = 16; shift >= 0; shift -= 8, i++) {
                    byte value = (byte) (pixels[pixel] >> shift);
                    row[i + 1] = (byte) (value - above[i]);
                    above[i] = value;
                }
            }
            deflater.setInput(row);
            while (!deflater.needsInput()) {
                drain();
            }
        }
    }

    private void end() throws IOException {
        deflater.finish();
        while (!deflater.finished()) {
            drain();
        }
        chunk("IEND", compressed, 0);
    }

    private void drain() throws IOException {
        int length = deflater.deflate(compressed);
        if (length > 0) {
            chunk("IDAT", compressed, length);
        }
    }

    private void chunk(String type, byte[] data, int length) throws IOException {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 checksum = new CRC32();
        checksum.update(name);
        checksum.update(data, 0, length);
        out.writeInt(length);
        out.write(name);
        out.write(data, 0, length);
        out.writeInt((int) checksum.getValue());
    }
}
