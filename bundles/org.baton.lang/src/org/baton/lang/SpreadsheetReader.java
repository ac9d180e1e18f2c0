package org.baton.lang;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Decodes what spreadsheets save, in one pass. A byte that is not UTF-8 is read as Windows-1252, which is how Excel
 * saves plain "CSV" in western locales.
 */
final class SpreadsheetReader extends Reader {
    private static final Charset LEGACY = Charset.forName("windows-1252");
    private static final int LONGEST_ROW = 1_000_000;

    private final InputStream in;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 14);
    private final CharBuffer chars = CharBuffer.allocate(1 << 14).flip();
    private boolean ended;
    private boolean legacy;
    private int charsInRow;

    SpreadsheetReader(InputStream in) throws IOException {
        this.in = in;
        byte[] start = in.readNBytes(4);
        if (TextForm.startsWith(start, 'P', 'K', 3, 4) || TextForm.startsWith(start, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new IOException("this is a workbook; save the sheet as CSV");
        }
        decoder = TextForm.unicodeCharset(start).newDecoder();
        bytes.put(start).flip();
    }

    boolean sawLegacyBytes() {
        return legacy;
    }

    void rowEnded() {
        charsInRow = 0;
    }

    @Override
    public int read(char @Nullable [] target, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended && !bytes.hasRemaining()) {
                return -1;
            }
            decodeMore();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, offset, count);
        charsInRow += count;
        if (charsInRow > LONGEST_ROW) {
            throw new IOException(
                    "the row is longer than the limit of " + LONGEST_ROW + " characters; is a quote not closed?");
        }
        return count;
    }

    private void decodeMore() throws IOException {
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
        chars.clear();
        CoderResult result = decoder.decode(bytes, chars, ended);
        while (result.isError() && chars.hasRemaining()) {
            if (!decoder.charset().equals(StandardCharsets.UTF_8)) {
                throw new IOException("the text is not valid " + decoder.charset() + "; save it as CSV UTF-8");
            }
            legacy = true;
            chars.put(new String(new byte[] {bytes.get()}, LEGACY));
            result = decoder.decode(bytes, chars, ended);
        }
        chars.flip();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
