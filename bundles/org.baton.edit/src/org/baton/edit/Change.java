package org.baton.edit;

import java.util.List;
import org.baton.lang.BadInputException;
import org.baton.lang.Problem;

/**
 * What a gesture makes of a text.
 *
 * @param label what Undo calls it
 * @param focus a place in the new text, in the element that the user will want selected
 */
public record Change(String label, Source result, int focus) implements Outcome {
    /** No place in particular. */
    public static final int NO_FOCUS = -1;

    /** @throws BadInputException with the first error of the new text, if it has one */
    public Change checked() {
        List<Problem> errors = result.analysis().errors();
        if (!errors.isEmpty()) {
            throw new BadInputException(errors.get(0).message());
        }
        return this;
    }

    public Change named(String name) {
        return new Change(name, result, focus);
    }

    /** Followed by a change of its result that leaves the focus on what has it. */
    public Change and(Change next) {
        TextEdit edit = TextEdit.between(result.text(), next.result.text());
        return new Change(label, next.result, focus == NO_FOCUS ? focus : edit.follow(focus));
    }
}
