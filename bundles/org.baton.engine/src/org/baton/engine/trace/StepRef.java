package org.baton.engine.trace;

import java.util.Objects;
import java.util.regex.MatchResult;
import org.baton.lang.Syntax;

/**
 * A user's name for a step, as in {@code preparation/5a} or {@code execution/19#2}.
 *
 * @param phase empty for any phase
 * @param nth which of the step's rows, from 1; 0 if not said
 */
public record StepRef(String phase, String step, int nth) {
    public static StepRef parse(String text) {
        MatchResult parts = Syntax.stepName(text);
        String nth = parts.group(3);
        return new StepRef(
                Objects.toString(parts.group(1), ""), parts.group(2), nth == null ? 0 : Integer.parseInt(nth));
    }

    /** The rows of a call belong to the calling step too. */
    public boolean covers(Row row) {
        Position at = row.position();
        if (row.kind() == RowKind.START) {
            return phase.isEmpty() && step.equalsIgnoreCase(RowKind.START.id());
        }
        boolean inside = at.depth() > 0 && at.step().regionMatches(true, 0, step + ".", 0, step.length() + 1);
        return (phase.isEmpty() || phase.equalsIgnoreCase(at.phase())) && (inside || step.equalsIgnoreCase(at.step()));
    }

    @Override
    public String toString() {
        return (phase.isEmpty() ? "" : phase + "/") + step + (nth == 0 ? "" : "#" + nth);
    }
}
