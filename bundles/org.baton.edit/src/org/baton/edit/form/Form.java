package org.baton.edit.form;

import java.util.List;
import java.util.function.Function;
import org.baton.edit.Outcome;

/**
 * The questions of a dialog.
 *
 * @param answer takes an answer for each question, and throws {@link BadInputException} for ones that will not do
 */
public record Form(String title, List<Question> questions, Function<List<String>, Outcome> answer) implements Outcome {}
