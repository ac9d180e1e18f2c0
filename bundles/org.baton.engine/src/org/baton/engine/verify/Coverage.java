package org.baton.engine.verify;

import java.util.Locale;

/** Which scenarios a verification runs. Both kinds try every moment of cancel. */
public enum Coverage {
    PAIRWISE("every combination of the flow options, with every pair of values of the others"),
    EXHAUSTIVE("every combination of all options");

    private final String meaning;

    Coverage(String meaning) {
        this.meaning = meaning;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String meaning() {
        return meaning;
    }
}
