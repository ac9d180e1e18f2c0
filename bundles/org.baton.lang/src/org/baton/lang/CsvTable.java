package org.baton.lang;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVRecord;

/**
 * A user's table, read once from top to bottom, one row at a time. The encoding, the separator, a {@code sep=} line, a
 * title above the header and empty rows make no difference, nor do letter case, spaces, {@code -} and {@code _} in
 * column names. Whatever is wrong with the file is a {@link BadInputException}.
 */
public final class CsvTable implements Iterable<CsvTable.Row>, AutoCloseable {
    private static final int SAMPLE = 1 << 15;
    private static final Pattern UNSPOKEN = Pattern.compile("[\\h\\v_\\-\uFEFF]");

    private final String fileName;
    private final SpreadsheetReader source;
    private final Iterator<CSVRecord> records;
    private final Map<String, Integer> columns = new HashMap<>();
    private final Row header;
    private int rowsRead;
    private boolean keepsEmptyCells;

    /** @param number as a spreadsheet counts: from 1, with the title, the header and empty rows */
    public record Row(String fileName, int number, List<String> cells) {

        /** Without spaces around it; empty if the row is shorter, or the column is -1. */
        public String cell(int column) {
            return column < 0 || column >= cells.size() ? "" : cells.get(column);
        }

        public BadInputException error(String message) {
            return new BadInputException(fileName + ": row " + number + ": " + message);
        }

        private boolean isEmptyFrom(int column) {
            for (int i = column; i < cells.size(); i++) {
                if (!cells.get(i).isEmpty()) {
                    return false;
                }
            }
            return true;
        }
    }

    /** @param knownColumns names that the header may have, by which it is told from a title; it may have others too */
    public static CsvTable open(Path file, Collection<String> knownColumns) {
        return open(file.toString(), UserFiles.open(file), knownColumns);
    }

    /** The table closes the stream. */
    public static CsvTable open(String fileName, InputStream in, Collection<String> knownColumns) {
        try {
            return new CsvTable(fileName, new SpreadsheetReader(in), knownColumns);
        } catch (IOException | BadInputException e) {
            try {
                in.close();
            } catch (IOException also) {
                e.addSuppressed(also);
            }
            throw e instanceof BadInputException bad ? bad : new BadInputException(fileName + ": " + e.getMessage());
        }
    }

    private CsvTable(String fileName, SpreadsheetReader source, Collection<String> knownColumns) throws IOException {
        this.fileName = fileName;
        this.source = source;
        BufferedReader text = new BufferedReader(source);
        CsvShape shape = CsvShape.of(
                sample(text), knownColumns.stream().map(CsvTable::key).collect(Collectors.toSet()));
        if (shape.headerRow() == 0) {
            throw new IOException("the table is empty");
        }
        records = CsvShape.format(shape.separator()).get().parse(text).iterator();
        while (rowsRead < shape.headerRow() - 1) {
            read();
        }
        header = read().orElseThrow();
        for (int i = 0; i < header.cells().size(); i++) {
            String key = key(header.cell(i));
            if (columns.containsKey(key) && !key.isEmpty()) {
                throw header.error("two columns are named '" + header.cell(i) + "'");
            }
            columns.put(key, i);
        }
    }

    /** The start of the text, which stays to be read again, but for its byte-order mark. */
    private static String sample(BufferedReader text) throws IOException {
        text.mark(SAMPLE + 1);
        StringBuilder sample = new StringBuilder();
        for (int c = text.read(); c >= 0 && sample.length() < SAMPLE; c = text.read()) {
            if (c == 0) {
                throw new IOException("this is not a text file");
            }
            sample.append((char) c);
        }
        text.reset();
        int mark = sample.indexOf(TextForm.MARK) == 0 ? 1 : 0;
        return sample.substring((int) text.skip(mark));
    }

    /** What is left of a name when the ways of spelling it are taken away. */
    public static String key(String name) {
        return UNSPOKEN.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** The names of the columns, as they are written. A column may have an empty name. */
    public Row header() {
        return header;
    }

    /** The index of the first of these columns that the table has, or -1. */
    public int column(String... names) {
        for (String name : names) {
            if (columns.containsKey(key(name))) {
                return columns.get(key(name));
            }
        }
        return -1;
    }

    /** Whether any of the text so far was not Unicode, and so was taken for Windows-1252. */
    public boolean guessedEncoding() {
        return source.sawLegacyBytes();
    }

    /** For a table in which an empty cell means something. Blank lines are still passed over. */
    public void keepRowsOfEmptyCells() {
        keepsEmptyCells = true;
    }

    /** The rows under the header that hold anything. */
    @Override
    public Iterator<Row> iterator() {
        return new Iterator<>() {
            private Optional<Row> next = Optional.empty();

            @Override
            public boolean hasNext() {
                next = next.or(CsvTable.this::readFilled);
                return next.isPresent();
            }

            @Override
            public Row next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                Row row = next.get();
                next = Optional.empty();
                return row;
            }
        };
    }

    private Optional<Row> readFilled() {
        Optional<Row> row = read();
        while (row.isPresent() && isFiller(row.get())) {
            row = read();
        }
        if (row.isPresent() && !row.get().isEmptyFrom(header.cells().size())) {
            throw row.get()
                    .error("it has more cells than the header; put quotes around a cell that holds the separator");
        }
        return row;
    }

    private boolean isFiller(Row row) {
        boolean kept = keepsEmptyCells && row.cells().size() > 1;
        return row.isEmptyFrom(0) && !kept || row.cells().equals(header.cells());
    }

    private Optional<Row> read() {
        rowsRead++;
        try {
            if (!records.hasNext()) {
                return Optional.empty();
            }
            String[] cells = records.next().values();
            source.rowEnded();
            for (int i = 0; i < cells.length; i++) {
                cells[i] = cells[i].replace('\u00A0', ' ')
                        .replace(TextForm.MARK, "")
                        .strip();
            }
            return Optional.of(new Row(fileName, rowsRead, List.of(cells)));
        } catch (UncheckedIOException e) {
            String cause = e.getCause() instanceof CSVException
                    ? "a quote is never closed"
                    : e.getCause().getMessage();
            throw new Row(fileName, rowsRead, List.of()).error(cause);
        }
    }

    @Override
    public void close() {
        try {
            source.close();
        } catch (IOException e) {
            throw new BadInputException(fileName + ": " + e.getMessage());
        }
    }
}
