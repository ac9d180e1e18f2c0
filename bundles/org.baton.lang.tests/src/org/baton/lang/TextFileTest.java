package org.baton.lang;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
    @TempDir
    Path folder;

    private Path file(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("a.baton"), bytes);
    }

    private static String error(Runnable action) {
        return assertThrows(BadInputException.class, action::run).getMessage();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false"})
    void savesInTheFormThatItRead(String charset, boolean marked) throws IOException {
        for (String end : List.of("\n", "\r\n", "\r")) {
            String mark = marked ? "\uFEFF" : "";
            Path file = file((mark + "baton 1" + end + "# é" + end).getBytes(Charset.forName(charset)));
            TextFile read = TextFile.read(file);
            assertEquals("baton 1\n# é\n", read.text());
            read.withText("new\ntext").save(file);
            assertArrayEquals(
                    (mark + "new" + end + "text").getBytes(Charset.forName(charset)), Files.readAllBytes(file));
        }
    }

    @Test
    void keepsMixedLineEnds() throws IOException {
        Path file = file("a\r\nb\nc".getBytes(StandardCharsets.UTF_8));
        TextFile.read(file).save(file);
        assertEquals("a\r\nb\nc", Files.readString(file));
    }

    @Test
    void namesThePlaceOfACharacterInAnotherEncoding() throws IOException {
        Path file = file("baton 1\n# café".getBytes(StandardCharsets.ISO_8859_1));
        assertEquals(
                file + ":2:6: this character is not in UTF-8; save the file as UTF-8",
                error(() -> TextFile.read(file)));
    }

    @Test
    void refusesWhatItCannotRead() throws IOException {
        Path large = file(new byte[Limits.FILE_BYTES + 1]);
        assertEquals(large + ": the file is larger than the limit of 16 MB", error(() -> TextFile.read(large)));
        assertEquals("cannot read " + folder + ": it is a folder", error(() -> TextFile.read(folder)));
        assertTrue(error(() -> TextFile.read(folder.resolve("none"))).endsWith("none: there is no such file"));
    }

    @Test
    void aFailedWriteKeepsTheOldFileAndLeavesNothing() throws IOException {
        Path file = file(new byte[] {'a'});
        String message = error(() -> UserFiles.write(file, out -> {
            out.write(new byte[100_000]);
            throw new IOException("No space left on device");
        }));
        assertEquals("cannot write " + file + ": No space left on device", message);
        assertEquals("a", Files.readString(file));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(file), files.toList());
        }
    }

    @Test
    void onlyANameWithoutAnExtensionGetsTheDefault() {
        assertEquals(
                Stream.of("a.csv", "a.csv", "a 21.12.csv", "a.CSV", "a.txt")
                        .map(folder::resolve)
                        .toList(),
                Stream.of("a", "a.", "a 21.12", "a.CSV", "a.txt")
                        .map(name -> UserFiles.withDefaultExtension(folder.resolve(name), "csv"))
                        .toList());
    }

    @Test
    void writesThroughALinkAndRespectsPermissions() throws IOException {
        Assumptions.assumeTrue(
                folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
        Path file = Files.setPosixFilePermissions(file(new byte[] {'a'}), PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        UserFiles.write(link, new byte[] {'b'});
        assertEquals("b", Files.readString(file));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
        assertTrue(error(() -> UserFiles.refuseSame(file, link)).endsWith("it is the input; choose another name"));

        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r-----"));
        assertTrue(error(() -> UserFiles.write(file, new byte[] {'c'})).endsWith("the file is read-only"));
        assertEquals("b", Files.readString(file));
    }
}
