package org.baton.cli;

/** How a command ends. */
enum Exit {
    FINE,
    /** Findings, differences, deviations or a stall. */
    FINDINGS,
    BAD_INPUT;

    static Exit findingsIf(boolean found) {
        return found ? FINDINGS : FINE;
    }

    int code() {
        return ordinal();
    }
}
