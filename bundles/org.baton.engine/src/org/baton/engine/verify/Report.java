package org.baton.engine.verify;

import java.util.Collections;
import java.util.List;
import org.baton.lang.Phrases;

/**
 * What the verification of one procedure found.
 *
 * @param complete false if it stopped at {@link Verifier#SCENARIO_LIMIT} or was cancelled
 */
public record Report(String procedure, Coverage coverage, long scenarios, boolean complete, List<Breach> breaches) {
    /** As in {@code 2 procedures, 960 scenarios: 0 errors, 1 known finding.} */
    public static String total(List<Report> reports) {
        List<Status> found = reports.stream()
                .flatMap(it -> it.breaches.stream())
                .map(Breach::status)
                .toList();
        long unfinished = reports.stream().filter(it -> !it.complete).count();
        return Phrases.count(reports.size(), "procedure") + ", "
                + Phrases.count(reports.stream().mapToLong(Report::scenarios).sum(), "scenario") + ": "
                + Phrases.count(Collections.frequency(found, Status.ERROR), "error") + ", "
                + Phrases.count(Collections.frequency(found, Status.KNOWN), "known finding")
                + (unfinished == 0 ? "." : "; " + unfinished + " incomplete.");
    }

    public Status status() {
        return breaches.stream()
                .map(Breach::status)
                .reduce(complete ? Status.OK : Status.INCOMPLETE, (a, b) -> a.compareTo(b) > 0 ? a : b);
    }
}
