package org.baton.engine.trace;

/**
 * Where a row stands in the procedure.
 *
 * @param phase empty outside any phase
 * @param failure whether the phase is a failure branch
 * @param step the specification's number; in a call, the caller's number, a dot and the number there
 * @param depth 0 for the procedure's own steps, one more inside each call
 */
public record Position(String phase, boolean failure, String step, int depth) {
    public static final Position START = new Position("", false, "", 0);

    /** As in {@code preparation/5a}. */
    @Override
    public String toString() {
        return phase.isEmpty() ? step : phase + "/" + step;
    }
}
