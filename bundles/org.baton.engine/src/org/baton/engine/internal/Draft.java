package org.baton.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.baton.engine.trace.Commentary;
import org.baton.engine.trace.Position;
import org.baton.model.Activity;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What is known of a row before its step has had its effects.
 *
 * @param after the steps that alone must precede it, by their full numbers
 */
record Draft(Position position, Commentary commentary, List<String> after, @Nullable Activity source) {
    static Draft of(Activity step, Frame frame, String number) {
        Commentary cited = Frame.cite(frame.origin(), step.getSpecification(), step.getClause(), step.getInferred());
        Commentary commentary = new Commentary(
                Objects.toString(step.getExplanation(), ""),
                cited.specification(),
                cited.clause(),
                cited.inferred(),
                List.copyOf(step.getNotes()));
        List<String> after = new ArrayList<>();
        step.getAfter()
                .forEach(label -> after.add(frame.position(frame.number(label)).step()));
        return new Draft(frame.position(number), commentary, after, step);
    }

    /** What a {@code use} says goes to the first row of the fragment. */
    Draft introducedBy(Draft use) {
        List<String> notes = new ArrayList<>(use.commentary.notes());
        notes.addAll(commentary.notes());
        String explanation = (use.commentary.explanation() + " " + commentary.explanation()).strip();
        return new Draft(
                position,
                reworded(explanation, commentary.inferred(), notes),
                after.isEmpty() ? use.after : after,
                source);
    }

    /** A call has a row of its own for what it says, so only its {@code after} goes to the first row inside. */
    Draft orderOnly() {
        return new Draft(position, reworded("", "", List.of()), after, source);
    }

    Draft explained(String explanation) {
        return new Draft(position, reworded(explanation, commentary.inferred(), commentary.notes()), after, source);
    }

    /** For a row that the engine adds at this step. */
    Draft added(String explanation, String inferred) {
        return new Draft(position, reworded(explanation, inferred, List.of()), List.of(), source);
    }

    private Commentary reworded(String explanation, String inferred, List<String> notes) {
        return new Commentary(
                explanation, commentary.specification(), commentary.clause(), inferred, List.copyOf(notes));
    }
}
