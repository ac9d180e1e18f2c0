package org.baton.engine.insight;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.baton.engine.plane.UserPlane;
import org.baton.engine.trace.Choices;
import org.baton.engine.trace.Finding;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.RowKind;
import org.baton.engine.trace.Rule;
import org.baton.engine.trace.Trace;
import org.baton.engine.verify.Audit;

/**
 * A whole run in a few figures. Times are virtual.
 *
 * @param outcome empty if the procedure has no such option
 * @param messages how many were sent on each interface, in the order of first use; the key is empty for those on none
 * @param leftAllocated the contexts, tunnels and timers that should have gone
 * @param faults the breaches of the rules that showed while it ran
 */
public record Summary(
        String outcome,
        boolean stalled,
        long durationMs,
        Map<String, Integer> messages,
        Interruption downlink,
        Interruption uplink,
        List<Finding> leftAllocated,
        List<Finding> faults) {

    public static Summary of(Trace trace) {
        Map<String, Integer> messages = new LinkedHashMap<>();
        Interruption downlink = Interruption.NEVER_UP;
        Interruption uplink = Interruption.NEVER_UP;
        long time = 0;
        for (Row row : trace.rows()) {
            if (row.kind() == RowKind.MESSAGE) {
                messages.merge(row.route().interfaceName(), 1, Integer::sum);
            }
            UserPlane plane = new UserPlane(row.snapshot());
            downlink = downlink.then(row.timeMs() - time, plane.downlink().arrives());
            uplink = uplink.then(row.timeMs() - time, plane.uplink().arrives());
            time = row.timeMs();
        }
        return new Summary(
                trace.choices().value(Choices.OUTCOME),
                trace.stalled(),
                time,
                Collections.unmodifiableMap(messages),
                downlink,
                uplink,
                Audit.of(trace).stream().filter(it -> it.rule() == Rule.LEAK).toList(),
                trace.faults());
    }

    /** Each heading with its lines, worded for people. What does not apply is left out. */
    public Map<String, List<String>> lines() {
        Map<String, List<String>> lines = new LinkedHashMap<>();
        String ending = stalled ? "stalled" : outcome.isEmpty() ? "finished" : outcome;
        lines.put("Outcome", List.of(ending + " after " + durationMs + " ms (times are illustrative)"));
        lines.put("Messages", List.of(messageCounts()));
        if (downlink.everUp() || uplink.everUp()) {
            lines.put("Downlink", List.of(downlink.toString()));
            lines.put("Uplink", List.of(uplink.toString()));
        }
        lines.put("Left allocated", leftAllocated.isEmpty() ? List.of("nothing") : details(leftAllocated));
        if (!faults.isEmpty()) {
            lines.put("Faults", details(faults));
        }
        return lines;
    }

    private String messageCounts() {
        int total = messages.values().stream().mapToInt(Integer::intValue).sum();
        StringJoiner counts = new StringJoiner(", ", total + ": ", "").setEmptyValue(String.valueOf(total));
        messages.forEach((link, count) -> {
            if (!link.isEmpty()) {
                counts.add(count + " on " + link);
            }
        });
        return counts.toString();
    }

    private static List<String> details(List<Finding> findings) {
        return findings.stream().map(Finding::detail).distinct().toList();
    }
}
