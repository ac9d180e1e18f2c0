package org.baton.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** One run of the command line, and what it printed. */
record Baton(int exit, String out, String err) {
    /** The arguments are split at spaces, but for the further ones. */
    static Baton run(String line, Object... more) {
        List<String> args = new ArrayList<>(line.isEmpty() ? List.of() : List.of(line.split(" ")));
        Stream.of(more).forEach(it -> args.add(it.toString()));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Main.run(args, out, err);
        return new Baton(exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    String header() {
        return out.lines().findFirst().orElse(err);
    }

    List<Map<String, String>> rows() {
        try (CSVParser parser =
                CSVParser.parse(out, CSVFormat.RFC4180.builder().setHeader().get())) {
            return parser.stream().map(CSVRecord::toMap).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<String> column(String name) {
        return rows().stream().map(row -> row.get(name)).toList();
    }

    /** The first row that has this value in this column. */
    Map<String, String> row(String column, String value) {
        return rows().stream()
                .filter(row -> value.equals(row.get(column)))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + value + " in " + this));
    }

    /** The output with single spaces, for reading text whatever its alignment. */
    String words() {
        return out.replaceAll("\\s+", " ");
    }

    void assertRefused(String part) {
        assertEquals(2, exit, toString());
        assertEquals("", out);
        assertEquals(1, err.lines().count(), err);
        assertTrue(err.contains(part), err);
    }
}
