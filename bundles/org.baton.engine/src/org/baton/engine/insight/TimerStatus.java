package org.baton.engine.insight;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.baton.engine.trace.Lifeline;
import org.baton.engine.trace.Role;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.Trace;
import org.baton.engine.value.Group;
import org.baton.engine.value.Value;
import org.baton.model.Timer;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A timer of one node, as it stands after a row.
 *
 * @param dueMs the virtual time at which it expires, or would have
 * @param remainingMs 0 unless it runs
 */
public record TimerStatus(Lifeline node, String name, String title, State state, long dueMs, long remainingMs) {
    public enum State {
        RUNNING,
        STOPPED,
        EXPIRED
    }

    /** The timers that have been started up to this row, node by node. */
    public static List<TimerStatus> at(Trace trace, int seq) {
        Row row = trace.row(seq);
        List<TimerStatus> found = new ArrayList<>();
        for (Lifeline node : trace.lifelines()) {
            for (Role role : node.roles()) {
                if (row.snapshot().of(role).get("timers") instanceof Group timers) {
                    for (String name : timers.keys()) {
                        read(trace, row, node, name, timers.get(name)).ifPresent(found::add);
                    }
                }
            }
        }
        return found;
    }

    /** Empty for anything else that a model has put under that name. */
    private static Optional<TimerStatus> read(Trace trace, Row row, Lifeline node, String name, @Nullable Value entry) {
        Timer declared = trace.program().timers().get(name);
        if (declared == null || !(entry instanceof Group fields)) {
            return Optional.empty();
        }
        Matcher digits = Pattern.compile("[0-9]{1,18}").matcher(String.valueOf(fields.get("due")));
        long due = digits.lookingAt() ? Long.parseLong(digits.group()) : row.timeMs();
        String title = Objects.toString(declared.getTitle(), name);
        return Stream.of(State.values())
                .filter(state -> state.name().equalsIgnoreCase(String.valueOf(fields.get("state"))))
                .findFirst()
                .map(state -> new TimerStatus(
                        node, name, title, state, due, state == State.RUNNING ? Math.max(0, due - row.timeMs()) : 0));
    }

    /** As in {@code running, 480 ms left}. */
    public String describe() {
        return switch (state) {
            case RUNNING -> "running, " + remainingMs + " ms left";
            case STOPPED -> "stopped";
            case EXPIRED -> "expired at " + dueMs + " ms";
        };
    }
}
