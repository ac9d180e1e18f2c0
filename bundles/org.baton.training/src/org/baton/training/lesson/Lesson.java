package org.baton.training.lesson;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.baton.lang.BadInputException;
import org.baton.lang.TextFile;

/** A lesson that has been read. Whether it fits its procedures shows when its pages are asked for. */
public final class Lesson {
    private final String title;
    private final String about;
    private final List<Statement> statements;
    private final Path folder;

    private Lesson(String file, String text, Path folder) {
        this.folder = folder;
        statements = LessonReader.read(file, text);
        title = only(Keyword.TITLE).orElseThrow(() -> new BadInputException(file + ": the lesson has no 'title:'"));
        about = only(Keyword.ABOUT).orElse("");
    }

    /** @throws BadInputException if it cannot be read, or is not a lesson */
    public static Lesson read(Path file) {
        return new Lesson(
                file.toString(),
                TextFile.read(file).text(),
                file.toAbsolutePath().resolveSibling(""));
    }

    /** As {@link #read}. A procedure's file is looked for in the current folder. */
    public static Lesson parse(String fileName, String text) {
        return new Lesson(fileName, text, Path.of(""));
    }

    private Optional<String> only(Keyword keyword) {
        List<Statement> found =
                statements.stream().filter(it -> it.keyword() == keyword).toList();
        if (found.size() > 1) {
            throw found.get(1).error("a lesson has only one '" + keyword.word() + ":'");
        }
        return found.stream()
                .map(Statement::text)
                .filter(text -> !text.isEmpty())
                .findFirst();
    }

    public String title() {
        return title;
    }

    public String about() {
        return about;
    }

    /**
     * Plays its scenarios, and works out its questions.
     *
     * @throws BadInputException with the line, if a procedure, scenario or step is not there
     */
    public List<Page> pages() {
        return new PageMaker(statements, folder).pages();
    }
}
