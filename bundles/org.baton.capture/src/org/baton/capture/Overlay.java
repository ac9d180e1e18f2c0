package org.baton.capture;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baton.capture.wire.Observed;
import org.baton.diagram.chart.Chart;
import org.baton.engine.Executor;
import org.baton.engine.trace.Trace;

/**
 * An attempt laid over a run. The contexts and IE values of the run are the model's, not the capture's.
 *
 * @param seen by row, the message of the capture that it is
 * @param flaws by row, what is wrong with it
 * @param extras by the row that they follow, the unexpected messages
 * @param nodes by address
 */
public record Overlay(
        Trace trace,
        Map<Integer, Observed> seen,
        Map<Integer, Flaw> flaws,
        Map<Integer, List<Observed>> extras,
        Map<String, String> nodes) {
    public enum Flaw {
        /** A later message came without it. */
        MISSING,
        /** The capture ends, or begins, without it. */
        AWAITED,
        /** It came after a message that depends on it. */
        LATE,
        WRONG_CAUSE
    }

    static Overlay of(Fit fit, List<Observed> messages, Map<String, String> nodes) {
        Trace trace = Executor.run(fit.program, fit.flow.scenario());
        Overlay overlay = new Overlay(trace, new TreeMap<>(), new TreeMap<>(), new TreeMap<>(), nodes);
        List<Expected> steps = fit.flow.messages();
        fit.alignment.owed().stream()
                .forEach(i -> overlay.flaws.put(steps.get(i).seq(), Flaw.MISSING));
        IntStream.concat(fit.alignment.awaited().stream(), fit.beforeStart.stream())
                .forEach(i -> overlay.flaws.put(steps.get(i).seq(), Flaw.AWAITED));
        BitSet implied = new BitSet();
        int seq = 0;
        for (int mark = 0; mark < messages.size(); mark++) {
            Observed message = messages.get(mark);
            if (fit.isUnexpected(mark)) {
                overlay.extras.computeIfAbsent(seq, it -> new ArrayList<>()).add(message);
            } else if (fit.step(mark) >= 0) {
                Expected step = steps.get(fit.step(mark));
                seq = step.seq();
                overlay.seen.put(seq, message);
                if (implied.get(fit.step(mark))) {
                    overlay.flaws.put(seq, Flaw.LATE);
                } else if (message.cause().result().contradicts(step.result())) {
                    overlay.flaws.put(seq, Flaw.WRONG_CAUSE);
                }
                implied.or(step.before());
            }
        }
        return overlay;
    }

    /** A chart of the run, with the frames, the times and the faults written into it. */
    public Chart over(Chart chart) {
        return new OverlayChart(this, chart).chart();
    }

    /** The first row at which something is wrong; the start if nothing is. */
    public int firstTrouble() {
        return Stream.concat(flaws.keySet().stream(), extras.keySet().stream())
                .min(Comparator.naturalOrder())
                .orElse(0);
    }
}
