package org.baton.edit.document;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.baton.lang.UserFiles;

/**
 * The text of a document that was not saved.
 *
 * @param baseHash of the file's text that the edits started from
 */
public record Unsaved(String name, Optional<Path> file, String text, int baseHash) {
    private static final String VERSION = "1";

    /** Empty if it is in another version's form. */
    static Optional<Unsaved> read(Path copy) throws IOException {
        Properties all = new Properties();
        try (InputStream in = Files.newInputStream(copy)) {
            all.load(in);
        }
        if (!VERSION.equals(all.getProperty("version"))) {
            return Optional.empty();
        }
        return Optional.of(new Unsaved(
                all.getProperty("name", ""),
                Optional.ofNullable(all.getProperty("file")).map(Path::of),
                all.getProperty("text", ""),
                Integer.parseInt(all.getProperty("base", "0"))));
    }

    void write(Path copy) {
        Properties all = new Properties();
        all.putAll(Map.of("version", VERSION, "name", name, "text", text, "base", String.valueOf(baseHash)));
        file.ifPresent(it -> all.put("file", it.toString()));
        UserFiles.write(copy, out -> all.store(out, null));
    }
}
