package org.baton.diagram.shape;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The widths of a TrueType font's characters. AWT or a font library would take longer to start than a whole export. */
final class Advances {
    private static final int MISSING = -1;
    private static final int WINDOWS_UNICODE = 0x0003_0001;

    private final short[] widths = new short[Character.MAX_VALUE + 1];
    private final int unitsPerEm;

    Advances(byte[] file) {
        ByteBuffer font = ByteBuffer.wrap(file);
        unitsPerEm = font.getChar(table(font, "head") + 18);
        int lastMetric = font.getChar(table(font, "hhea") + 34) - 1;
        int metrics = table(font, "hmtx");
        int map = unicodeMap(font);
        int arrayBytes = font.getChar(map + 6);
        Arrays.fill(widths, (short) MISSING);
        // The map is four parallel arrays: the last and first character of each range, a delta and an offset.
        for (int range = map + 14; range < map + 14 + arrayBytes; range += 2) {
            int last = font.getChar(range);
            int first = font.getChar(range + arrayBytes + 2);
            int delta = font.getChar(range + 2 * arrayBytes + 2);
            int offsetAt = range + 3 * arrayBytes + 2;
            int offset = font.getChar(offsetAt);
            for (int c = first; c <= last && c != Character.MAX_VALUE; c++) {
                int index = offset == 0 ? c : font.getChar(offsetAt + offset + 2 * (c - first));
                if (index != 0) {
                    widths[c] = font.getShort(metrics + 4 * Math.min((char) (index + delta), lastMetric));
                }
            }
        }
    }

    private static int table(ByteBuffer font, String name) {
        int tag = ByteBuffer.wrap(name.getBytes(StandardCharsets.US_ASCII)).getInt();
        int entry = 12;
        while (font.getInt(entry) != tag) {
            entry += 16;
        }
        return font.getInt(entry + 8);
    }

    private static int unicodeMap(ByteBuffer font) {
        int maps = table(font, "cmap");
        int entry = maps + 4;
        while (font.getInt(entry) != WINDOWS_UNICODE) {
            entry += 8;
        }
        return maps + font.getInt(entry + 4);
    }

    boolean has(int codePoint) {
        return codePoint < widths.length && widths[codePoint] != MISSING;
    }

    double width(String text) {
        long sum = 0;
        for (int i = 0; i < text.length(); i++) {
            sum += units(text.charAt(i));
        }
        return (double) sum / unitsPerEm;
    }

    int fitting(String text, int start, double ems) {
        double room = ems * unitsPerEm;
        for (int i = start; i < text.length(); i++) {
            room -= units(text.charAt(i));
            if (room < 0) {
                return i;
            }
        }
        return text.length();
    }

    /** A character that the font lacks gets a whole em, which holds what another font draws for it. */
    private int units(char c) {
        return widths[c] == MISSING ? unitsPerEm : widths[c];
    }
}
