package org.baton.engine.trace;

import java.util.Locale;

public enum RowKind {
    /** The first row: the state before any step. */
    START,
    MESSAGE,
    ACTION,
    DATA,
    TIMER,
    /** Opens a called procedure, whose rows follow one level deeper. */
    CALL,
    /** The last row of a run that cannot go on. */
    STALL;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
