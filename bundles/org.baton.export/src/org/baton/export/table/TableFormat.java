package org.baton.export.table;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;

/** How a table is written. Every line ends with a line feed. */
public enum TableFormat {
    TEXT,
    CSV,
    JSON;

    /** Leaves the writer open. */
    public void write(Table<?> table, Writer out) throws IOException {
        switch (this) {
            case TEXT -> aligned(table, out);
            case CSV -> CsvTable.write(table, out);
            case JSON -> JsonTable.write(table, out);
        }
    }

    private static void aligned(Table<?> table, Writer out) throws IOException {
        Columns lines = new Columns()
                .row(table.header().stream()
                        .map(it -> it.toUpperCase(Locale.ROOT))
                        .toList());
        for (List<Cell> row : table.rows()) {
            lines.row(row.stream().map(Cell::text).toList());
        }
        lines.writeTo(out);
    }
}
