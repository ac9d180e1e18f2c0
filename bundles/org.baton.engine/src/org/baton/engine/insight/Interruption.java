package org.baton.engine.insight;

/**
 * For how long the default bearer's packets did not arrive in one direction, from the first moment at which they did.
 *
 * @param everUp whether they arrived at any time
 * @param endsUp whether they arrive at the end
 */
public record Interruption(long ms, boolean everUp, boolean endsUp) {
    static final Interruption NEVER_UP = new Interruption(0, false, false);

    /** The same after one more row. */
    Interruption then(long elapsedMs, boolean up) {
        return new Interruption(everUp && !endsUp ? ms + elapsedMs : ms, everUp || up, up);
    }

    @Override
    public String toString() {
        if (!everUp) {
            return "never up";
        }
        if (!endsUp) {
            return "down at the end";
        }
        return ms == 0 ? "not interrupted" : "interrupted for " + ms + " ms";
    }
}
