package org.baton.engine.trace;

import java.util.List;

/**
 * What there is to read about a row. Any part may be empty.
 *
 * @param inferred why the step is there although no text gives it
 */
public record Commentary(String explanation, String specification, String clause, String inferred, List<String> notes) {

    public boolean isInferred() {
        return !inferred.isEmpty();
    }

    /** As in {@code TS 23.401 5.5.1.2.2}. */
    public String citation() {
        return (specification + " " + clause).strip();
    }
}
