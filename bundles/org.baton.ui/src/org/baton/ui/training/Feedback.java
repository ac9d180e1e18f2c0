package org.baton.ui.training;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.baton.engine.trace.Row;
import org.baton.lang.Phrases;
import org.baton.training.Sitting;
import org.baton.training.lesson.Page;
import org.baton.training.question.Kind;
import org.baton.training.question.Question;
import org.baton.training.question.Run;
import org.baton.ui.run.Wording;
import org.baton.ui.widgets.Hue;
import org.baton.ui.widgets.Prose;

/** What there is to read at a stop, after an answer, and at the end. */
final class Feedback {
    private Feedback() {}

    static Prose stop(Page page) {
        Prose prose = step(new Prose(), page.run(), page.run().trace().row(page.seq()), "");
        page.text().lines().forEach(paragraph -> prose.line().text(paragraph));
        return prose;
    }

    static Prose answered(Question question, List<String> given) {
        Prose prose = new Prose();
        if (question.accepts(given)) {
            prose.bold("Right.  ", Hue.GOOD).text(question.spell(given));
        } else {
            prose.bold(given.isEmpty() ? "Passed." : "Not right.  ", Hue.BAD).struck(question.spell(given), Hue.MUTED);
            prose.line()
                    .bold("Answer:  ")
                    .text(question.spell(question.answers().get(0)));
        }
        Question.Reason reason = question.reason();
        prose.line().text(reason.text());
        step(prose.line(), reason.run(), reason.row(), reason.citation());
        if (question.kind() != Kind.WRITTEN) {
            prose.line().text(reason.row().commentary().explanation());
        }
        return prose.line().muted("The question was: " + question.text());
    }

    private static Prose step(Prose prose, Run run, Row row, String citation) {
        String clause = citation.isEmpty() ? row.commentary().citation() : citation;
        return prose.bold(Wording.step(row))
                .muted("    " + Phrases.join(" · ", Wording.route(run.trace(), row.route()), clause));
    }

    static Prose marks(Sitting sitting, IntConsumer review) {
        Prose prose = new Prose()
                .bold(
                        sitting.outOf() == 0
                                ? "Finished."
                                : "Finished: " + sitting.marks() + " of " + sitting.outOf() + " right.");
        int number = 0;
        for (int i = 0; i < sitting.pages().size(); i++) {
            int page = i;
            Optional<Question> question = sitting.pages().get(i).question();
            if (question.isPresent()) {
                boolean right = sitting.isRight(i);
                prose.line()
                        .text("\n")
                        .bold(++number + (right ? "  Right  " : "  Missed  "), right ? Hue.GOOD : Hue.BAD);
                prose.muted(question.get().text()).line();
                List<String> answer =
                        right ? sitting.given(i) : question.get().answers().get(0);
                prose.text(question.get().spell(answer) + "  ").link("Why", () -> review.accept(page));
            }
        }
        return prose;
    }
}
