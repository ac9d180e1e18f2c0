package org.baton.engine.insight;

/**
 * Something found in a run.
 *
 * @param where the IE with the path inside it, or {@code node:path}; empty for a step's name
 * @param text the step's name, or the value
 */
public record Hit(int seq, Kind kind, String where, String text) {
    public enum Kind {
        /** The name of a message or of another step. */
        STEP,
        /** The name of an IE, or of a field inside it. */
        IE,
        /** A value in an IE. */
        VALUE,
        /** A value that the row put in a context. */
        CONTEXT
    }

    @Override
    public String toString() {
        return where.isEmpty() || text.isEmpty() ? where + text : where + " = " + text;
    }
}
