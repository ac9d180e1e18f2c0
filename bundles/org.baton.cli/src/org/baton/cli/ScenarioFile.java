package org.baton.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.baton.engine.Names;
import org.baton.engine.Tunable;
import org.baton.lang.BadInputException;
import org.baton.lang.CsvTable;
import org.baton.lang.Program;

/** The table of {@code --scenarios}. */
final class ScenarioFile {
    static final int MOST_ROWS = 100_000;

    /** @param values by the procedure's own names, without the empty cells */
    record Line(CsvTable.Row row, Map<String, String> values) {}

    private ScenarioFile() {}

    static List<Line> read(Path file, Program program, Console console) {
        List<String> known = new ArrayList<>();
        program.offeredOptions().forEach(option -> known.add(option.name()));
        Tunable.of(program).forEach(tunable -> known.add(tunable.name()));
        List<Line> lines = new ArrayList<>();
        try (CsvTable table = CsvTable.open(file, known)) {
            table.keepRowsOfEmptyCells();
            List<String> names = table.header().cells().stream()
                    .map(it -> name(it, known, table.header()))
                    .toList();
            for (CsvTable.Row row : table) {
                if (lines.size() == MOST_ROWS) {
                    throw row.error("the limit is " + MOST_ROWS + " scenarios");
                }
                lines.add(new Line(row, values(names, row)));
            }
            if (table.guessedEncoding()) {
                console.say(file + " is not Unicode, and was read as Windows-1252");
            }
        }
        if (lines.isEmpty()) {
            throw new BadInputException(file + ": there is no scenario under the header");
        }
        return withoutPadding(lines, file, console);
    }

    /** A spreadsheet saves rows that were once formatted as rows of empty cells. */
    private static List<Line> withoutPadding(List<Line> lines, Path file, Console console) {
        int end = lines.size();
        while (end > 1 && lines.get(end - 1).values().isEmpty()) {
            end--;
        }
        if (lines.size() - end <= 1) {
            return lines;
        }
        console.say(file + ": the " + (lines.size() - end) + " empty rows at the end are not played");
        return lines.subList(0, end);
    }

    private static String name(String heading, List<String> known, CsvTable.Row header) {
        if (heading.isEmpty()) {
            return heading;
        }
        try {
            return known.stream()
                    .filter(name -> CsvTable.key(name).equals(CsvTable.key(heading)))
                    .findFirst()
                    .orElseGet(() -> Names.pick(heading, known, "option"));
        } catch (BadInputException e) {
            throw header.error(String.valueOf(e.getMessage()));
        }
    }

    private static Map<String, String> values(List<String> names, CsvTable.Row row) {
        Map<String, String> values = new LinkedHashMap<>();
        for (int column = 0; column < names.size(); column++) {
            if (!row.cell(column).isEmpty()) {
                values.put(names.get(column), row.cell(column));
            }
        }
        if (values.containsKey("")) {
            throw row.error("'" + values.get("") + "' is in a column without a name");
        }
        return values;
    }
}
