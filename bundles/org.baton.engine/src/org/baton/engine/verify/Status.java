package org.baton.engine.verify;

import java.util.Locale;

/** From best to worst. */
public enum Status {
    OK,
    /** The specification's own fault, declared in the model. */
    KNOWN,
    /** Stopped at the limit, or by the user. */
    INCOMPLETE,
    ERROR;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
