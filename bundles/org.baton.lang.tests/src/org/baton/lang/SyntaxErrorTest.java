package org.baton.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SyntaxErrorTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            1 mme -> sgw Echo             | 5:14: expected a text in quotes, not 'Echo'; the form is: 1 FROM -> TO "Message"
            1 mme -> sgw "Echo            | 5:14: this text has no closing quote; a text ends on the line where it starts
            1 mme -> sgw “Echo”           | 5:14: a text goes in straight double quotes, "like this"
            1 mme --> sgw "Echo"          | 5:7: an arrow is written ->, and a value with a sign goes in quotes
            1. mme "A"                    | 5:2: expected a name, not '.'; a step number has no dot after it
            nod hss: HSS; hss "A"         | 5:1: no line starts with 'nod'; did you mean 'node'?
            node new                      | 5:6: expected a name, not 'new'; that word is reserved
            phase one {                   | 5:11: this '{' is never closed with '}'
            mme "A" }                     | 5:9: this '}' has no '{' to close
            phase one { node hss }        | 5:13: 'node' belongs outside all braces
            <IMSI> = 1                    | 5:1: an IE belongs in the braces of a step
            mme "A" { <IMSI> = 1 }        | 5:11: only a message has IEs and a receiver
            mme "A" { relase a }          | 5:11: no line starts with 'relase'; did you mean 'release'?
            mme "A" whn a                 | 5:9: did not expect 'whn' here; did you mean 'when'?
            mme "A" takes 20ms            | 5:15: expected a number, not '20ms'; put a space before the unit
            expect { kep mme }            | 5:10: no line starts with 'kep'; did you mean 'keep'?
            // A note                     | 5:1: did not expect '/' here; a comment starts with #
            """)
    void oneMistakeGivesOneError(String line, String error) {
        assertEquals(List.of(error), Samples.problems(Samples.HEAD + line + "\n"));
    }

    @Test
    void reportsEveryMistakeOfAFile() {
        List<String> places = Samples.problems(
                        Samples.HEAD
                                + """
                phase one {
                  1 mme -> "A"
                  2 mme "B" {
                    a = (1
                    b = sgw:c
                  }
                  3 hss "C"
                }
                timer T 5 s
                """)
                .stream()
                .map(it -> it.substring(0, it.indexOf(": ")))
                .toList();
        assertEquals(List.of("6:12", "8:11", "9:9", "11:5", "13:9"), places);
    }

    @Test
    void findsTheMissingBraceByTheIndentation() {
        assertEquals(
                List.of("6:11: this '{' is never closed with '}'"),
                Samples.problems(Samples.HEAD + "phase one {\n  mme \"A\" {\n    a = 1\n  mme \"B\"\n}\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2", "1.1", "10"})
    void refusesANewerVersionWhateverFollows(String version) {
        assertEquals(
                List.of("1:7: this file has format version " + version
                        + ", and this Baton reads only version 1; use a newer Baton"),
                Samples.problems("baton " + version + "\n<<< new syntax >>>\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "procedure p", "baton", "baton 0", "@startuml"})
    void asksForTheFirstLine(String text) {
        assertEquals(List.of("1:1: a .baton file starts with the line 'baton 1'"), Samples.problems(text));
    }

    @Test
    void stopsAtAHundredErrors() {
        assertEquals(
                100, Samples.problems(Samples.HEAD + "x y z\n".repeat(1000)).size());
    }
}
