package org.baton.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.baton.lang.BadInputException;
import org.baton.lang.DictionaryReader;
import org.baton.lang.Loader;
import org.baton.lang.Program;
import org.baton.lang.Suggestions;
import org.eclipse.jdt.annotation.Nullable;

/** The procedures, libraries and dictionary that Baton ships. Each file is read when it is first needed. */
public final class Catalog {
    private static final Catalog SHIPPED = new Catalog();
    private static final Pattern NAME = Pattern.compile("[a-z0-9-]+");

    /**
     * A procedure's heading, known without reading its file.
     *
     * @param label short enough for a narrow list
     */
    public record Entry(String id, String title, String specification, String clause, String edition, String label) {}

    private final List<Entry> entries = readEntries();
    private @Nullable Loader loader;

    private Catalog() {}

    public static Catalog shipped() {
        return SHIPPED;
    }

    /** In the catalogue's order. */
    public List<Entry> entries() {
        return entries;
    }

    public List<String> ids() {
        return entries.stream().map(Entry::id).toList();
    }

    /** Reads users' files too, which may import the shipped ones. */
    public synchronized Loader loader() {
        Loader made = loader;
        if (made == null) {
            made = new Loader(DictionaryReader.read(file -> resource("dictionary/" + file)), this::text);
            loader = made;
        }
        return made;
    }

    /** @throws BadInputException if there is no such procedure */
    public Program procedure(String id) {
        return loader().loadShipped(known(id));
    }

    /** The text of a shipped procedure. */
    public String source(String id) {
        return text(known(id)).orElseThrow();
    }

    /** The text of a shipped procedure or library. */
    public Optional<String> text(String name) {
        if (!NAME.matcher(name).matches()) {
            return Optional.empty();
        }
        String folder = ids().contains(name) ? "/procedures/" : "/libraries/";
        try (InputStream in = Catalog.class.getResourceAsStream(folder + name + ".baton")) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What a user means by a word on the command line: a shipped procedure, or else a file. */
    public Program open(String idOrFile) {
        if (ids().contains(idOrFile)) {
            return procedure(idOrFile);
        }
        try {
            Path file = Path.of(idOrFile);
            boolean looksLikeFile = idOrFile.contains(".") || file.getNameCount() > 1 || Files.isRegularFile(file);
            return looksLikeFile ? loader().load(file) : procedure(idOrFile);
        } catch (InvalidPathException e) {
            throw new BadInputException("'" + idOrFile + "' is neither a procedure nor a file name: " + e.getReason());
        }
    }

    private String known(String id) {
        String hint = Suggestions.didYouMean(id, ids());
        return ids().stream()
                .filter(id.strip()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "unknown procedure '" + id + "'" + (hint.isEmpty() ? "; 'baton list' names them" : hint)));
    }

    private static List<Entry> readEntries() {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .setSkipHeaderRecord(true)
                .get();
        try (CSVParser rows = CSVParser.parse(resource("catalogue.csv"), StandardCharsets.UTF_8, format)) {
            return rows.stream()
                    .map(row -> new Entry(
                            row.get("id"),
                            row.get("title"),
                            row.get("spec"),
                            row.get("clause"),
                            row.get("edition"),
                            row.get("label")))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static InputStream resource(String path) {
        return Objects.requireNonNull(Catalog.class.getResourceAsStream("/" + path), path);
    }
}
