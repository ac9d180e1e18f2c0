package org.baton.lang;

import java.util.List;
import java.util.Optional;

/**
 * What reading a text found.
 *
 * @param problems errors and warnings, in the order of the text
 * @param draft as much of the program as could be read, errors or not: good for completion, not for playing
 */
public record Analysis(List<Problem> problems, Optional<Program> draft) {

    public List<Problem> errors() {
        return problems.stream().filter(Problem::isError).toList();
    }

    /** Present if there is no error. */
    public Optional<Program> program() {
        return draft.filter(it -> errors().isEmpty());
    }

    /** @throws BadInputException with all the errors, if there are any */
    public Program orThrow() {
        return program().orElseThrow(() -> new BadInputException(errors()));
    }
}
