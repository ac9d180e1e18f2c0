package org.baton.engine.internal;

import org.baton.engine.trace.Choices;
import org.baton.lang.Program;

/**
 * What is to befall a run, by the rows of the same run without it.
 *
 * @param cancelAfter a row, {@link #AS_MODELLED} or {@link #NEVER}
 * @param lose a row or {@link #NEVER}
 */
public record Plan(int cancelAfter, int lose, boolean loseOnce) {
    public static final int NEVER = -1;
    static final int AS_MODELLED = -2;

    public static Plan cancelling(int after) {
        return new Plan(after, NEVER, false);
    }

    public static boolean canCancel(Program program) {
        return program.procedure().getHandlers().stream().anyMatch(handler -> handler.getTimer() == null);
    }

    /** Whether a cancel is also a value of the outcome option. */
    public static boolean offersCancel(Program program) {
        return program.offeredOptions().stream()
                .anyMatch(it -> it.name().equals(Choices.OUTCOME) && it.values().contains(Choices.CANCEL));
    }

    public static Plan of(Choices choices) {
        return cancelling(choices.value(Choices.OUTCOME).equals(Choices.CANCEL) ? AS_MODELLED : NEVER);
    }
}
