package org.baton.training;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.baton.catalog.Catalog;
import org.baton.engine.Scenario;
import org.baton.training.lesson.Lesson;
import org.baton.training.progress.Progress;
import org.baton.training.progress.Register;
import org.baton.training.progress.Result;
import org.baton.training.question.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SittingTest {
    private static final List<Run> RUNS =
            List.of(new Run(Catalog.shipped().procedure("s1-handover"), Scenario.DEFAULT));

    @TempDir
    Path folder;

    private Progress progress(String name) {
        return new Register(folder, notice -> fail(notice)).open(name);
    }

    private static List<String> texts(Sitting sitting) {
        return sitting.pages().stream()
                .map(page -> page.question().orElseThrow().text())
                .toList();
    }

    @Test
    void anExamShowsAndSavesNothingUntilItsEnd() {
        Sitting exam = Sitting.exam(RUNS, 3, 9, progress("Ada"));
        for (int i = 0; i < 3; i++) {
            assertEquals(Optional.empty(), exam.visible());
            assertEquals(List.of(), progress("Ada").results());
            exam.review(0);
            exam.next();
            assertEquals(i, exam.index());
            exam.answer(i == 1 ? List.of() : exam.open().orElseThrow().answers().get(0));
        }

        assertTrue(exam.isFinished());
        assertEquals(
                List.of(1, 0, 1, 2),
                progress("Ada").results().stream().map(Result::marks).toList());
        assertEquals(
                "S1-based handover, seed 9", progress("Ada").results().get(3).title());
        assertEquals(texts(exam), texts(Sitting.exam(RUNS, 3, 9, progress("Ada"))));
        assertEquals(texts(exam), texts(Sitting.exam(RUNS, 3, 9, progress("Bo"))));
    }

    @Test
    void practiceBringsBackWhatWasMissedAndRestsWhatWasKnown() {
        Sitting first = Sitting.practice(RUNS, 6, 1, progress("Ada"));
        while (!first.isFinished()) {
            first.answer(
                    first.index() < 2
                            ? List.of()
                            : first.open().orElseThrow().answers().get(0));
            first.next();
        }

        List<String> again = texts(Sitting.practice(RUNS, 6, 1, progress("Ada")));
        assertEquals(
                texts(first).subList(0, 2),
                again.stream().filter(texts(first)::contains).toList());
        assertTrue(texts(Sitting.practice(RUNS, 6, 2, progress("Ada")))
                .containsAll(texts(first).subList(0, 2)));
    }

    @Test
    void aLessonShowsTheRunUpToItsStopAndIsCountedOnce() {
        String text = "baton-lesson 1\ntitle: T\nprocedure: s1-handover\nstop: preparation/3\nWords.\nask: next\n";
        Sitting lesson = Sitting.lesson(Lesson.parse("t", text), progress("Ada"));

        assertEquals(
                "Forward Relocation Request",
                lesson.visible().orElseThrow().last().name());
        lesson.next();
        assertEquals(Optional.empty(), lesson.visible());
        lesson.answer(List.of());
        assertEquals(
                "Create Session Request", lesson.visible().orElseThrow().last().name());
        lesson.next();
        lesson.review(1);
        lesson.next();
        assertEquals(2, progress("Ada").results().size());
    }
}
