package org.baton.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTableTest {
    private static final List<String> COLUMNS = List.of("From", "To", "Message");
    private static final String TABLE = "From,To,Message\nUE,MME,\"Réponse, “late”\"\nMME,UE,Accept\n";
    private static final List<String> ROWS = List.of("UE>MME:Réponse, “late”", "MME>UE:Accept");

    private static CsvTable open(byte[] bytes) {
        return CsvTable.open("t.csv", new ByteArrayInputStream(bytes), COLUMNS);
    }

    private static List<String> rows(byte[] bytes) {
        List<String> rows = new ArrayList<>();
        try (CsvTable table = open(bytes)) {
            for (CsvTable.Row row : table) {
                rows.add(row.cell(table.column("from")) + ">" + row.cell(table.column("to")) + ":"
                        + row.cell(table.column("message")));
            }
        }
        return rows;
    }

    private static List<String> rows(String text) {
        return rows(text.getBytes(StandardCharsets.UTF_8));
    }

    private static String error(String text) {
        return assertThrows(BadInputException.class, () -> rows(text)).getMessage();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsUnicodeWithAMark(String charset) {
        assertEquals(ROWS, rows(("\uFEFF" + TABLE).getBytes(Charset.forName(charset))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void readsTextWithoutAMark(String charset) {
        assertEquals(ROWS, rows(TABLE.getBytes(Charset.forName(charset))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "From;To;Message\r\nUE;MME;Réponse, “late”\r\nMME;UE;Accept",
                "From\tTo\tMessage\rUE\tMME\tRéponse, “late”\rMME\tUE\tAccept\r",
                "sep=:\nFrom:To:Message\nUE:MME:Réponse, “late”\nMME:UE:Accept\n",
                "Attach, as seen in the lab, on Monday, twice\n\n;;\nMESSAGE;from;To\nRéponse, “late”;UE;MME\n;;\n\nAccept;MME;UE\n",
                ",From , To , Message,\n,UE , MME\u00A0, \"Réponse, “late”\" ,\n,From,To,Message,\n,MME,UE,Accept,,,\n"
            })
    void readsTheSameTableHoweverItWasSaved(String text) {
        assertEquals(ROWS, rows(text));
    }

    @Test
    void takesTheFullestRowAsTheHeaderWhenItKnowsNoName() {
        try (CsvTable table = open("Title\nFrm;Too\n1;2\n".getBytes(StandardCharsets.UTF_8))) {
            assertEquals(List.of("Frm", "Too"), table.header().cells());
        }
    }

    @Test
    void namesTheRowAsASpreadsheetCountsIt() {
        assertEquals(
                "t.csv: row 5: it has more cells than the header; put quotes around a cell that holds the separator",
                error("Title\nFrom,To,Message\na,b,\"two\nlines\"\n\na,b,c,d\n"));
        assertEquals("t.csv: row 2: a quote is never closed", error("From,To,Message\na,b,\"c\na,b,d\n"));
        assertEquals("t.csv: row 1: two columns are named 'FROM'", error("From,To,FROM\n"));
    }

    @Test
    void refusesWhatIsNoTable() {
        assertEquals("t.csv: the table is empty", error("\n  \n"));
        assertEquals("t.csv: this is a workbook; save the sheet as CSV", error("PK\3\4rest"));
        assertEquals("t.csv: this is not a text file", error("GIF89a\0\0"));
        assertTrue(error("From,To\n\"" + "x".repeat(2_000_000)).contains("row 2: the row is longer than the limit"));
    }

    @Test
    void readsCharactersThatStraddleItsBuffers() {
        List<String> rows = rows("From,To,Message\n" + "é,€,😀\n".repeat(20_000));
        assertEquals(Collections.nCopies(20_000, "é>€:😀"), rows);
    }
}
