package org.baton.training;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baton.export.table.Cell;
import org.baton.export.table.Columns;
import org.baton.export.table.Table;
import org.baton.training.question.Question;
import org.baton.training.question.Run;

/** Questions on one run, for paper, with their answers at the end. */
public record Worksheet(List<Question> questions, long seed) {

    public Table<Integer> table() {
        return new Table<>(IntStream.range(0, questions.size()).boxed().toList())
                .number("number", i -> i + 1)
                .text("kind", i -> questions.get(i).kind().id())
                .text("step", i -> step(questions.get(i)))
                .text("question", i -> wording(questions.get(i)))
                .column("choices", i -> new Cell.Items(questions.get(i).choices(), "\n"))
                .text("answer", i -> answer(questions.get(i)));
    }

    private static String step(Question question) {
        return question.run().trace().refOf(question.topic().after()).toString();
    }

    private static String wording(Question question) {
        return Stream.concat(Stream.of(question.text()), question.exhibit().stream())
                .collect(Collectors.joining("\n"));
    }

    private static String answer(Question question) {
        return question.form() == Question.Form.ORDER
                ? question.answers().stream().map(question::spell).collect(Collectors.joining("\n"))
                : String.join("\n", question.answers().get(0));
    }

    public Columns text() {
        Run run = questions.get(0).run();
        Columns page = new Columns().alignRight(0);
        page.verbatim(run.title() + ": worksheet " + seed);
        if (!run.premise().isEmpty()) {
            page.under(0, "Scenario: " + run.premise());
        }
        for (int i = 0; i < questions.size(); i++) {
            Question question = questions.get(i);
            page.verbatim("").row(i + 1 + ".", question.text());
            question.exhibit().forEach(line -> page.under(1, "    " + line));
            question.choices().forEach(choice -> page.row("", letter(question, choice) + ")", choice));
        }
        page.verbatim("").verbatim("Answers");
        for (int i = 0; i < questions.size(); i++) {
            Question question = questions.get(i);
            page.verbatim("").row(i + 1 + ".", key(question));
            Question.Reason reason = question.reason();
            String why = (reason.text() + " " + reason.row().commentary().explanation()).strip();
            page.under(1, (why + (reason.citation().isEmpty() ? "" : " (" + reason.citation() + ")")).strip());
        }
        return page;
    }

    private static String key(Question question) {
        List<String> first = question.answers().get(0);
        if (question.form() == Question.Form.ORDER) {
            return question.answers().stream()
                    .map(order -> letters(question, order))
                    .collect(Collectors.joining("; or "));
        }
        return letters(question, first) + ") " + question.spell(first);
    }

    private static String letters(Question question, List<String> choices) {
        return choices.stream().map(choice -> letter(question, choice)).collect(Collectors.joining(", "));
    }

    private static String letter(Question question, String choice) {
        return String.valueOf((char) ('A' + question.choices().indexOf(choice)));
    }
}
