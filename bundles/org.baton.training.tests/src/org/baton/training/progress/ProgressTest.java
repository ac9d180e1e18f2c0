package org.baton.training.progress;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.baton.catalog.Catalog;
import org.baton.engine.Scenario;
import org.baton.lang.BadInputException;
import org.baton.training.question.Question;
import org.baton.training.question.Quiz;
import org.baton.training.question.Recall;
import org.baton.training.question.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProgressTest {
    private static final Instant NOON = Instant.parse("2030-01-31T12:00:00Z");

    @TempDir
    Path folder;

    private final List<String> notices = new ArrayList<>();

    private Register register() {
        return new Register(folder, notices::add);
    }

    private static Result result(String procedure, String answer, int marks) {
        return new Result(
                NOON,
                Mode.PRACTICE,
                "T",
                procedure,
                "a = b, c = d",
                "next",
                "p/1",
                "Why, \"so\"?\nA → B",
                answer,
                marks,
                1);
    }

    private Path fileOfAda() {
        register().open("Ada").add(List.of(result("p", "x", 1)));
        return folder.resolve("trainee-Ada.csv");
    }

    @Test
    void resultsAreFoundAgainByTheirOwnTraineeOnly() throws IOException {
        List<Result> results = List.of(result("p", "=1+1", 1), Result.total(NOON, Mode.EXAM, "T, seed 4", 3, 5));
        register().open("Zoë ../x").add(results);

        assertEquals(List.of("Zoë ../x"), register().names());
        assertEquals(results, register().open(" zoë  ../X").results());
        assertEquals(List.of(), register().open("Ada").results());
        try (Stream<Path> files = Files.list(folder)) {
            assertTrue(Files.readString(files.findFirst().orElseThrow()).contains(",'=1+1,"));
        }
        assertEquals(List.of(), notices);
    }

    @Test
    void twoWindowsKeepEachOthersResults() {
        Progress one = register().open("Ada");
        Progress other = register().open("Ada");
        one.add(List.of(result("p", "x", 1)));
        other.add(List.of(result("q", "y", 0)));

        assertEquals(2, register().open("Ada").results().size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\0\0\0", "cut", "Dear diary"})
    void aDamagedFileIsSetAsideAndNeverOverwritten(String damage) throws IOException {
        for (int time = 1; time <= 2; time++) {
            Path file = fileOfAda();
            String whole = Files.readString(file);
            String damaged = damage.equals("cut") ? whole.substring(0, whole.length() - 4) : damage;
            Files.writeString(file, damaged);

            assertEquals(List.of(), register().open("Ada").results());
            assertEquals(damaged, Files.readString(folder.resolve("trainee-Ada.csv.damaged-" + time)));
            assertTrue(notices.get(time - 1).contains("damaged-" + time), notices.toString());
        }
    }

    @Test
    void aNewerFormatIsLeftAloneAndWhatCouldNotBeSavedIsSavedLater() throws IOException {
        Path file = fileOfAda();
        String whole = Files.readString(file);
        String newer = whole.replace("\n1,Ada", "\n2,Ada");
        Files.writeString(file, newer);
        Progress progress = register().open("Ada");
        progress.add(List.of(result("q", "y", 0)));

        assertEquals(newer, Files.readString(file));
        assertTrue(notices.get(1).contains("not saved") && notices.get(1).contains("format 2"), notices.toString());

        Files.writeString(file, whole);
        progress.add(List.of(result("r", "z", 0)));
        assertEquals(3, register().open("Ada").results().size());
    }

    @Test
    void aFileThatASpreadsheetHasSavedReadsTheSame() throws IOException {
        Files.writeString(
                folder.resolve("trainee-Ada.csv"),
                "Format;Trainee;Time;Mode;Title;Procedure;Scenario;Kind;Step;Question;Answer;Marks;Out of\r\n\r\n"
                        + "1E+00;Ada;2030-01-31 13:00:00+0100;EXAM;T;;;Total;;;;3,0;5\r\n",
                StandardCharsets.UTF_16);

        assertEquals(
                List.of(Result.total(NOON, Mode.EXAM, "T", 3, 5)),
                register().open("Ada").results());
    }

    @Test
    void anExportHasEveryTraineeAndNeverReplacesAProgressFile() throws IOException {
        Path own = fileOfAda();
        register().open("Bo").add(List.of(Result.total(NOON, Mode.EXAM, "T", 3, 5)));
        List<Progress> all = register().names().stream().map(register()::open).toList();
        register().export(all, folder.resolve("class.csv"));

        String csv = Files.readString(folder.resolve("class.csv"));
        assertTrue(
                csv.contains("\n1,Ada,") && csv.endsWith("\n1,Bo,2030-01-31T12:00:00Z,exam,T,,,total,,,,3,5\n"), csv);
        assertThrows(BadInputException.class, () -> register().export(all, own));
    }

    @Test
    void standingsGoByTheLatestAnswersWithTheWeakestFirst() {
        List<Result> results = new ArrayList<>(Collections.nCopies(30, result("learnt", "", 0)));
        results.addAll(Collections.nCopies(16, result("learnt", "", 1)));
        results.addAll(Collections.nCopies(5, result("weak", "", 0)));
        results.add(result("new", "", 1));

        assertEquals(
                List.of("weak 0 WEAK", "learnt 80 STRONG", "new 100 BEGUN"),
                Standing.of(results, Result::procedure).stream()
                        .map(it -> it.subject() + " " + it.percent() + " " + it.level())
                        .toList());
    }

    @Test
    void aQuestionRestsTwiceAsLongAfterEachRightAnswer() {
        Run run = new Run(Catalog.shipped().procedure("s1-handover"), Scenario.DEFAULT);
        Question question = Quiz.of(List.of(run), 1, 1, Recall.NONE).get(0);
        Result right =
                Result.of(NOON, Mode.PRACTICE, "T", question, question.answers().get(0));
        Result wrong = Result.of(NOON, Mode.PRACTICE, "T", question, List.of());
        Instant later = NOON.plus(Duration.ofHours(36));

        assertTrue(new Schedule(List.of(right), NOON).isResting(question));
        assertFalse(new Schedule(List.of(right), later).isResting(question));
        assertTrue(new Schedule(List.of(right, right), later).isResting(question));
        assertEquals(List.of(question.topic()), new Schedule(List.of(right, right, wrong), NOON).missed(run));
        assertEquals(List.of(), new Schedule(List.of(wrong, right), NOON).missed(run));
    }
}
