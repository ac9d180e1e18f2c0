package org.baton.training.lesson;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.baton.catalog.Catalog;
import org.baton.engine.Names;
import org.baton.engine.Scenario;
import org.baton.engine.trace.StepRef;
import org.baton.lang.BadInputException;
import org.baton.lang.Program;
import org.baton.training.question.Kind;
import org.baton.training.question.Question;
import org.baton.training.question.Quiz;
import org.baton.training.question.Run;
import org.baton.training.question.Topic;
import org.eclipse.jdt.annotation.Nullable;

/** Turns a lesson's statements into pages, playing each scenario that they name. */
final class PageMaker {
    private static final int MOST_CHOICES = 8;

    private final Deque<Statement> statements;
    private final Statement first;
    private final Path folder;
    private final List<Page> pages = new ArrayList<>();
    private @Nullable Program program;
    private Scenario scenario = Scenario.DEFAULT;
    private @Nullable Run run;
    private int seq;

    PageMaker(List<Statement> statements, Path folder) {
        this.statements = new ArrayDeque<>(statements);
        this.folder = folder;
        first = statements.get(0);
    }

    List<Page> pages() {
        while (!statements.isEmpty()) {
            Statement statement = statements.poll();
            try {
                if (statement.text().isEmpty() || statement.value().isEmpty() && statement.keyword() == Keyword.STOP) {
                    throw new BadInputException(
                            "nothing follows '" + statement.keyword().word() + ":'");
                }
                take(statement);
            } catch (BadInputException e) {
                throw e.problems().isEmpty() ? statement.error(String.valueOf(e.getMessage())) : e;
            }
        }
        if (pages.isEmpty()) {
            throw first.error("the lesson has no 'stop:', 'ask:' or 'question:'");
        }
        return List.copyOf(pages);
    }

    private void take(Statement statement) {
        String value = statement.value();
        switch (statement.keyword()) {
            case TITLE, ABOUT -> {
                // The lesson has read these.
            }
            case PROCEDURE -> {
                program = open(value);
                change(Scenario.DEFAULT);
            }
            case SCENARIO -> change(Scenario.named(program(), value));
            case SET -> change(set(value));
            case CANCEL_AFTER -> change(scenario.cancelledAfter(StepRef.parse(value)));
            case LOSE, LOSE_ONCE -> change(scenario.losing(StepRef.parse(value), statement.keyword() != Keyword.LOSE));
            case STOP -> {
                seq = run().trace().at(StepRef.parse(value)).seq();
                pages.add(new Page(run(), seq, statement.more(), Optional.empty()));
            }
            case ASK -> pages.add(Page.of(generated(value)));
            case QUESTION -> pages.add(Page.of(written(statement)));
            case RIGHT, WRONG, WHY -> throw new BadInputException("there is no 'question:' above this");
        }
    }

    private Program open(String name) {
        Catalog catalog = Catalog.shipped();
        if (!name.toLowerCase(Locale.ROOT).endsWith(".baton")) {
            return catalog.procedure(name);
        }
        try {
            return catalog.loader().load(folder.resolve(name.replace('\\', '/')));
        } catch (InvalidPathException e) {
            throw new BadInputException("'" + name + "' is not a file name: " + e.getReason());
        }
    }

    private Scenario set(String assignments) {
        Scenario changed = scenario;
        for (String assignment : assignments.split("[,;]")) {
            String[] parts = assignment.split("=", 2);
            if (parts.length < 2) {
                throw new BadInputException("write 'set: NAME = VALUE', not '" + assignment.strip() + "'");
            }
            changed = changed.choosing(parts[0].strip(), parts[1].strip());
        }
        return changed;
    }

    /** Lines that follow each other make one scenario, which is played at the last, where a refusal then points. */
    private void change(Scenario other) {
        scenario = other;
        run = null;
        seq = 0;
        if (!isNext(EnumSet.range(Keyword.SCENARIO, Keyword.LOSE_ONCE))) {
            run();
        }
    }

    private boolean isNext(Set<Keyword> keywords) {
        return !statements.isEmpty() && keywords.contains(statements.peek().keyword());
    }

    private Program program() {
        Program named = program;
        if (named == null) {
            throw new BadInputException("name a 'procedure:' above this");
        }
        return named;
    }

    private Run run() {
        Run played = run;
        if (played == null) {
            played = new Run(program(), scenario);
            run = played;
        }
        return played;
    }

    private Question generated(String value) {
        String[] words = value.split(" ", 2);
        String id = Names.pick(words[0], Kind.GENERATED.stream().map(Kind::id).toList(), "kind of question");
        Kind kind = Kind.valueOf(id.toUpperCase(Locale.ROOT));
        String argument = words.length > 1 ? words[1] : "";
        Topic topic;
        if (kind == Kind.FLIP) {
            List<Topic> flips = Quiz.topics(run(), kind);
            List<String> names = flips.stream().map(Topic::flip).toList();
            topic = flips.get(names.indexOf(Names.pick(argument.replace(" ", ""), names, "change of an option")));
        } else {
            if (!argument.isEmpty()) {
                seq = run().trace().at(StepRef.parse(argument)).seq();
            }
            topic = Topic.at(kind, seq);
        }
        return topic.ask(run(), pages.size())
                .orElseThrow(() -> new BadInputException("there is no fair '" + id + "' question on "
                        + topic.place(run()) + "; choose another, or write a 'question:'"));
    }

    private Question written(Statement question) {
        List<String> right = new ArrayList<>();
        List<String> wrong = new ArrayList<>();
        StringJoiner why = new StringJoiner(" ");
        while (isNext(EnumSet.range(Keyword.RIGHT, Keyword.WHY))) {
            Statement part = statements.poll();
            String text = part.text();
            if (part.keyword() == Keyword.WHY) {
                why.add(text);
            } else if (text.isEmpty() || right.contains(text) || wrong.contains(text)) {
                throw part.error(text.isEmpty() ? "this choice is empty" : "the question already has this choice");
            } else {
                (part.keyword() == Keyword.RIGHT ? right : wrong).add(text);
            }
        }
        if (right.isEmpty() || wrong.isEmpty() || right.size() + wrong.size() > MOST_CHOICES) {
            throw question.error(
                    "a question needs a 'right:' and a 'wrong:', and at most " + MOST_CHOICES + " choices");
        }
        return Question.written(run(), seq, question.text(), right, wrong, why.toString());
    }
}
