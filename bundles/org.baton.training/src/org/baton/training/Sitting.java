package org.baton.training;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.baton.engine.trace.Trace;
import org.baton.training.lesson.Lesson;
import org.baton.training.lesson.Page;
import org.baton.training.progress.Mode;
import org.baton.training.progress.Progress;
import org.baton.training.progress.Result;
import org.baton.training.progress.Schedule;
import org.baton.training.question.Question;
import org.baton.training.question.Quiz;
import org.baton.training.question.Recall;
import org.baton.training.question.Run;

/** One trainee's way through the pages of a lesson, a practice or an exam. It decides what may be seen. */
public final class Sitting {
    private final Mode mode;
    private final String title;
    private final List<Page> pages;
    private final Progress progress;
    private final Map<Integer, List<String>> given = new TreeMap<>();
    private final List<Result> withheld = new ArrayList<>();
    private int index;
    private boolean finished;

    private Sitting(Mode mode, String title, List<Page> pages, Progress progress) {
        this.mode = mode;
        this.title = title;
        this.pages = pages;
        this.progress = progress;
    }

    /** @throws BadInputException if the lesson does not fit its procedures */
    public static Sitting lesson(Lesson lesson, Progress progress) {
        return new Sitting(Mode.LESSON, lesson.title(), lesson.pages(), progress);
    }

    /** What the trainee has missed comes first into the choice, and what they know well comes last. */
    public static Sitting practice(List<Run> runs, int count, long seed, Progress progress) {
        List<Question> questions = Quiz.of(runs, count, seed, new Schedule(progress.results(), Instant.now()));
        return new Sitting(Mode.PRACTICE, runs.get(0).title(), pagesOf(questions), progress);
    }

    /** The same for everyone who has the same runs, count and seed. */
    public static Sitting exam(List<Run> runs, int count, long seed, Progress progress) {
        List<Question> questions = Quiz.of(runs, count, seed, Recall.NONE);
        return new Sitting(Mode.EXAM, runs.get(0).title() + ", seed " + seed, pagesOf(questions), progress);
    }

    private static List<Page> pagesOf(List<Question> questions) {
        return questions.stream().map(Page::of).toList();
    }

    public Mode mode() {
        return mode;
    }

    public String title() {
        return title;
    }

    public List<Page> pages() {
        return pages;
    }

    /** That of the page being shown; one past the last while the marks are. */
    public int index() {
        return index;
    }

    /** None while the marks are shown. */
    public Optional<Page> page() {
        return index < pages.size() ? Optional.of(pages.get(index)) : Optional.empty();
    }

    /** The question of this page, until it is answered. */
    public Optional<Question> open() {
        return page().flatMap(Page::question).filter(question -> !given.containsKey(index));
    }

    public boolean isFinished() {
        return finished;
    }

    /** What was answered on a page; empty if the trainee passed, or has not come that far. */
    public List<String> given(int page) {
        return given.getOrDefault(page, List.of());
    }

    public boolean isRight(int page) {
        return pages.get(page).question().filter(it -> it.accepts(given(page))).isPresent();
    }

    public int marks() {
        return (int) given.keySet().stream().filter(this::isRight).count();
    }

    public int outOf() {
        return (int) pages.stream().filter(page -> page.question().isPresent()).count();
    }

    /** The part of a run that the views may show: none while a question is open, and never what is still to come. */
    public Optional<Trace> visible() {
        return page().filter(page -> open().isEmpty()).map(page -> {
            Optional<Question.Reason> reason = page.question().map(Question::reason);
            Run run = reason.map(Question.Reason::run).orElse(page.run());
            int last = reason.map(
                            it -> run == page.run() ? it.reach() : it.row().seq())
                    .orElse(page.seq());
            return run.excerpt(run.upTo(last));
        });
    }

    /** Answers the open question. An exam goes straight on, and keeps its results back until the end. */
    public void answer(List<String> answer) {
        Result result = Result.of(Instant.now(), mode, title, open().orElseThrow(), answer);
        given.put(index, List.copyOf(answer));
        if (mode == Mode.EXAM) {
            withheld.add(result);
            next();
        } else {
            progress.add(List.of(result));
        }
    }

    /** Does nothing while a question is open. */
    public void next() {
        if (open().isEmpty() && index < pages.size() && ++index == pages.size() && !finished) {
            finished = true;
            withheld.add(Result.total(Instant.now(), mode, title, marks(), outOf()));
            progress.add(withheld);
        }
    }

    public boolean canGoBack() {
        return index > 0 && (mode != Mode.EXAM || finished);
    }

    /** Goes to an earlier page, or once it is finished to any. */
    public void review(int page) {
        if (page >= 0 && (finished ? page <= pages.size() : page < index && canGoBack())) {
            index = page;
        }
    }
}
