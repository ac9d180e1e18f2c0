package org.baton.edit.gesture;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.baton.edit.Captions;
import org.baton.edit.Change;
import org.baton.edit.Source;
import org.baton.edit.text.Heads;
import org.baton.edit.text.Rewrite;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.StepRef;
import org.baton.engine.trace.Trace;
import org.baton.lang.BadInputException;
import org.baton.model.NamedScenario;
import org.baton.model.Procedure;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Keeps the cancel and the loss of each named scenario at their steps while a gesture renumbers, renames or moves them.
 * A step's name depends on the run (a call, a loop, a fragment's numbers), so both versions are played.
 */
public final class Mishaps {
    private final Source before;
    private final Source after;
    private final boolean deleting;
    private final List<String> casualties = new ArrayList<>();

    private Mishaps(Source before, Source after, boolean deleting) {
        this.before = before;
        this.after = after;
        this.deleting = deleting;
    }

    /** One whose step is no longer played stays as it is written. */
    public static Change following(Source base, Change change) {
        Source followed = new Mishaps(base, change.result(), false).followed();
        return change.and(new Change("", followed, Change.NO_FOCUS));
    }

    /** Drops those whose step is gone, and adds a line for each to the casualties. */
    static Source afterDeletion(Source before, Source after, List<String> casualties) {
        Mishaps mishaps = new Mishaps(before, after, true);
        Source followed = mishaps.followed();
        casualties.addAll(mishaps.casualties);
        return followed;
    }

    private Source followed() {
        Rewrite rewrite = new Rewrite(after);
        for (NamedScenario old : withMishaps(before)) {
            withMishaps(after).stream()
                    .filter(now -> now.getName().equals(old.getName())
                            && Objects.equals(now.getCancelAfter(), old.getCancelAfter())
                            && Objects.equals(now.getLost(), old.getLost()))
                    .forEach(now -> Heads.restate(rewrite, now, copy -> follow(Scenario.of(old), copy)));
        }
        return rewrite.unchecked("").result();
    }

    private static List<NamedScenario> withMishaps(Source source) {
        return source.isSound() && source.program().root() instanceof Procedure procedure
                ? procedure.getScenarios().stream()
                        .filter(it -> it.getCancelAfter() != null || it.getLost() != null)
                        .toList()
                : List.of();
    }

    private void follow(Scenario old, NamedScenario scenario) {
        StepRef cancel = old.cancelAfter();
        if (cancel != null) {
            Function<Source, Trace> uncancelled = source -> Executor.uncancelled(source.program(), old);
            scenario.setCancelAfter(follow(cancel, false, uncancelled, scenario));
        }
        Scenario.Loss loss = old.loss();
        if (loss != null) {
            Function<Source, Trace> delivered = source -> {
                Scenario version = source == before ? old : Scenario.of(scenario);
                return Executor.run(source.program(), new Scenario(version.values(), version.cancelAfter(), null));
            };
            scenario.setLost(follow(loss.step(), true, delivered, scenario));
        }
    }

    private @Nullable String follow(StepRef step, boolean lost, Function<Source, Trace> play, NamedScenario scenario) {
        try {
            Trace old = play.apply(before);
            Trace now = play.apply(after);
            Optional<Row> twin = twin(old, rowOf(old, step, lost), now);
            if (twin.isPresent()) {
                return nameOf(now, twin.get(), lost, step).toString();
            }
        } catch (BadInputException unplayable) {
            // It says why when it is played.
            return step.toString();
        }
        if (deleting) {
            casualties.add((lost ? "The lost message" : "The cancel") + " of Scenario “" + Captions.of(scenario) + "”");
        }
        return deleting ? null : step.toString();
    }

    private static Row rowOf(Trace trace, StepRef step, boolean lost) {
        return lost ? trace.firstMessage(step) : trace.at(step);
    }

    /** The name that it had, if that still leads to it. */
    private static StepRef nameOf(Trace trace, Row row, boolean lost, StepRef old) {
        StepRef fresh = lost ? trace.refOfMessage(row.seq()) : trace.refOf(row.seq());
        try {
            return rowOf(trace, old, lost).seq() == row.seq() ? old : fresh;
        } catch (BadInputException gone) {
            return fresh;
        }
    }

    private static Optional<Row> twin(Trace old, Row row, Trace now) {
        List<Row> were = alike(old, row);
        List<Row> are = alike(now, row);
        if (are.size() == were.size()) {
            return Optional.of(are.get(were.indexOf(row)));
        }
        // With as many rows as before, it has been renamed or reconnected.
        return old.rows().size() == now.rows().size()
                ? Optional.of(now.row(row.seq()))
                : are.stream()
                        .filter(it -> it.position().equals(row.position()))
                        .findFirst();
    }

    private static List<Row> alike(Trace trace, Row row) {
        return trace.rows().stream()
                .filter(it -> it.name().equals(row.name()) && it.route().equals(row.route()))
                .toList();
    }
}
