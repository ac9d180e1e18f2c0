package org.baton.engine.internal;

import org.baton.engine.trace.Choices;

/**
 * What is to befall a run, by the rows of the same run without it.
 *
 * @param cancelAfter a row, {@link #AS_MODELLED} or {@link #NEVER}
 * @param lose a row or {@link #NEVER}
 */
public record Plan(int cancelAfter, int lose, boolean loseOnce) {
    public static final int NEVER = -1;
    public static final int AS_MODELLED = -2;

    public static Plan cancelling(int after) {
        return new Plan(after, NEVER, false);
    }

    public static Plan of(Choices choices) {
        return cancelling(choices.value(Choices.OUTCOME).equals(Choices.CANCEL) ? AS_MODELLED : NEVER);
    }
}
