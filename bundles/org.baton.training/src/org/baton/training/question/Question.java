package org.baton.training.question;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baton.engine.trace.Row;

/**
 * A question, with all that it takes to ask it, mark it and explain it.
 *
 * @param exhibit lines that stand in for the diagram on paper
 * @param answers every right answer, each as the choices that make it up; the first is the run's own
 * @param messages for {@link Form#ARROW}, the names to offer when the trainee draws the arrow
 * @param shown what the diagram may show while it is open
 */
public record Question(
        Run run,
        Topic topic,
        Form form,
        String text,
        List<String> exhibit,
        List<String> choices,
        List<List<String>> answers,
        List<String> messages,
        List<Row> shown,
        Reason reason,
        boolean easy) {

    public enum Form {
        ONE,
        SEVERAL,
        /** All the choices, in order. */
        ORDER,
        /** One of the choices, or any other message as {@link Run#arrow} words it. */
        ARROW
    }

    /**
     * Why the answer is right.
     *
     * @param row the step that shows it, in {@code run}, which is another one if an option was flipped
     * @param reach the last row of the question's own run that asking and explaining give away
     */
    public record Reason(String text, Run run, Row row, int reach) {

        /** As in {@code TS 23.401 5.5.1.2.2, step 4a}. */
        public String citation() {
            String clause = row.commentary().citation();
            String step = row.position().step();
            String own = step.substring(row.position().depth() > 0 ? step.lastIndexOf('.') + 1 : 0);
            return Stream.of(clause, own.isEmpty() ? "" : "step " + own)
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(", "));
        }
    }

    /** One that a trainer wrote. With several right choices, all of them must be picked. */
    public static Question written(
            Run run, int after, String text, List<String> right, List<String> wrong, String why) {
        Draft draft = new Draft(run, Topic.at(Kind.WRITTEN, after), text.hashCode());
        return draft.text(text).because(why, after).of(right.size() > 1 ? Form.SEVERAL : Form.ONE, right, wrong);
    }

    public Kind kind() {
        return topic.kind();
    }

    public boolean accepts(List<String> given) {
        return form == Form.SEVERAL ? Set.copyOf(given).equals(Set.copyOf(answers.get(0))) : answers.contains(given);
    }

    /** An answer on one line. */
    public String spell(List<String> answer) {
        return String.join(form == Form.ORDER ? ", then " : "; ", answer);
    }
}
