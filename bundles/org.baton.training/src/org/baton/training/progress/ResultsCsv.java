package org.baton.training.progress;

import java.io.ByteArrayInputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.baton.export.table.Table;
import org.baton.export.table.TableFormat;
import org.baton.lang.CsvTable;
import org.baton.lang.UserFiles;

/** Results as a table: the form in which they are both kept and exported. */
final class ResultsCsv {
    private static final int VERSION = 1;
    private static final List<String> COLUMNS = List.of(
            "format",
            "trainee",
            "time",
            "mode",
            "title",
            "procedure",
            "scenario",
            "kind",
            "step",
            "question",
            "answer",
            "marks",
            "out_of");
    private static final Pattern MADE_INERT = Pattern.compile("^'(?=[=+@-])");
    private static final DateTimeFormatter TIME = new DateTimeFormatterBuilder()
            .append(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
            .appendPattern("[XXX][XX]")
            .toFormatter(Locale.ROOT);

    /** The file is sound as far as anyone can tell, but not for this version to touch. */
    static final class NewerFormat extends Exception {
        private static final long serialVersionUID = 1L;

        NewerFormat(int version) {
            super("a newer Baton wrote it, in format " + version);
        }
    }

    private ResultsCsv() {}

    /** The byte-order mark is for Excel, which would otherwise garble the arrows. */
    static void write(Path file, Map<String, List<Result>> byTrainee) {
        List<Map.Entry<String, Result>> rows = new ArrayList<>();
        byTrainee.forEach((trainee, results) -> results.forEach(result -> rows.add(Map.entry(trainee, result))));
        Table<Map.Entry<String, Result>> table = new Table<>(rows)
                .number("format", row -> VERSION)
                .text("trainee", Map.Entry::getKey)
                .text("time", row -> row.getValue().time().toString())
                .text("mode", row -> row.getValue().mode().id())
                .text("title", row -> row.getValue().title())
                .text("procedure", row -> row.getValue().procedure())
                .text("scenario", row -> row.getValue().scenario())
                .text("kind", row -> row.getValue().kind())
                .text("step", row -> row.getValue().step())
                .text("question", row -> row.getValue().question())
                .text("answer", row -> row.getValue().answer())
                .number("marks", row -> row.getValue().marks())
                .number("out_of", row -> row.getValue().outOf());
        UserFiles.write(file, bytes -> {
            Writer out = new OutputStreamWriter(bytes, StandardCharsets.UTF_8);
            out.write('\uFEFF');
            TableFormat.CSV.write(table, out);
            out.flush();
        });
    }

    /** @throws BadInputException if it is damaged */
    static List<Result> read(String fileName, byte[] bytes) throws NewerFormat {
        List<Result> results = new ArrayList<>();
        try (CsvTable table = CsvTable.open(fileName, new ByteArrayInputStream(bytes), COLUMNS)) {
            for (CsvTable.Row row : table) {
                Cells cells = new Cells(table, row);
                int version = cells.number("format");
                if (version > VERSION) {
                    throw new NewerFormat(version);
                }
                results.add(cells.result());
            }
            if (results.isEmpty() && table.column("out_of") < 0) {
                throw table.header().error("this is not the header of a progress file");
            }
        }
        return results;
    }

    private record Cells(CsvTable table, CsvTable.Row row) {

        Result result() {
            if (number("marks") > number("out_of")) {
                throw row.error("there are more marks than questions");
            }
            return new Result(
                    time(),
                    mode(),
                    text("title"),
                    text("procedure"),
                    text("scenario"),
                    text("kind").toLowerCase(Locale.ROOT),
                    text("step"),
                    text("question"),
                    text("answer"),
                    number("marks"),
                    number("out_of"));
        }

        int number(String column) {
            try {
                double number = Double.parseDouble(text(column).replace(',', '.'));
                if (number >= 0 && number == (int) number) {
                    return (int) number;
                }
            } catch (NumberFormatException e) {
                // Refused below, like any other that is not a count.
            }
            throw row.error(column + " is '" + text(column) + "', and not a whole number");
        }

        private String text(String column) {
            if (table.column(column) < 0) {
                throw table.header().error("there is no column '" + column + "'");
            }
            return MADE_INERT.matcher(row.cell(table.column(column))).replaceFirst("");
        }

        private Instant time() {
            try {
                return OffsetDateTime.parse(text("time").replace(' ', 'T'), TIME)
                        .toInstant();
            } catch (DateTimeParseException e) {
                throw row.error("the time is '" + text("time") + "', and not of the form 2030-01-31T09:30:00Z");
            }
        }

        private Mode mode() {
            return Stream.of(Mode.values())
                    .filter(mode -> mode.id().equalsIgnoreCase(text("mode")))
                    .findFirst()
                    .orElseThrow(() -> row.error("unknown mode '" + text("mode") + "'"));
        }
    }
}
