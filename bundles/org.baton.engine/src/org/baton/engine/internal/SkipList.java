package org.baton.engine.internal;

import java.util.ArrayList;
import java.util.List;
import org.baton.engine.trace.Position;
import org.baton.engine.trace.Role;
import org.baton.engine.trace.Route;
import org.baton.engine.trace.RowKind;
import org.baton.engine.trace.Skipped;
import org.baton.lang.Limits;
import org.baton.lang.Titles;
import org.baton.model.Action;
import org.baton.model.Activity;
import org.baton.model.Alternative;
import org.baton.model.Expression;
import org.baton.model.Invocation;
import org.baton.model.Loop;
import org.baton.model.Message;
import org.baton.model.Node;
import org.baton.model.Parallel;
import org.baton.model.Phase;
import org.baton.model.Routine;
import org.baton.model.Step;
import org.baton.model.TimerStep;
import org.baton.model.UserData;

/** Lists the steps that a run passes over, those of fragments too. */
final class SkipList {
    private final Run run;
    private final boolean wanted;
    private final List<Skipped> skipped = new ArrayList<>();

    /** Why steps were skipped, and their numbers. */
    private record Cause(Expression condition, boolean held, Numbering numbering) {}

    SkipList(Run run, boolean wanted) {
        this.run = run;
        this.wanted = wanted;
    }

    List<Skipped> all() {
        return List.copyOf(skipped);
    }

    void add(List<Step> steps, Frame frame, Numbering numbering, Expression condition, boolean held) {
        if (wanted) {
            walk(steps, frame, new Cause(condition, held, numbering.copy()));
        }
    }

    private void walk(List<Step> steps, Frame frame, Cause cause) {
        for (Step step : steps) {
            // Fragments that nest can hold more steps than could ever be played; the list then stops short.
            if (skipped.size() >= Limits.STEPS || cause.numbering().uses() >= Limits.STEPS) {
                return;
            }
            if (step instanceof Activity activity) {
                add(activity, frame, cause);
            } else if (step instanceof Phase phase) {
                walk(phase.getSteps(), frame.in(phase), cause);
            } else if (step instanceof Loop loop) {
                walk(loop.getSteps(), frame, cause);
            } else if (step instanceof Alternative choice) {
                choice.getBranches().forEach(branch -> walk(branch.getSteps(), frame, cause));
            } else if (step instanceof Parallel parallel) {
                parallel.getBranches().forEach(branch -> walk(branch.getSteps(), frame, cause));
            }
        }
    }

    private void add(Activity step, Frame frame, Cause cause) {
        Position position = frame.position(cause.numbering().of(step, frame));
        List<Node> nodes = new ArrayList<>();
        RowKind kind;
        String name;
        if (step instanceof Message message) {
            nodes.add(message.getSender());
            nodes.addAll(message.getVia());
            nodes.add(message.getReceiver());
            kind = RowKind.MESSAGE;
            name = message.getName();
        } else if (step instanceof Action action) {
            nodes.add(action.getNode());
            kind = RowKind.ACTION;
            name = action.getName();
        } else if (step instanceof TimerStep timer) {
            nodes.add(timer.getNode());
            kind = RowKind.TIMER;
            name = Activities.timerRowName(timer.getVerb(), run.timers().title(timer.getTimer()));
        } else if (step instanceof UserData data) {
            nodes.addAll(data.getNodes());
            kind = RowKind.DATA;
            name = data.getName();
        } else {
            Invocation invocation = (Invocation) step;
            Routine routine = run.routine(invocation);
            if (invocation.isInline()) {
                walk(routine.getSteps(), frame.enter(invocation, routine, position.step()), cause);
                return;
            }
            kind = RowKind.CALL;
            name = Titles.of(routine);
        }
        Route route = Route.along(nodes.stream().map(node -> id(node, frame)).toList());
        skipped.add(new Skipped(
                run.recorder().last().seq(), kind, position, route, name, step, cause.condition(), cause.held()));
    }

    private static String id(Node node, Frame frame) {
        Role role = frame.scope().role(node);
        return role == null ? node.getName() : role.node().id();
    }
}
