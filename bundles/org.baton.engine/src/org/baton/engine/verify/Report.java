package org.baton.engine.verify;

import java.util.List;

/**
 * What the verification of one procedure found.
 *
 * @param complete false if it stopped at {@link Verifier#SCENARIO_LIMIT} or was cancelled
 */
public record Report(String procedure, Coverage coverage, long scenarios, boolean complete, List<Breach> breaches) {
    public Status status() {
        return breaches.stream()
                .map(Breach::status)
                .reduce(complete ? Status.OK : Status.INCOMPLETE, (a, b) -> a.compareTo(b) > 0 ? a : b);
    }
}
