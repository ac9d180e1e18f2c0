package org.baton.engine.internal;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.baton.engine.trace.Choices;
import org.baton.engine.trace.Commentary;
import org.baton.engine.trace.Lifeline;
import org.baton.engine.trace.Route;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.RowKind;
import org.baton.engine.trace.StepRef;
import org.baton.engine.trace.Trace;
import org.baton.engine.value.Atom;
import org.baton.engine.value.Group;
import org.baton.lang.Program;
import org.baton.model.ControlKind;
import org.baton.model.Handler;
import org.baton.model.KnownFinding;
import org.baton.model.Procedure;
import org.baton.model.Step;
import org.baton.model.TimerVerb;
import org.eclipse.jdt.annotation.Nullable;

/** Plays one run from its starting state, through any handlers, to its end. */
public final class Interpreter {
    private static final String EXPIRY_INFERRED =
            "The clause does not say what happens when an answer is late or lost.";

    private final Run run;
    private final Procedure procedure;
    private final Frame top;
    private final Walker walker;
    private final Map<String, String> options;
    private final Map<String, Handler> onExpiry = new HashMap<>();
    private @Nullable Handler onCancel;

    private Interpreter(Program program, Choices asked, Plan plan, Observer observer, boolean listsSkipped) {
        procedure = program.procedure();
        options = new LinkedHashMap<>(asked.options());
        Choices choices = new Choices(Collections.unmodifiableMap(options), asked.ignored(), asked.settings());
        Cast cast = Cast.of(program, Evaluator.of(program, choices));
        run = Run.of(program, choices, cast);
        top = Frame.of(procedure, cast);
        for (Handler handler : procedure.getHandlers()) {
            if (handler.getTimer() == null) {
                onCancel = handler;
            } else {
                onExpiry.put(handler.getTimer(), handler);
            }
        }
        walker = new Walker(run, plan, observer, listsSkipped, onExpiry.keySet());
        for (Lifeline node : cast.lifelines()) {
            if (!node.address().isEmpty() && !node.type().isEmpty()) {
                Group config = Group.RECORD.with("address", Atom.text(node.address(), 0));
                run.contexts().setOwn(node.roles().get(0), Group.RECORD.with("config", config));
            }
        }
    }

    public static Trace play(Program program, Choices choices, Plan plan) {
        return new Interpreter(program, choices, plan, Observer.NONE, true).play();
    }

    /** For runs that no one reads: the trace lists no skipped steps, which saves time. */
    public static Trace play(Program program, Choices choices, Plan plan, Observer observer) {
        return new Interpreter(program, choices, plan, observer, false).play();
    }

    private Trace play() {
        walker.walk(procedure.getStart(), top);
        Commentary origin = top.origin();
        String about = Objects.toString(procedure.getDescription(), "");
        run.recorder().start(new Commentary(about, origin.specification(), origin.clause(), "", List.of()));
        List<Step> steps = procedure.getSteps();
        while (!steps.isEmpty()) {
            try {
                walker.walk(steps, top);
                walker.window().mark(ControlKind.WINDOW_CLOSES);
                break;
            } catch (Jump jump) {
                walker.window().close();
                steps = switch (jump.target()) {
                    case END -> List.of();
                    case CANCEL -> cancel();
                    case EXPIRY -> expire();
                };
            }
        }
        noteKnownFindings();
        return new Trace(
                run.program(),
                run.choices(),
                List.copyOf(run.recorder().rows()),
                walker.window().points(),
                run.journal().faults(run.recorder().last().seq()),
                run.requests().rows(),
                walker.skipped());
    }

    /** Each handler runs once at most, so a run always ends. */
    private List<Step> cancel() {
        Handler handler = onCancel;
        onCancel = null;
        boolean forced = procedure.getHandlers().stream()
                .anyMatch(it -> it.getTimer() != null && !onExpiry.containsKey(it.getTimer()));
        if (forced && run.program().options().containsKey(Choices.OUTCOME)) {
            options.put(Choices.OUTCOME, Choices.CANCEL);
        }
        onExpiry.clear();
        run.requests().abort();
        return handler == null ? List.of() : handler.getSteps();
    }

    private List<Step> expire() {
        run.requests().abort();
        Row last = run.recorder().last();
        Draft here = new Draft(last.position(), last.commentary(), List.of(), null);
        Timers.Running timer = run.timers().next(onExpiry.keySet());
        if (timer == null) {
            Draft stall = here.added(
                    "The message never arrives. The modelled clauses give no recovery from here, so whatever is allocated stays allocated.",
                    "");
            run.recorder()
                    .add(
                            stall,
                            run.recorder().aside(),
                            RowKind.STALL,
                            Route.NONE,
                            "Stalled: the modelled clauses give no recovery");
            return List.of();
        }
        Draft expiry = here.added(run.timers().meaning(timer.name()), EXPIRY_INFERRED);
        new Activities(run).time(TimerVerb.EXPIRE, timer.name(), List.of(), timer.role(), expiry, top.scope());
        return onExpiry.remove(timer.name()).getSteps();
    }

    private void noteKnownFindings() {
        List<Row> rows = run.recorder().rows();
        for (KnownFinding known : procedure.getKnownFindings()) {
            if (!run.evaluator().holds(known.getCondition(), top.scope())) {
                continue;
            }
            StepRef step = StepRef.parse(known.getStep());
            for (int seq = rows.size() - 1; seq >= 0; seq--) {
                if (step.covers(rows.get(seq))) {
                    rows.set(
                            seq,
                            rows.get(seq).withNote("Known finding (" + known.getRule() + "): " + known.getReason()));
                    break;
                }
            }
        }
    }
}
