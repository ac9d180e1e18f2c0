package org.baton.engine.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.baton.engine.internal.Interpreter;
import org.baton.engine.internal.Observer;
import org.baton.engine.internal.Plan;
import org.baton.engine.trace.Choices;
import org.baton.engine.trace.Rule;
import org.baton.engine.trace.Trace;
import org.baton.lang.Location;
import org.baton.lang.Program;

/** Plays a procedure in many scenarios, on all cores, and judges each run and then the model. */
public final class Verifier {
    /** For one procedure. */
    public static final long SCENARIO_LIMIT = 2_000_000;

    /** A step may need three options at once, which pairs can miss: this many more combinations look for it. */
    private static final int WIDER_SEARCH = 3_000;

    private final Program program;
    private final Progress progress;
    private final long limit;
    private final Tally tally = new Tally();
    private final Reach reach;
    private final AtomicLong scenarios = new AtomicLong();
    private final AtomicLong done = new AtomicLong();

    Verifier(Program program, Progress progress, long limit) {
        this.program = program;
        this.progress = progress;
        this.limit = limit;
        reach = new Reach(program);
    }

    /** @throws BadInputException if the file is a library, or a run passes a limit */
    public static Report verify(Program program, Coverage coverage, Progress progress) {
        return new Verifier(program, progress, SCENARIO_LIMIT).verify(coverage);
    }

    Report verify(Coverage coverage) {
        Suite suite = new Suite(program, coverage);
        boolean complete = LongStream.range(0, suite.size())
                        .parallel()
                        .allMatch(i -> play(i, suite.get(i)) && progress.goOn(done.incrementAndGet(), suite.size()))
                && suite.isWhole();
        Suite all = coverage == Coverage.EXHAUSTIVE ? suite : new Suite(program, Coverage.EXHAUSTIVE);
        if (complete && all != suite) {
            complete = all.sample(WIDER_SEARCH)
                    .takeWhile(choices -> !reach.isWhole())
                    .allMatch(choices -> play(suite.size(), choices));
        }
        List<Breach> breaches = new ArrayList<>(tally.breaches());
        // That something never happens can be said only when all has been tried.
        if (complete) {
            breaches.addAll(reach.unreached());
            breaches.addAll(
                    new IdleOptions(program).find(() -> Stream.concat(suite.stream(), all.sample(WIDER_SEARCH))));
            breaches.addAll(staleDeclarations());
        }
        long count = Math.min(scenarios.get(), limit);
        return new Report(program.procedure().getName(), coverage, count, complete, List.copyOf(breaches));
    }

    /** False if the limit is reached. */
    private boolean play(long index, Choices choices) {
        if (!play(index, choices, Plan.of(choices))) {
            return false;
        }
        boolean cancels = Plan.offersCancel(program)
                ? choices.value(Choices.OUTCOME).equals(Choices.CANCEL)
                : Plan.canCancel(program);
        return !cancels
                || uncancelled(program, choices).cancelPoints().stream()
                        .allMatch(seq -> play(index, choices, Plan.cancelling(seq)));
    }

    private boolean play(long index, Choices choices, Plan plan) {
        if (scenarios.incrementAndGet() > limit) {
            return false;
        }
        Trace trace = Interpreter.play(program, choices, plan, reach);
        Sighting.in(trace, plan.cancelAfter()).forEach(sighting -> tally.add(index, sighting));
        return true;
    }

    static Trace uncancelled(Program program, Choices choices) {
        return Interpreter.play(program, choices, Plan.cancelling(Plan.NEVER), Observer.NONE);
    }

    private List<Breach> staleDeclarations() {
        return program.procedure().getKnownFindings().stream()
                .filter(known -> !tally.matches(known))
                .map(known -> Location.of(known).toString())
                .map(where ->
                        Breach.ofModel(Rule.STALE_KNOWN, where, "the declaration at " + where + " matches no finding"))
                .toList();
    }
}
