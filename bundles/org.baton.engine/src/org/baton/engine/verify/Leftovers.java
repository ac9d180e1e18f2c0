package org.baton.engine.verify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.baton.engine.internal.Ending;
import org.baton.engine.internal.Timers;
import org.baton.engine.trace.Finding;
import org.baton.engine.trace.Lifeline;
import org.baton.engine.trace.Role;
import org.baton.engine.trace.Rule;
import org.baton.engine.trace.Snapshot;
import org.baton.engine.trace.Trace;
import org.baton.engine.value.Group;
import org.baton.engine.value.Value;
import org.baton.lang.Vocabulary;
import org.baton.model.Claim;
import org.baton.model.Keep;
import org.baton.model.Lifetime;
import org.eclipse.jdt.annotation.Nullable;

/** Sorts what the roles hold at the end of a run into what may stay and what is left behind. */
final class Leftovers {
    private record Held(Role role, String name, Value value) {
        String subject() {
            return role.id() + ":" + name;
        }
    }

    private final Trace trace;
    private final Snapshot end;
    private final Vocabulary vocabulary;
    private final Set<String> kept = new HashSet<>();
    private final List<Held> staying = new ArrayList<>();
    private final List<Finding> leaks = new ArrayList<>();
    private boolean saysWhatStays;

    Leftovers(Trace trace, Ending ending, List<Claim> claims) {
        this.trace = trace;
        end = trace.last().snapshot();
        vocabulary = trace.program().vocabulary();
        for (Claim claim : claims) {
            if (claim instanceof Keep keep) {
                saysWhatStays = true;
                keep.getHoldings().forEach(holding -> keep(ending.role(holding.getNode()), holding.getResource()));
            }
        }
        for (Lifeline node : trace.lifelines()) {
            node.roles().forEach(this::sort);
        }
    }

    List<Finding> leaks() {
        return leaks;
    }

    /** A role keeps its own resources, and those of its player that it has been using in their stead. */
    private void keep(@Nullable Role role, @Nullable String resource) {
        Set<String> hidden = new HashSet<>();
        for (Role at = role; at != null; at = at.player()) {
            for (String name : end.of(at).keys()) {
                boolean meant =
                        resource == null ? vocabulary.lifetime(name) == Lifetime.LASTING : name.equals(resource);
                if (hidden.add(name) && meant) {
                    kept.add(at.id() + ":" + name);
                }
            }
        }
    }

    private void sort(Role role) {
        Group context = end.of(role);
        for (int i = 0; i < context.count(); i++) {
            Held held = new Held(role, context.key(i), context.value(i));
            if (held.name().equals(Timers.FIELD) && held.value() instanceof Group timers) {
                timers.keys().stream()
                        .filter(timer -> Timers.runs(context, timer))
                        .forEach(timer -> leak(role.id() + ":" + timer, role.id() + " still runs the timer " + timer));
            } else if (mayStay(held)) {
                staying.add(held);
            } else {
                leak(held.subject(), role.id() + " still holds " + held.name());
            }
        }
    }

    private boolean mayStay(Held held) {
        Lifetime lifetime = vocabulary.lifetime(held.name());
        if (lifetime == Lifetime.CONFIGURATION || held.name().equals("config") || kept.contains(held.subject())) {
            return true;
        }
        if (trace.stalled()) {
            return trace.row(0).snapshot().of(held.role()).get(held.name()) != null;
        }
        return !saysWhatStays && lifetime == Lifetime.LASTING;
    }

    private void leak(String subject, String detail) {
        leaks.add(new Finding(Rule.LEAK, subject, trace.last().seq(), detail));
    }

    /** What a leaked resource points at is not reported a second time. */
    List<Finding> danglingTunnels() {
        Set<List<String>> owned = new HashSet<>();
        for (Lifeline node : trace.lifelines()) {
            for (Role role : node.roles()) {
                end.of(role).forEachAtom(atom -> {
                    if (atom.isEndpoint() && atom.address().equals(node.address())) {
                        owned.add(List.of(atom.address(), atom.id()));
                    }
                });
            }
        }
        Map<String, Finding> dangling = new LinkedHashMap<>();
        for (Held held : staying) {
            held.value().forEachAtom(atom -> {
                if (atom.isEndpoint() && !owned.contains(List.of(atom.address(), atom.id()))) {
                    String detail = held.role().id() + " has in " + held.name() + " the endpoint " + atom
                            + ", which no one holds";
                    dangling.putIfAbsent(
                            held.subject(),
                            new Finding(
                                    Rule.DANGLING_TUNNEL,
                                    held.subject(),
                                    trace.last().seq(),
                                    detail));
                }
            });
        }
        return List.copyOf(dangling.values());
    }
}
