package org.baton.lang;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A user's text, and the form in which it was stored. Its lines end in {@code \n}, unless the file mixes line ends:
 * those stay as they are, so that saving an unchanged text always gives the same bytes.
 */
public record TextFile(String text, TextForm form) {

    /** @throws BadInputException if the file cannot be read, is too large, or is not Unicode text */
    public static TextFile read(Path file) {
        try (InputStream in = UserFiles.open(file)) {
            if (Files.size(file) > Limits.FILE_BYTES) {
                throw tooLarge(file.toString());
            }
            return read(file.toString(), in);
        } catch (IOException e) {
            throw UserFiles.failure("read", file, e);
        }
    }

    public static TextFile read(String fileName, InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
        if (bytes.length > Limits.FILE_BYTES) {
            throw tooLarge(fileName);
        }
        Charset charset = TextForm.unicodeCharset(bytes);
        String text = decode(fileName, bytes, charset);
        boolean marked = text.startsWith(TextForm.MARK);
        String lineEnd = lineEnd(text);
        return new TextFile(
                text.substring(marked ? 1 : 0).replace(lineEnd, "\n"), new TextForm(charset, marked, lineEnd));
    }

    private static BadInputException tooLarge(String fileName) {
        return new BadInputException(fileName + ": " + Limits.FILE_TOO_LARGE);
    }

    private static String decode(String fileName, byte[] bytes, Charset charset) {
        String text = new String(bytes, charset);
        boolean broken = false;
        // Only a strict decoder finds the place, but it takes three times the memory.
        if (text.indexOf('\uFFFD') >= 0) {
            CharBuffer chars = CharBuffer.allocate(bytes.length);
            broken = charset.newDecoder()
                    .decode(ByteBuffer.wrap(bytes), chars, true)
                    .isError();
            text = chars.flip().toString();
        }
        if (text.indexOf(0) >= 0) {
            throw new BadInputException(fileName + ": this is not a text file");
        }
        if (broken) {
            int line = (int) text.chars().filter(it -> it == '\n').count() + 1;
            throw new BadInputException(
                    new Location(fileName, line, text.length() - text.lastIndexOf('\n'), text.length(), 1),
                    "this character is not in " + charset + "; save the file as UTF-8");
        }
        return text;
    }

    private static String lineEnd(String text) {
        if (text.indexOf('\r') < 0) {
            return "\n";
        }
        if (text.indexOf('\n') < 0) {
            return "\r";
        }
        String unpaired = text.replace("\r\n", "");
        return unpaired.indexOf('\n') < 0 && unpaired.indexOf('\r') < 0 ? "\r\n" : "\n";
    }

    /** Another text in the same form. */
    public TextFile withText(String newText) {
        return new TextFile(newText, form);
    }

    /** Writes atomically; see {@link UserFiles#write(Path, byte[])}. */
    public void save(Path file) {
        UserFiles.write(file, form.encode(text));
    }
}
