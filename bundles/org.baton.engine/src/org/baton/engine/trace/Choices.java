package org.baton.engine.trace;

import java.util.Map;
import java.util.Set;

/**
 * The values in force in one run.
 *
 * @param options the value of every option, offered or imported
 * @param ignored the offered options that have no bearing on this scenario, and so are at their default
 * @param settings the settings, latencies and timer durations that the scenario changes
 */
public record Choices(Map<String, String> options, Set<String> ignored, Map<String, String> settings) {
    /** The option that picks the branch; a cancel implies its value {@link #CANCEL}. */
    public static final String OUTCOME = "outcome";

    public static final String CANCEL = "cancel";

    /** Empty if there is no such option. */
    public String value(String option) {
        return options.getOrDefault(option, "");
    }

    /** A latency or a duration. */
    public long ms(String tunable, long byDefault) {
        String changed = settings.get(tunable);
        return changed == null ? byDefault : Long.parseLong(changed);
    }
}
