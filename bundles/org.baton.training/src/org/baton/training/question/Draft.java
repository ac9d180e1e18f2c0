package org.baton.training.question;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.Trace;

/** A question in the making. It refuses to become one that has too few choices, or that states its own answer. */
final class Draft {
    static final int WRONG_CHOICES = 3;

    private static final int FEWEST_WRONG = 2;

    final Run run;
    final Trace trace;
    final Topic topic;

    /** The last row that has been played. */
    final Row now;

    private final Random subject;
    private final Random order;
    private String text = "";
    private List<String> exhibit = List.of();
    private List<String> messages = List.of();
    private List<Row> shown;
    private Question.Reason reason;
    private boolean easy;

    Draft(Run run, Topic topic, long seed) {
        this.run = run;
        this.topic = topic;
        trace = run.trace();
        now = trace.row(topic.after());
        int identity = (topic.kind().id() + now.position() + now.name() + topic.flip()).hashCode();
        subject = random(identity);
        order = random(seed * 31 + identity);
        shown = run.upTo(now.seq());
        reason = new Question.Reason("", run, now, now.seq());
    }

    /** Random's algorithm is the same in every Java, but its first numbers are alike for seeds that are. */
    static Random random(long seed) {
        long mixed = (seed ^ seed >>> 32) * 0x9E3779B97F4A7C15L;
        return new Random(mixed ^ mixed >>> 29);
    }

    /** In an order that is always the same for this topic. */
    <T> List<T> shuffled(Collection<T> items) {
        List<T> shuffled = new ArrayList<>(items);
        Collections.shuffle(shuffled, subject);
        return shuffled;
    }

    /** Takes from each source in turn, so that the wrong choices are of several sorts. */
    static <T> List<T> mixed(List<List<T>> sources) {
        Set<T> mixed = new LinkedHashSet<>();
        for (int i = 0; i < WRONG_CHOICES; i++) {
            for (List<T> source : sources) {
                source.stream().filter(it -> !mixed.contains(it)).findFirst().ifPresent(mixed::add);
            }
        }
        return List.copyOf(mixed);
    }

    Draft text(String wording) {
        text = wording;
        return this;
    }

    /** Says first how far the run has come. */
    Draft asking(String wording) {
        return text(run.reached(now.seq()) + " " + wording);
    }

    Draft showing(List<Row> rows, List<String> onPaper) {
        shown = rows;
        exhibit = onPaper;
        return this;
    }

    Draft because(String why, int seq) {
        return because(new Question.Reason(why, run, trace.row(seq), Math.max(seq, now.seq())));
    }

    Draft because(Question.Reason why) {
        reason = why;
        return this;
    }

    /** An easy question is asked only when the others run out. */
    Draft easy(boolean isEasy) {
        easy = isEasy;
        return this;
    }

    /** @param wrong the most plausible first */
    Optional<Question> oneOf(String right, List<String> wrong) {
        List<String> offered = offered(List.of(right), wrong);
        return offered.size() < FEWEST_WRONG ? Optional.empty() : fair(of(Question.Form.ONE, List.of(right), offered));
    }

    Optional<Question> severalOf(List<String> right, List<String> wrong) {
        List<String> offered = offered(right, wrong);
        return right.isEmpty() || offered.isEmpty()
                ? Optional.empty()
                : fair(of(Question.Form.SEVERAL, right, offered));
    }

    /** Only the first right arrow is among the choices, so that a worksheet has one answer. */
    Optional<Question> arrow(List<String> right, List<String> wrong, Collection<String> names) {
        messages = dealt(names);
        List<String> offered = offered(right, wrong);
        List<String> choices =
                dealt(Stream.concat(Stream.of(right.get(0)), offered.stream()).toList());
        return offered.size() < FEWEST_WRONG
                ? Optional.empty()
                : fair(build(
                        Question.Form.ARROW,
                        choices,
                        right.stream().map(List::of).toList()));
    }

    /** Some order must be wrong, since the choices start in one. */
    Optional<Question> ordering(List<List<String>> orders) {
        List<String> choices = dealt(orders.get(0));
        while (orders.contains(choices)) {
            choices = dealt(choices);
        }
        return fair(build(Question.Form.ORDER, choices, orders));
    }

    Question of(Question.Form form, List<String> right, List<String> wrong) {
        List<String> choices =
                dealt(Stream.concat(right.stream(), wrong.stream()).toList());
        return build(
                form, choices, List.of(choices.stream().filter(right::contains).toList()));
    }

    private static List<String> offered(List<String> right, List<String> wrong) {
        return wrong.stream()
                .filter(it -> !right.contains(it))
                .distinct()
                .limit(WRONG_CHOICES)
                .toList();
    }

    private List<String> dealt(Collection<String> choices) {
        List<String> dealt = new ArrayList<>(choices);
        Collections.shuffle(dealt, order);
        return List.copyOf(dealt);
    }

    private Question build(Question.Form form, List<String> choices, List<List<String>> answers) {
        return new Question(run, topic, form, text, exhibit, choices, answers, messages, shown, reason, easy);
    }

    private Optional<Question> fair(Question question) {
        boolean told = question.answers().stream().flatMap(List::stream).anyMatch(it -> Words.contains(text, it));
        return told ? Optional.empty() : Optional.of(question);
    }
}
