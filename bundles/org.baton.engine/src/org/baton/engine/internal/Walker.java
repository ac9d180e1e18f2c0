package org.baton.engine.internal;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.baton.engine.trace.Role;
import org.baton.engine.trace.Route;
import org.baton.engine.trace.RowKind;
import org.baton.engine.trace.Skipped;
import org.baton.engine.value.Group;
import org.baton.lang.Titles;
import org.baton.model.Action;
import org.baton.model.Activity;
import org.baton.model.Alternative;
import org.baton.model.Branch;
import org.baton.model.Control;
import org.baton.model.ControlKind;
import org.baton.model.Expression;
import org.baton.model.Invocation;
import org.baton.model.Loop;
import org.baton.model.Message;
import org.baton.model.Node;
import org.baton.model.Parallel;
import org.baton.model.Phase;
import org.baton.model.Procedure;
import org.baton.model.Routine;
import org.baton.model.Setup;
import org.baton.model.Step;
import org.baton.model.TimerStep;
import org.baton.model.UserData;
import org.eclipse.jdt.annotation.Nullable;

/** Goes through steps in order: into phases, alternatives, loops, fragments and calls. */
final class Walker {
    private final Run run;
    private final Observer observer;
    private final Messages messages;
    private final Activities activities;
    private final CancelWindow window;
    private final SkipList skipped;
    private final Set<String> watchedTimers;
    private Numbering numbering = new Numbering();
    private @Nullable Draft introduction;

    /** @param watchedTimers those whose expiry interrupts the steps; the caller may change the set */
    Walker(Run run, Plan plan, Observer observer, boolean listsSkipped, Set<String> watchedTimers) {
        this.run = run;
        this.observer = observer;
        this.watchedTimers = watchedTimers;
        messages = new Messages(run, plan);
        activities = new Activities(run);
        window = new CancelWindow(plan, run, messages);
        skipped = new SkipList(run, listsSkipped);
    }

    CancelWindow window() {
        return window;
    }

    List<Skipped> skipped() {
        return skipped.all();
    }

    void walk(List<Step> steps, Frame frame) {
        for (Step step : steps) {
            run.journal().spend(step);
            if (step instanceof Activity activity) {
                activity(activity, frame);
            } else if (step instanceof Alternative alternative) {
                choose(alternative, frame);
            } else if (step instanceof Loop loop) {
                repeat(loop, frame);
            } else if (step instanceof Parallel parallel) {
                List<Branch> branches = parallel.getBranches();
                run.order()
                        .inAnyOrder(branches.size(), i -> walk(branches.get(i).getSteps(), frame));
            } else if (step instanceof Phase phase) {
                phase(phase, frame);
            } else if (step instanceof Setup setup) {
                setUp(setup, frame.scope());
            } else if (step instanceof Control control) {
                control(control.getKind(), frame);
            }
        }
    }

    private void phase(Phase phase, Frame frame) {
        if (phase.isFailure() && frame.at().depth() == 0) {
            window.betweenSteps();
            window.close();
        }
        walk(phase.getSteps(), frame.in(phase));
    }

    private void choose(Alternative alternative, Frame frame) {
        Expression taken = null;
        for (Branch branch : alternative.getBranches()) {
            if (taken != null) {
                skip(branch.getSteps(), frame, taken, true);
            } else if (run.evaluator().holds(branch.getCondition(), frame.scope())) {
                taken = branch.getCondition();
                walk(branch.getSteps(), frame);
            } else {
                skip(branch.getSteps(), frame, branch.getCondition(), false);
            }
        }
    }

    private void skip(List<Step> steps, Frame frame, Expression condition, boolean held) {
        if (!run.recorder().rows().isEmpty()) {
            skipped.add(steps, frame, numbering, condition, held);
        }
    }

    private void repeat(Loop loop, Frame frame) {
        if (run.evaluator().value(loop.getList(), frame.scope()) instanceof Group list) {
            run.order().inAnyOrder(list.count(), i -> {
                Scope scope =
                        frame.scope().with(loop.getVariable(), run.evaluator().text(list.key(i)));
                walk(loop.getSteps(), frame.with(scope));
            });
        }
    }

    private void setUp(Setup setup, Scope scope) {
        Role role = scope.role(setup.getNode());
        if (role != null && role.player() == null) {
            run.effects().apply(setup.getEffects(), scope.actedBy(role));
        }
    }

