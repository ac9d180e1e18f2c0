package org.baton.capture.wire;

/**
 * The cause that a message gives.
 *
 * @param text in Wireshark's words; empty if there is none, or the input does not show it
 */
public record Cause(String text, Result result) {
    public static final Cause NONE = new Cause("", Result.UNKNOWN);

    /** What a GTP answer says of its request. */
    public enum Result {
        UNKNOWN,
        ACCEPTED,
        REFUSED;

        public boolean contradicts(Result other) {
            return this != UNKNOWN && other != UNKNOWN && this != other;
        }
    }
}
