package org.baton.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.baton.engine.Tunable;
import org.baton.engine.trace.Choices;
import org.baton.engine.trace.Role;
import org.baton.engine.trace.Rule;
import org.baton.engine.value.Atom;
import org.baton.engine.value.Group;
import org.baton.lang.Program;
import org.baton.model.Timer;
import org.baton.model.TimerVerb;
import org.eclipse.jdt.annotation.Nullable;

/** The timers of a run. They live in the contexts, as {@code timers[name]}, so that every view of a context shows them. */
public final class Timers {
    public static final String FIELD = "timers";
    private static final String RUNNING = "running";

    /** A timer that is running. */
    record Running(Role role, String name, long dueMs) {}

    private final Program program;
    private final Choices choices;
    private final Contexts contexts;
    private final Order order;
    private final Journal journal;
    private final List<Running> running = new ArrayList<>();

    Timers(Program program, Choices choices, Contexts contexts, Order order, Journal journal) {
        this.program = program;
        this.choices = choices;
        this.contexts = contexts;
        this.order = order;
        this.journal = journal;
    }

    public static boolean runs(Group context, String timer) {
        return context.get(FIELD) instanceof Group timers
                && timers.get(timer) instanceof Group entry
                && entry.get("state") instanceof Atom state
                && state.text().equals(RUNNING);
    }

    String title(String name) {
        Timer timer = program.timers().get(name);
        return timer == null ? name : timer.getTitle();
    }

    String meaning(String name) {
        Timer timer = program.timers().get(name);
        return timer == null ? "" : Objects.toString(timer.getMeaning(), "");
    }

    /** Starting a running timer starts it afresh. */
    void apply(Role role, TimerVerb verb, String name) {
        boolean wasRunning = running.removeIf(it -> is(it, role, name));
        if (verb == TimerVerb.START) {
            Timer timer = program.timers().get(name);
            long due =
                    order.timeAt(role) + choices.ms(Tunable.timerName(name), timer == null ? 0 : timer.getDurationMs());
            running.add(new Running(role, name, due));
            show(role, name, state(RUNNING).with("due", Atom.text(due + " ms", journal.seq())));
        } else if (wasRunning) {
            show(role, name, state(verb == TimerVerb.STOP ? "stopped" : "expired"));
        } else {
            String act = verb == TimerVerb.STOP ? " stops " : " awaits ";
            journal.fault(
                    Rule.FALSE_RELEASE,
                    role.id() + ":" + name,
                    role.id() + act + "the timer " + name + ", which is not running");
        }
    }

    /** 0 if it is not running. */
    long dueMs(Role role, String name) {
        return running.stream()
                .filter(it -> is(it, role, name))
                .mapToLong(Running::dueMs)
                .findFirst()
                .orElse(0);
    }

    /** The first of these timers to expire. */
    @Nullable
    Running next(Set<String> names) {
        Running next = null;
        for (Running timer : running) {
            if (names.contains(timer.name()) && (next == null || timer.dueMs() < next.dueMs())) {
                next = timer;
            }
        }
        return next;
    }

    private static boolean is(Running timer, Role role, String name) {
        return timer.role().index() == role.index() && timer.name().equals(name);
    }

    private Group state(String state) {
        return Group.RECORD.with("state", Atom.text(state, journal.seq()));
    }

    private void show(Role role, String name, Group entry) {
        contexts.setOwn(role, Place.of(FIELD).at(name).write(contexts.own(role), entry, true));
    }
}
