package org.baton.engine.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.baton.engine.Outline;
import org.baton.engine.trace.Role;
import org.baton.engine.trace.Route;
import org.baton.engine.trace.RowKind;
import org.baton.lang.Program;
import org.baton.lang.Titles;
import org.baton.model.Action;
import org.baton.model.Activity;
import org.baton.model.Invocation;
import org.baton.model.Literal;
import org.baton.model.Message;
import org.baton.model.Node;
import org.baton.model.Phase;
import org.baton.model.Routine;
import org.baton.model.Timer;
import org.baton.model.TimerStep;
import org.baton.model.UserData;

/** Numbers and binds steps with the interpreter's own frames, but runs nothing. */
public record Unplayed(Program program, Frame frame, Numbering numbering) implements Outline {
    public Unplayed(Program program) {
        this(program, Frame.of(program.procedure(), everyone(program)), new Numbering());
    }

    private static Cast everyone(Program program) {
        Map<String, Role> roles = new HashMap<>();
        for (Node node : program.procedure().getNodes()) {
            String type = node.getTypes().isEmpty() ? "" : node.getTypes().get(0);
            roles.put(node.getName(), new Role(roles.size(), node.getName(), node.getName(), type, "", null));
        }
        return new Cast(roles, List.of());
    }

    @Override
    public Entry next(Activity step) {
        Draft draft = Draft.of(step, frame, numbering.of(step, frame));
        if (step instanceof Message message) {
            return entry(RowKind.MESSAGE, draft, route(message), message.getName());
        }
        if (step instanceof Action action) {
            return entry(RowKind.ACTION, draft, along(List.of(action.getNode()), frame), action.getName());
        }
        if (step instanceof TimerStep it) {
            Timer timer = program.timers().get(it.getTimer());
            String title = timer == null || timer.getTitle() == null ? it.getTimer() : timer.getTitle();
            String name = Activities.timerRowName(it.getVerb(), title);
            return entry(RowKind.TIMER, draft, along(List.of(it.getNode()), frame), name);
        }
        if (step instanceof UserData data) {
            return entry(RowKind.DATA, draft, along(data.getNodes(), frame), data.getName());
        }
        Invocation invocation = (Invocation) step;
        if (!program.routines().containsKey(invocation.getRoutine())) {
            return entry(RowKind.CALL, draft, Route.NONE, invocation.getRoutine());
        }
        Routine routine = program.routines().get(invocation.getRoutine());
        Route route = along(routine.getNodes(), frame.enter(invocation, routine, ""));
        return entry(RowKind.CALL, draft, route, Titles.of(routine));
    }

    private static Entry entry(RowKind kind, Draft draft, Route route, String name) {
        return new Entry(kind, draft.position(), route, name, draft.commentary());
    }

    private static Route along(List<Node> nodes, Frame where) {
        List<String> ids = new ArrayList<>();
        for (Node node : nodes) {
            Role role = where.scope().role(node);
            if (role != null) {
                ids.add(role.id());
            }
        }
        return ids.isEmpty() ? Route.NONE : Route.along(ids);
    }

    /** It has no nodes if an end is a parameter that the caller lacks, and no interface if the scenario picks that. */
    private Route route(Message message) {
        Role from = frame.scope().role(message.getSender());
        Role to = frame.scope().role(message.getReceiver());
        if (from == null || to == null) {
            return Route.NONE;
        }
        String over = message.getOver() instanceof Literal literal ? literal.getText() : "";
        Link link = Link.find(program.vocabulary(), message.getName(), from, to, over);
        String carrier = over.isEmpty() && message.getOver() != null ? "" : link.name();
        return new Route(from.id(), along(message.getVia(), frame).nodes(), to.id(), carrier, link.protocol());
    }

    @Override
    public Outline in(Phase phase) {
        return new Unplayed(program, frame.in(phase), numbering);
    }

    @Override
    public Outline enter(Invocation invocation, Routine routine, Entry entry) {
        Frame inside = frame.enter(invocation, routine, entry.position().step());
        return new Unplayed(program, inside, invocation.isInline() ? numbering : new Numbering());
    }

    @Override
    public Outline branch() {
        return new Unplayed(program, frame, numbering.copy());
    }

    @Override
    public void resumeAfter(Outline branch) {
        numbering.resumeAfter(((Unplayed) branch).numbering);
    }
}
