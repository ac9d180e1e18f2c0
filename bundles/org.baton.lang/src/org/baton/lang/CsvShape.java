package org.baton.lang;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * The separator of a table and the place of its header, worked out from the start of the file.
 *
 * @param known how many of the header's cells are names that the caller knows
 * @param filled how many of them hold anything
 */
record CsvShape(char separator, int headerRow, int known, int filled) {
    private static final Pattern DECLARED =
            Pattern.compile("\"?sep=([^\"\r\n])\"?[,;\t]*[\r\n]", Pattern.CASE_INSENSITIVE);
    private static final int ROWS_TRIED = 100;

    /** The header is the first row with the most known names; if no row has any, the first of the fullest. */
    static CsvShape of(String start, Set<String> knownKeys) throws IOException {
        Matcher declared = DECLARED.matcher(start);
        int firstRow = declared.lookingAt() ? 2 : 1;
        CsvShape best = new CsvShape(',', 0, 0, 0);
        for (char separator : (firstRow == 2 ? declared.group(1) : ",;\t|").toCharArray()) {
            try (CSVParser rows =
                    CSVParser.parse(start, format(separator).setLenientEof(true).get())) {
                for (CSVRecord row : rows) {
                    if (row.getRecordNumber() > ROWS_TRIED) {
                        break;
                    }
                    CsvShape shape = of(separator, row, knownKeys);
                    if (shape.headerRow >= firstRow && shape.beats(best)) {
                        best = shape;
                    }
                }
            }
        }
        return best;
    }

    private static CsvShape of(char separator, CSVRecord row, Set<String> knownKeys) {
        Set<String> keys = new HashSet<>();
        int filled = 0;
        for (String cell : row) {
            keys.add(CsvTable.key(cell));
            filled += cell.isBlank() ? 0 : 1;
        }
        keys.retainAll(knownKeys);
        return new CsvShape(separator, (int) row.getRecordNumber(), keys.size(), filled);
    }

    private boolean beats(CsvShape other) {
        return known > other.known || other.known == 0 && filled > other.filled;
    }

    static CSVFormat.Builder format(char separator) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true);
    }
}
