package org.baton.training.progress;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.baton.training.question.Question;
import org.baton.training.question.Run;

/**
 * One answer, or the total of a sitting that was finished.
 *
 * @param title of the sitting; that of an exam has its seed
 * @param scenario the run's premise
 * @param kind the id of the question's kind, or {@link #TOTAL}
 * @param step the topic's place
 */
public record Result(
        Instant time,
        Mode mode,
        String title,
        String procedure,
        String scenario,
        String kind,
        String step,
        String question,
        String answer,
        int marks,
        int outOf) {

    private static final String TOTAL = "total";

    public static Result of(Instant time, Mode mode, String title, Question question, List<String> given) {
        Run run = question.run();
        return new Result(
                time.truncatedTo(ChronoUnit.SECONDS),
                mode,
                title,
                run.procedure(),
                run.premise(),
                question.kind().id(),
                question.topic().place(run),
                question.text(),
                question.spell(given),
                question.accepts(given) ? 1 : 0,
                1);
    }

    public static Result total(Instant time, Mode mode, String title, int marks, int outOf) {
        return new Result(time.truncatedTo(ChronoUnit.SECONDS), mode, title, "", "", TOTAL, "", "", "", marks, outOf);
    }

    public boolean isTotal() {
        return kind.equals(TOTAL);
    }

    public boolean isRight() {
        return marks == outOf;
    }
}