    private void control(ControlKind kind, Frame frame) {
        if (kind == ControlKind.STOP) {
            throw new Jump(Jump.Target.END);
        }
        if (kind == ControlKind.CANCEL) {
            throw new Jump(Jump.Target.CANCEL);
        }
        if (frame.at().depth() == 0) {
            window.mark(kind);
        }
    }

    private void activity(Activity step, Frame frame) {
        Scope scope = frame.scope();
        Node node = actingNode(step);
        Role acting = node == null ? null : scope.role(node);
        Scope guard =
                acting == null ? scope : run.contexts().inside(scope, acting).actedBy(acting);
        if (!run.evaluator().holds(step.getCondition(), guard)) {
            skip(List.of(step), frame, step.getCondition(), false);
            numbering.pass(step, frame);
            return;
        }
        if (step instanceof Invocation use && use.isInline()) {
            observer.reached(step);
            use(use, frame);
            return;
        }
        window.betweenSteps();
        Timers.Running timer = run.timers().next(watchedTimers);
        if (timer != null && timer.dueMs() < run.recorder().last().timeMs()) {
            throw new Jump(Jump.Target.EXPIRY);
        }
        observer.reached(step);
        Role actor = node == null ? null : run.actor(node, scope);
        if (step instanceof Invocation call) {
            call(call, frame);
        } else if (step instanceof UserData data) {
            activities.carry(data, draft(step, frame), scope);
        } else if (actor != null && step instanceof Message message) {
            message(message, actor, frame);
        } else if (actor != null && step instanceof Action action) {
            activities.act(action, actor, draft(step, frame), scope);
        } else if (actor != null && step instanceof TimerStep it) {
            activities.time(it.getVerb(), it.getTimer(), it.getEffects(), actor, draft(step, frame), scope);
        }
    }

    private static @Nullable Node actingNode(Activity step) {
        if (step instanceof Message message) {
            return message.getSender();
        }
        if (step instanceof Action action) {
            return action.getNode();
        }
        return step instanceof TimerStep timer ? timer.getNode() : null;
    }

    private Draft draft(Activity step, Frame frame) {
        Draft draft = Draft.of(step, frame, numbering.of(step, frame));
        Draft use = introduction;
        introduction = null;
        return use == null ? draft : draft.introducedBy(use);
    }

    private void message(Message message, Role from, Frame frame) {
        Role to = run.actor(message.getReceiver(), frame.scope());
        if (to == null) {
            return;
        }
        if (from.index() == to.index() || from.node().index() != to.node().index()) {
            messages.send(message, from, to, draft(message, frame), frame.scope());
            return;
        }
        Role merged = from.player() == null ? to : from;
        skip(
                List.of(message),
                frame,
                run.program().procedure().getNodes().get(merged.index()).getSeparation(),
                false);
        numbering.pass(message, frame);
        introduction = null;
        messages.handOver(message, from, to, frame.scope());
    }

    private void use(Invocation use, Frame frame) {
        Routine routine = run.routine(use);
        Draft outer = introduction;
        Draft own = draft(use, frame);
        introduction = own;
        try {
            walk(routine.getSteps(), frame.enter(use, routine, own.position().step()));
        } finally {
            introduction = introduction == own ? outer : null;
        }
    }

    private void call(Invocation call, Frame frame) {
        Routine routine = run.routine(call);
        Draft draft = draft(call, frame);
        Frame inside = frame.enter(call, routine, draft.position().step());
        Route route = routine.getNodes().stream()
                .map(node -> inside.scope().nodes().get(node.getName()))
                .filter(Objects::nonNull)
                .findFirst()
                .map(role -> Route.at(role.node().id()))
                .orElse(Route.NONE);
        run.recorder().add(draft, run.recorder().aside(), RowKind.CALL, route, Titles.of(routine));
        Numbering callers = numbering;
        numbering = new Numbering();
        introduction = draft.orderOnly();
        try {
            walk(routine.getSteps(), inside);
        } catch (Jump jump) {
            // A procedure's own end is only the end of the call.
            if (jump.target() != Jump.Target.END || !(routine instanceof Procedure)) {
                throw jump;
            }
        } finally {
            numbering = callers;
            introduction = null;
        }
    }
}
