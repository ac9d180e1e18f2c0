package org.baton.export.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.baton.engine.trace.Ie;
import org.baton.engine.value.Atom;
import org.baton.engine.value.Group;
import org.baton.engine.value.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableFormatTest {
    private static String written(TableFormat format, Table<?> table) throws IOException {
        StringWriter out = new StringWriter();
        format.write(table, out);
        return out.toString();
    }

    private static Table<String> names(String... names) {
        return new Table<>(List.of(names)).text("name", it -> it).number("length", String::length);
    }

    @Test
    void textLinesUpWideCharactersToo() throws IOException {
        assertEquals("NAME    LENGTH\nmme     3\n基地局  3\n", written(TableFormat.TEXT, names("mme", "基地局")));
    }

    @Test
    void textHasNoControlCharacters() throws IOException {
        assertEquals("NAME    LENGTH\na [1m   6\n", written(TableFormat.TEXT, names("a\033[1m\n")));
    }

    @Test
    void aLongLastCellWrapsInItsColumn() throws IOException {
        StringWriter out = new StringWriter();
        new Columns().row("key", "word ".repeat(30)).writeTo(out);
        assertEquals("key " + " word".repeat(23) + "\n    " + " word".repeat(7) + "\n", out.toString());
    }

    @Test
    void csvQuotesSeparatorsQuotesAndBreaks() throws IOException {
        assertEquals(
                "name,length\n\"a,b\",3\n\"a\"\"b\",3\n\"a\nb\",3\n",
                written(TableFormat.CSV, names("a,b", "a\"b", "a\nb")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1+1", "@SUM(A1)", " =1", "\t=1"})
    void noCsvCellIsAFormula(String text) throws IOException {
        assertEquals("name,length\n'" + text + "," + text.length() + "\n", written(TableFormat.CSV, names(text)));
    }

    @Test
    void aNegativeNumberStaysANumber() throws IOException {
        assertEquals("name,length\n-95,3\n", written(TableFormat.CSV, names("-95")));
    }

    @Test
    void jsonNestsWhatCsvShowsFlat() throws IOException {
        Value bearers = Group.LIST.with("5", Group.RECORD.with("qci", Atom.text("9", 0)));
        Table<String> table = names("=\"")
                .column("choices", it -> new Cell.Items(List.of("a", "b"), "|"))
                .column("ies", it -> new Cell.Ies(List.of(new Ie("Bearers", bearers, false))));
        assertEquals(
                "[{\"name\":\"=\\\"\",\"length\":2,\"choices\":[\"a\",\"b\"],\"ies\":{\"Bearers\":{\"5\":{\"qci\":\"9\"}}}}]",
                written(TableFormat.JSON, table).replaceAll("\\s", ""));
        assertTrue(written(TableFormat.CSV, table).endsWith(",2,a|b,Bearers=[5: {qci=9}]\n"));
    }

    /** RFC 8259, section 4: the names within an object should be unique. */
    @Test
    void jsonNamesARepeatedIeOnce() throws IOException {
        List<Ie> ies = List.of(
                new Ie("Cause", Atom.text("1", 0), false),
                new Ie("IMSI", Atom.text("2", 0), false),
                new Ie("Cause", Atom.text("3", 0), false));
        Table<List<Ie>> table = new Table<>(List.of(ies)).column("ies", Cell.Ies::new);
        assertEquals(
                "[{\"ies\":{\"Cause\":[\"1\",\"3\"],\"IMSI\":\"2\"}}]",
                written(TableFormat.JSON, table).replaceAll("\\s", ""));
    }

    @Test
    void anEmptyTableKeepsItsShape() throws IOException {
        assertEquals("[]\n", written(TableFormat.JSON, names()));
        assertEquals("name,length\n", written(TableFormat.CSV, names()));
    }
}
