package org.baton.capture;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baton.capture.wire.Observed;
import org.baton.engine.Scenario;
import org.baton.engine.trace.Choices;
import org.baton.lang.Program;

/** One try at a procedure in a capture, and the verdict on it. */
public final class Attempt {
    private final int number;
    private final List<Observed> candidates;
    private final Fit fit;

    /** @param candidates one for each mark of the fit's sketch */
    Attempt(int number, List<Observed> candidates, Fit fit) {
        this.number = number;
        this.candidates = candidates;
        this.fit = fit;
    }

    /** From 1, in the order of the capture. */
    public int number() {
        return number;
    }

    public Program program() {
        return fit.program;
    }

    public Verdict verdict() {
        return fit.verdict;
    }

    /** For an attempt that does not conform, that of the nearest scenario. Empty if the procedure has no outcomes. */
    public String outcome() {
        return fit.flow.choices().value(Choices.OUTCOME);
    }

    /** It has each option that the capture tells, and any other that is not at its default. */
    public Scenario scenario() {
        return fit.scenario;
    }

    /** The options that the capture cannot tell. */
    public List<String> untold() {
        return fit.untold;
    }

    /** The ids of the other procedures that fit as well. */
    public List<String> fitsEqually() {
        return fit.rivals;
    }

    /** Without the other traffic around it. */
    public List<Observed> messages() {
        return IntStream.range(0, candidates.size())
                .filter(fit::belongs)
                .mapToObj(candidates::get)
                .toList();
    }

    public int firstFrame() {
        return messages().get(0).frame();
    }

    public int lastFrame() {
        List<Observed> messages = messages();
        return messages.get(messages.size() - 1).frame();
    }

    /** For each address, the id of the node that it plays; empty where no step tells. */
    public Map<String, String> nodes() {
        Map<String, String> nodes = new LinkedHashMap<>();
        for (int mark = 0; mark < candidates.size(); mark++) {
            Observed message = candidates.get(mark);
            if (fit.step(mark) >= 0) {
                Expected step = fit.flow.messages().get(fit.step(mark));
                nodes.merge(message.from(), fit.flow.node(step.from()).id(), Attempt::firstKnown);
                nodes.merge(message.to(), fit.flow.node(step.to()).id(), Attempt::firstKnown);
            } else if (fit.belongs(mark)) {
                nodes.putIfAbsent(message.from(), "");
                nodes.putIfAbsent(message.to(), "");
            }
        }
        return nodes;
    }

    private static String firstKnown(String old, String other) {
        return old.isEmpty() ? other : old;
    }

    /** The reason for the verdict, in one sentence; empty for a plain success. */
    public String reason() {
        return new Reasons(fit, candidates).ofVerdict();
    }

    /** The reason, then what else fits and what the capture cannot tell. */
    public String detail() {
        return Stream.of(
                        reason(),
                        fit.rivals.isEmpty() ? "" : "fits equally: " + String.join(", ", fit.rivals),
                        untold().isEmpty() ? "" : "cannot tell: " + String.join(", ", untold()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
    }

    /** The attempt laid over the run of its scenario. */
    public Overlay overlay() {
        return Overlay.of(fit, candidates, nodes());
    }

    List<Observed> candidates() {
        return candidates;
    }

    Fit fit() {
        return fit;
    }
}
