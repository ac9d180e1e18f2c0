package org.baton.lang;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * How a text is stored as bytes.
 *
 * @param lineEnd what stands in the file for each {@code \n} of the text
 */
public record TextForm(Charset charset, boolean byteOrderMark, String lineEnd) {
    /** The form of new files. */
    public static final TextForm PLAIN = new TextForm(StandardCharsets.UTF_8, false, "\n");

    static final String MARK = "\uFEFF";

    /** Of a Unicode text that starts with these bytes; UTF-8 unless a mark or the pattern of zeros says otherwise. */
    static Charset unicodeCharset(byte[] start) {
        if (startsWith(start, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(start, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        boolean pairs = start.length >= 4;
        if (startsWith(start, 0xFF, 0xFE) || pairs && start[0] != 0 && start[1] == 0 && start[3] == 0) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(start, 0xFE, 0xFF) || pairs && start[0] == 0 && start[1] != 0 && start[2] == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }

    static boolean startsWith(byte[] bytes, int... start) {
        for (int i = 0; i < start.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) start[i]) {
                return false;
            }
        }
        return true;
    }

    public byte[] encode(String text) {
        String lines = lineEnd.equals("\n") ? text : text.replace("\r\n", "\n").replace("\n", lineEnd);
        return (byteOrderMark ? MARK + lines : lines).getBytes(charset);
    }
}
