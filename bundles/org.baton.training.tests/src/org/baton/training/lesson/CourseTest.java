package org.baton.training.lesson;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baton.training.question.Kind;
import org.baton.training.question.Question;
import org.baton.training.question.Run;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CourseTest {

    static Stream<Named<Lesson>> lessons() {
        return Course.shipped().stream().map(lesson -> Named.of(lesson.title(), lesson));
    }

    /** Working out the pages fails, with the line, on a stop or a question that its scenario does not have. */
    @ParameterizedTest
    @MethodSource("lessons")
    void everyStopExistsInItsScenario(Lesson lesson) {
        List<Page> pages = lesson.pages();

        List<Page> stops =
                pages.stream().filter(page -> page.question().isEmpty()).toList();
        assertTrue(stops.size() >= 5 && pages.size() - stops.size() >= 4, pages.size() + " pages");
        stops.forEach(stop -> assertTrue(stop.text().length() > 80, stop.text()));
        assertFalse(lesson.about().isEmpty());
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void noStopShowsTheAnswerOfALaterQuestionOnWhatComesNext(Lesson lesson) {
        Map<Run, Integer> seen = new HashMap<>();
        for (Page page : lesson.pages()) {
            page.question()
                    .filter(it -> Set.of(Kind.NEXT, Kind.ORDER, Kind.FAULT).contains(it.kind()))
                    .ifPresent(it -> assertTrue(seen.getOrDefault(page.run(), 0) <= page.seq(), it.text()));
            seen.merge(page.run(), page.seq(), Math::max);
            // After an answer, the diagram plays on to the end of the explanation.
            page.question().map(Question::reason).ifPresent(why -> seen.merge(why.run(), why.reach(), Math::max));
        }
    }

    @Test
    void theCourseHasEveryKindOfQuestionAndNoTitleTwice() {
        List<Lesson> course = Course.shipped();

        assertTrue(course.size() >= 8);
        assertEquals(
                course.size(), course.stream().map(Lesson::title).distinct().count());
        assertEquals(
                Set.of(Kind.values()),
                course.stream()
                        .flatMap(lesson -> lesson.pages().stream())
                        .flatMap(page -> page.question().stream())
                        .map(Question::kind)
                        .collect(Collectors.toSet()));
    }
}
