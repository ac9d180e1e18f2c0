package org.baton.engine.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.baton.engine.trace.Ie;
import org.baton.engine.trace.Lifeline;
import org.baton.engine.trace.Role;
import org.baton.engine.trace.Snapshot;
import org.baton.engine.value.Atom;
import org.baton.engine.value.Group;
import org.baton.engine.value.Trail;
import org.baton.engine.value.Value;
import org.baton.model.AllocationKind;
import org.eclipse.jdt.annotation.Nullable;

/** What each role holds right now. A role that another node plays uses that node's resources until it has its own. */
final class Contexts {
    private final List<Lifeline> lifelines;
    private final Group[] held;
    private final int[] endpoints;
    private final int[] numbers;
    private final Map<Integer, List<Ie>> received = new HashMap<>();
    private @Nullable Snapshot snapshot;

    Contexts(List<Lifeline> lifelines, int roles) {
        this.lifelines = lifelines;
        held = new Group[roles];
        endpoints = new int[roles];
        numbers = new int[roles];
        Arrays.fill(held, Group.RECORD);
    }

    Group own(Role role) {
        return held[role.index()];
    }

    void setOwn(Role role, Group context) {
        held[role.index()] = context;
        snapshot = null;
    }

    /** The role whose resource this one uses; itself if none has it. */
    Role holder(Role role, String resource) {
        for (Role at = role; at != null; at = at.player()) {
            if (own(at).get(resource) != null) {
                return at;
            }
        }
        return role;
    }

    @Nullable
    Value resource(Role role, String name) {
        return own(holder(role, name)).get(name);
    }

    @Nullable
    Value read(Role role, Place place) {
        return place.read(own(holder(role, place.root())));
    }

    /** The scope of a step in which the role acts: its IEs are those of the last message that it received. */
    Scope inside(Scope scope, Role role) {
        return scope.inside(role, received.getOrDefault(role.index(), List.of()));
    }

    void receive(Role role, List<Ie> ies) {
        received.put(role.index(), ies);
    }

    /** Each node has a range of its own, so that an identifier tells the reader who chose it. */
    Atom allocate(Role role, AllocationKind kind, int seq) {
        int node = role.node().index();
        if (kind == AllocationKind.NUMBER) {
            return Atom.text(String.valueOf((node + 1) * 1000 + ++numbers[node]), seq);
        }
        String id = "0x" + HexFormat.of().toHexDigits(((0xa1 + node) << 8) + ++endpoints[node]);
        Atom.Kind endpoint = kind == AllocationKind.TUNNEL ? Atom.Kind.TEID : Atom.Kind.GRE_KEY;
        return Atom.endpoint(endpoint, role.node().address(), id, Trail.startingAt(seq));
    }

    Snapshot snapshot() {
        Snapshot current = snapshot;
        if (current == null) {
            current = new Snapshot(lifelines, Arrays.asList(held));
            snapshot = current;
        }
        return current;
    }
}
