package org.baton.engine.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.engine.internal.Plan;
import org.baton.engine.trace.Finding;
import org.baton.lang.BadInputException;
import org.baton.model.KnownFinding;

/** Gathers the sightings of all scenarios into breaches. */
final class Tally {
    /** The sighting from the earliest scenario, so that the result does not depend on the threads. */
    private record Count(long scenarios, long index, Sighting first) {
        Count and(Count other) {
            Count earlier = other.index < index ? other : this;
            return new Count(scenarios + other.scenarios, earlier.index, earlier.first);
        }
    }

    private final Map<Sighting.Key, Count> counts = new ConcurrentHashMap<>();

    void add(long index, Sighting sighting) {
        counts.merge(sighting.key(), new Count(1, index, sighting), Count::and);
    }

    boolean matches(KnownFinding declaration) {
        return counts.keySet().stream().anyMatch(key -> key.known() == declaration);
    }

    List<Breach> breaches() {
        return counts.values().stream()
                .map(Tally::breach)
                .sorted(Comparator.comparing(Breach::status)
                        .reversed()
                        .thenComparing(Breach::rule)
                        .thenComparing(Breach::subject))
                .toList();
    }

    /** Puts back one default after another for as long as the finding stays. */
    private static Breach breach(Count count) {
        Sighting shown = count.first();
        Scenario example = shown.scenario();
        for (boolean shrunk = true; shrunk; ) {
            shrunk = false;
            for (Scenario smaller : smaller(example)) {
                Optional<Sighting> again = replay(shown, smaller);
                if (again.isPresent()) {
                    shown = again.get();
                    example = smaller;
                    shrunk = true;
                    break;
                }
            }
        }
        Finding finding = shown.finding();
        KnownFinding known = shown.known();
        String detail = finding.detail() + (known == null ? "" : ". " + known.getReason());
        Status status = known == null ? Status.ERROR : Status.KNOWN;
        return new Breach(status, finding.rule(), finding.subject(), count.scenarios(), example, finding.seq(), detail);
    }

    private static List<Scenario> smaller(Scenario scenario) {
        List<Scenario> smaller = new ArrayList<>();
        if (scenario.cancelAfter() != null) {
            smaller.add(new Scenario(scenario.values(), null, null));
        }
        for (String option : scenario.values().keySet()) {
            Map<String, String> fewer = new LinkedHashMap<>(scenario.values());
            fewer.remove(option);
            smaller.add(new Scenario(fewer, scenario.cancelAfter(), null));
        }
        return smaller;
    }

    private static Optional<Sighting> replay(Sighting sighting, Scenario scenario) {
        try {
            return Sighting.in(Executor.run(sighting.trace().program(), scenario), Plan.NEVER).stream()
                    .filter(it -> it.key().equals(sighting.key()))
                    .findFirst();
        } catch (BadInputException refusedOrStepGone) {
            return Optional.empty();
        }
    }
}
