package org.baton.training.lesson;

import java.util.Optional;
import org.baton.training.question.Question;
import org.baton.training.question.Run;

/** One screen of a sitting: some sentences about a row of a run, or a question. */
public record Page(Run run, int seq, String text, Optional<Question> question) {

    public static Page of(Question question) {
        return new Page(question.run(), question.topic().after(), "", Optional.of(question));
    }
}
