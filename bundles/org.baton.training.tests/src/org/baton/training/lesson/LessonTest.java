package org.baton.training.lesson;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.baton.lang.BadInputException;
import org.baton.training.question.Question;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LessonTest {
    private static final String START = "baton-lesson 1\ntitle: T\nprocedure: s1-handover\n";
    private static final String WHOLE = START
            + """
            # A comment.
            set: sgw-change = no, forwarding = direct
            stop: preparation/2
            Note: one line
            and the next → café.

            A second paragraph.
            ask: next
            question: Which?
              Really?
            right: This
            wrong: That
            why: Because.
            """;

    @TempDir
    Path folder;

    private static List<String> digest(Lesson lesson) {
        return lesson.pages().stream()
                .map(page -> page.seq()
                        + page.text()
                        + page.question().map(it -> it.text() + it.answers()).orElse(""))
                .toList();
    }

    @Test
    void stopsAndQuestionsBecomePages() {
        List<Page> pages = Lesson.parse("t.lesson", WHOLE).pages();

        assertEquals(3, pages.size());
        assertEquals(
                "Handover Required",
                pages.get(0).run().trace().row(pages.get(0).seq()).name());
        assertEquals("no", pages.get(0).run().trace().choices().value("sgw-change"));
        assertEquals(
                "Note: one line and the next → café.\nA second paragraph.",
                pages.get(0).text());
        assertEquals(
                "Forward Relocation Request",
                pages.get(1).question().orElseThrow().reason().row().name());
        Question written = pages.get(2).question().orElseThrow();
        assertEquals("Which? Really?", written.text());
        assertTrue(written.accepts(List.of("This")));
        assertEquals("Because.", written.reason().text());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void theWayItWasSavedMakesNoDifference(String charset) throws IOException {
        String typed = WHOLE.replace("stop:", "\tStop :")
                .replace("right: ", "RIGHT:\u00a0")
                .replace("\n", " \r\n");
        Path file = Files.write(folder.resolve("t.lesson"), ("\uFEFF\r\n" + typed).getBytes(charset));

        assertEquals(digest(Lesson.parse("t.lesson", WHOLE)), digest(Lesson.read(file)));
    }

    @Test
    void theExampleOfTheManualPlays() throws IOException {
        String manual = Files.readString(Path.of("../../docs/training.md"));

        assertEquals(
                3,
                Lesson.parse("manual", manual.split("```lesson\\R")[1].split("```")[0])
                        .pages()
                        .size());
    }

    @Test
    void aProcedureOfOnesOwnIsFoundBesideTheLesson() throws IOException {
        Files.writeString(folder.resolve("own.baton"), "baton 1\nprocedure own\nnode a\nnode b\n1 a -> b \"Hello\"\n");
        Path file = Files.writeString(
                folder.resolve("t.lesson"), "baton-lesson 1\ntitle: T\nprocedure: own.baton\nstop: 1\nHi.");

        assertEquals("own", Lesson.read(file).pages().get(0).run().procedure());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            textBlock =
                    """
            stop: preparation/99                    | 4:1: this scenario never reaches step preparation/99
            scenario: target-reject                 | 4:1: unknown scenario 'target-reject'; did you mean 'target-rejects'?
            set: sgw-change                         | 4:1: write 'set: NAME = VALUE'
            set: sgw-change = maybe~stop: start     | 4:1:
            stop: start~qestion: Why?               | 5:1: unknown keyword 'qestion'; did you mean 'question'?
            Some words                              | 4:1: this text belongs to nothing
            stop:~preparation/2                     | 4:1: nothing follows 'stop:'
            question: Why?~right: Yes               | 4:1: a question needs a 'right:' and a 'wrong:'
            question: Why?~right: Yes~wrong: Yes    | 6:1: the question already has this choice
            right: Yes                              | 4:1: there is no 'question:' above this
            ask: nxt                                | 4:1: unknown kind of question 'nxt'; did you mean 'next'?
            ask: release preparation/2              | 4:1: there is no fair 'release' question on preparation/2
            ask: flip colour=red                    | 4:1: unknown change of an option
            title: Again                            | 4:1: a lesson has only one 'title:'
            procedure: missing.baton                | 4:1: cannot read
            about: Nothing                          | 2:1: the lesson has no 'stop:'
            """)
    void aMistakeIsNamedWithItsLine(String lines, String expected) {
        String message = refusal(START + lines.replace('~', '\n'));

        assertTrue(message.startsWith("t.lesson:" + expected), message);
    }

    @Test
    void otherFilesNewerFormatsAndHugeLessonsAreRefused() {
        assertTrue(refusal("").contains("the file is empty"));
        assertTrue(refusal("baton 1\nprocedure p").contains("this is not a lesson"));
        assertTrue(refusal("baton-lesson 2\ntitle: T").contains("format 1, not 2"));
        assertTrue(refusal("baton-lesson 1\nstop: 1").contains("no 'title:'"));
        assertTrue(refusal("baton-lesson 1\ntitle: T\nstop: 1").contains("name a 'procedure:'"));
        assertTrue(refusal(START + "stop: start\n".repeat(2_000)).contains("limit of 2,000"));
        assertTrue(refusal(START + "stop: start\n" + "words\n".repeat(2_000)).contains("limit of 10,000"));
    }

    private static String refusal(String text) {
        return assertThrows(BadInputException.class, () -> Lesson.parse("t.lesson", text)
                        .pages())
                .getMessage();
    }
}
