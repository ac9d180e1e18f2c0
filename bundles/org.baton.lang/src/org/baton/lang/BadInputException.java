package org.baton.lang;

import java.util.List;
import java.util.stream.Collectors;

/** A user's mistake. Its message names the cause and the place, and is shown as it is, without a stack trace. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    public BadInputException(String message) {
        super(message);
        problems = List.of();
    }

    public BadInputException(Location location, String message) {
        this(List.of(new Problem(Problem.Severity.ERROR, location, message)));
    }

    public BadInputException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    /** The located problems; empty if the mistake is not in a file. */
    public List<Problem> problems() {
        return problems;
    }
}
