package org.baton.engine.verify;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.baton.engine.Scenario;
import org.baton.engine.internal.Ending;
import org.baton.engine.trace.Finding;
import org.baton.engine.trace.Rule;
import org.baton.engine.trace.Trace;
import org.baton.lang.OptionInfo;
import org.baton.model.KnownFinding;
import org.eclipse.jdt.annotation.Nullable;

/** A finding in one run, and the declaration that makes it known, if any. */
record Sighting(Finding finding, @Nullable KnownFinding known, Trace trace, int cancelAfter) {
    /** What makes two sightings the same breach. */
    record Key(Rule rule, String subject, @Nullable KnownFinding known) {}

    static List<Sighting> in(Trace trace, int cancelAfter) {
        List<Finding> findings = new ArrayList<>(trace.faults());
        findings.addAll(Audit.of(trace));
        Map<Key, Sighting> sightings = new LinkedHashMap<>();
        for (Finding finding : findings) {
            Sighting sighting = new Sighting(finding, declaration(finding, trace), trace, cancelAfter);
            sightings.putIfAbsent(sighting.key(), sighting);
        }
        return List.copyOf(sightings.values());
    }

    private static @Nullable KnownFinding declaration(Finding finding, Trace trace) {
        for (KnownFinding known : trace.program().procedure().getKnownFindings()) {
            String node = known.getHolding().getNode().getName();
            String resource = known.getHolding().getResource();
            boolean meant = resource == null
                    ? (finding.subject() + ":").startsWith(node + ":")
                    : finding.subject().equals(node + ":" + resource);
            if (meant && finding.rule().id().equals(known.getRule()) && new Ending(trace).holds(known.getCondition())) {
                return known;
            }
        }
        return null;
    }

    Key key() {
        return new Key(finding.rule(), finding.subject(), known);
    }

    /** Only what differs from the defaults. */
    Scenario scenario() {
        Map<String, String> values = new LinkedHashMap<>();
        for (OptionInfo option : trace.program().offeredOptions()) {
            String value = trace.choices().value(option.name());
            if (!value.equals(option.defaultValue())) {
                values.put(option.name(), value);
            }
        }
        if (cancelAfter < 0) {
            return new Scenario(values, null, null);
        }
        Trace uncancelled = Verifier.uncancelled(trace.program(), trace.choices());
        return new Scenario(values, uncancelled.refOf(cancelAfter), null);
    }
}
