package org.baton.training.progress;

import java.util.Locale;

/** The ways of training. */
public enum Mode {
    LESSON,
    PRACTICE,
    /** Says nothing about an answer until the last is given. */
    EXAM;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
