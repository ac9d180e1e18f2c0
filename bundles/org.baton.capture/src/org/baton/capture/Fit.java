package org.baton.capture;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.baton.engine.Scenario;
import org.baton.engine.trace.Choices;
import org.baton.lang.OptionInfo;
import org.baton.lang.Program;

/** The best reading of a sketch, and the judgement on it. Attempts with the same sketch share it. */
final class Fit {
    /**
     * The first message that leaves the procedure.
     *
     * @param instead the flow's messages that should have come
     */
    record Deviation(int mark, Kind kind, BitSet instead) {}

    enum Kind {
        UNEXPECTED,
        TOO_EARLY,
        WRONG_CAUSE
    }

    final Program program;
    final Flow flow;
    final Sketch sketch;
    final Alignment alignment;
    final List<String> untold;
    final List<String> rivals;
    /** What happened before the capture began. */
    final BitSet beforeStart = new BitSet();

    final Optional<Deviation> deviation;
    final Verdict verdict;
    final Scenario scenario;

    Fit(Sketch sketch, ScenarioSearch.Result best, List<String> rivals) {
        this.sketch = sketch;
        this.rivals = rivals;
        program = best.program();
        flow = best.flow();
        alignment = best.alignment();
        untold = best.untold();
        if (sketch.opensCapture() && step(0) >= 0) {
            beforeStart.or(flow.messages().get(step(0)).before());
            beforeStart.and(alignment.owed());
        }
        deviation = firstDeviation();
        scenario = told();
        boolean whole = alignment.awaited().isEmpty() && beforeStart.isEmpty();
        verdict = deviation.isPresent() ? Verdict.DEVIATES : whole ? Verdict.CONFORMS : Verdict.INCOMPLETE;
    }

    private Scenario told() {
        Map<String, String> values = new LinkedHashMap<>();
        Choices choices = flow.choices();
        for (OptionInfo option : program.offeredOptions()) {
            String name = option.name();
            boolean told = !untold.contains(name) && !choices.ignored().contains(name);
            if (told || flow.scenario().values().containsKey(name)) {
                values.put(name, choices.value(name));
            }
        }
        return new Scenario(values, flow.scenario().cancelAfter(), null);
    }

    /** The flow's message that a mark is; else -1. */
    int step(int mark) {
        return alignment.taken()[mark];
    }

    /** Whether the mark is of this attempt, rather than other traffic. */
    boolean belongs(int mark) {
        return step(mark) >= 0 || sketch.marks().get(mark).signal().isMobility();
    }

    boolean isUnexpected(int mark) {
        return step(mark) < 0 && sketch.marks().get(mark).otherwise() == Sketch.Otherwise.UNEXPECTED;
    }

    private Optional<Deviation> firstDeviation() {
        BitSet toCome = (BitSet) alignment.shown().clone();
        toCome.andNot(beforeStart);
        for (int mark = 0; mark < sketch.marks().size(); mark++) {
            if (isUnexpected(mark)) {
                return Optional.of(new Deviation(mark, Kind.UNEXPECTED, next(toCome, toCome)));
            }
            if (step(mark) >= 0) {
                Expected expected = flow.messages().get(step(mark));
                if (expected.before().intersects(toCome)) {
                    return Optional.of(new Deviation(mark, Kind.TOO_EARLY, next(expected.before(), toCome)));
                }
                if (sketch.marks().get(mark).result().contradicts(expected.result())) {
                    return Optional.of(new Deviation(mark, Kind.WRONG_CAUSE, new BitSet()));
                }
                toCome.clear(step(mark));
            }
        }
        return Optional.empty();
    }

    /** Those among them that are still to come, and wait for nothing else that is. */
    BitSet next(BitSet among, BitSet toCome) {
        BitSet next = new BitSet();
        among.stream()
                .filter(i -> toCome.get(i) && !flow.messages().get(i).before().intersects(toCome))
                .forEach(next::set);
        return next;
    }
}
