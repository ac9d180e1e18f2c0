package org.baton.engine.internal;

import java.util.ArrayList;
import java.util.List;
import org.baton.engine.plane.PacketPath;
import org.baton.engine.plane.UserPlane;
import org.baton.engine.trace.Role;
import org.baton.engine.trace.Route;
import org.baton.engine.trace.RowKind;
import org.baton.engine.trace.Rule;
import org.baton.lang.Location;
import org.baton.model.Action;
import org.baton.model.Direction;
import org.baton.model.Effect;
import org.baton.model.Node;
import org.baton.model.TimerVerb;
import org.baton.model.UserData;

/** Plays the steps that stay inside a node, and those that show user data. */
record Activities(Run run) {
    void act(Action action, Role actor, Draft draft, Scope scope) {
        Recorder.Span span = run.recorder().begin(draft, actor, 0, action.getDurationMs());
        run.recorder().reaches(span, actor);
        run.effects().apply(action.getEffects(), run.contexts().inside(scope, actor));
        run.recorder().add(draft, span, RowKind.ACTION, Route.at(actor.node().id()), action.getName());
    }

    void time(TimerVerb verb, String timer, List<Effect> effects, Role actor, Draft draft, Scope scope) {
        Timers timers = run.timers();
        Draft explained = draft.commentary().explanation().isEmpty() ? draft.explained(timers.meaning(timer)) : draft;
        long due = verb == TimerVerb.EXPIRE ? timers.dueMs(actor, timer) : 0;
        Recorder.Span span = run.recorder().begin(explained, actor, due, 0);
        if (verb == TimerVerb.EXPIRE && !draft.after().isEmpty()) {
            run.order().resumesFrom(actor, run.recorder().rows().size());
        }
        timers.apply(actor, verb, timer);
        run.effects().apply(effects, run.contexts().inside(scope, actor));
        run.recorder()
                .add(
                        explained,
                        span,
                        RowKind.TIMER,
                        Route.at(actor.node().id()),
                        timerRowName(verb, timers.title(timer)));
    }

    static String timerRowName(TimerVerb verb, String title) {
        return switch (verb) {
            case START -> title + " starts";
            case STOP -> title + " stops";
            case EXPIRE -> title + " expires";
        };
    }

    void carry(UserData data, Draft draft, Scope scope) {
        List<String> nodes = new ArrayList<>();
        for (Node node : data.getNodes()) {
            Role role = run.actor(node, scope);
            if (role == null) {
                return;
            }
            if (nodes.isEmpty()
                    || !nodes.get(nodes.size() - 1).equals(role.node().id())) {
                nodes.add(role.node().id());
            }
        }
        List<String> path = data.getDirection() == Direction.DECLARED ? nodes : derive(data, nodes);
        if (!path.isEmpty()) {
            run.recorder().add(draft, run.recorder().aside(), RowKind.DATA, Route.along(path), data.getName());
        }
    }

    /** From a node that duplicates, it is the forwarded copy that is worth showing. */
    private List<String> derive(UserData data, List<String> from) {
        UserPlane plane = new UserPlane(run.contexts().snapshot());
        boolean uplink = data.getDirection() == Direction.UPLINK;
        if (from.isEmpty() || plane.bearers().isEmpty()) {
            return (uplink ? plane.uplink() : plane.downlink()).nodes();
        }
        String node = from.get(0);
        List<String> path = List.of();
        for (PacketPath copy : plane.copies(plane.bearers().get(0), uplink)) {
            int start = copy.nodes().indexOf(node);
            if (start >= 0) {
                path = copy.nodes().subList(start, copy.nodes().size());
            }
        }
        if (path.isEmpty()) {
            run.journal()
                    .fault(
                            Rule.USER_PLANE,
                            node + ":" + data.getName(),
                            "no packet reaches " + node + ", where '" + data.getName() + "' begins ("
                                    + Location.of(data) + ")");
        }
        return path;
    }
}
