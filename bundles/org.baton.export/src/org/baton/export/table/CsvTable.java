package org.baton.export.table;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

final class CsvTable {
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
    private static final Pattern NUMBER = Pattern.compile("-[0-9]+(\\.[0-9]+)?");

    /** Flags stay ready to paste. Without brackets, bars or quotes they can call nothing. */
    private static final Pattern FLAGS = Pattern.compile("--[a-z][a-z-]* [\\w./=#+ -]+");

    private CsvTable() {}

    @SuppressWarnings("resource") // Closing the printer would close the caller's writer.
    static void write(Table<?> table, Writer out) throws IOException {
        CSVPrinter printer = new CSVPrinter(out, FORMAT);
        printer.printRecord(table.header());
        for (List<Cell> row : table.rows()) {
            for (Cell cell : row) {
                printer.print(inert(cell.text()));
            }
            printer.println();
        }
    }

    /** A spreadsheet takes what follows an apostrophe as text, never as a formula. */
    private static String inert(String text) {
        String start = text.stripLeading();
        boolean formula = !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0;
        return formula
                        && !NUMBER.matcher(text).matches()
                        && !FLAGS.matcher(text).matches()
                ? "'" + text
                : text;
    }
}
