package org.baton.lang;

/** The sizes past which input is refused. */
public final class Limits {
    public static final int FILE_BYTES = 16 * 1024 * 1024;
    public static final int XMI_BYTES = 4 * FILE_BYTES;
    public static final int STEPS = 50_000;
    public static final int NODES = 100;
    public static final int DEPTH = 64;
    public static final int ROWS = 500_000;
    /** Values in one context or IE: a few doubling steps could otherwise fill any memory. */
    public static final int VALUES = 5_000;
    /** Characters in a computed text, for the same reason. */
    public static final int TEXT_LENGTH = 10_000;

    public static final String FILE_TOO_LARGE = "the file is larger than the limit of " + (FILE_BYTES >> 20) + " MB";

    public static final String TOO_MANY_STEPS = "the file passes the limit of " + STEPS / 1000 + ",000 steps";
    public static final String TOO_MANY_NODES = "the file passes the limit of " + NODES + " nodes";
    public static final String TOO_DEEP = "the nesting passes the limit of " + DEPTH + " levels";

    private Limits() {}
}
