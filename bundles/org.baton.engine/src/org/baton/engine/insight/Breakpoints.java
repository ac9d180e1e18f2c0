package org.baton.engine.insight;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.baton.engine.trace.Trace;

/** The breakpoints that a user has set, in that order. */
public record Breakpoints(List<Breakpoint> all) {
    public static final Breakpoints NONE = new Breakpoints(List.of());

    public Breakpoints {
        all = List.copyOf(all);
    }

    /** Adds it, or removes it if it is there. */
    public Breakpoints toggled(Breakpoint breakpoint) {
        List<Breakpoint> changed = new ArrayList<>(all);
        if (!changed.remove(breakpoint)) {
            changed.add(breakpoint);
        }
        return new Breakpoints(changed);
    }

    /** The first that stops at this row. */
    public Optional<Breakpoint> hit(Trace trace, int seq) {
        return all.stream().filter(it -> it.stopsAt(trace, seq)).findFirst();
    }

    /** The next row at which one stops, else the last. */
    public int next(Trace trace, int seq) {
        int last = trace.last().seq();
        return IntStream.range(seq + 1, last)
                .filter(it -> hit(trace, it).isPresent())
                .findFirst()
                .orElse(last);
    }
}
