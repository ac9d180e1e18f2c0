package org.baton.engine.plane;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.baton.engine.value.Atom;

/** A packet on its way. */
final class Packet {
    /** Like a time to live, shared by all copies: it ends a routeing loop, even one that duplicates. */
    private static final int MAX_HOPS = 255;

    private final List<String> nodes = new ArrayList<>();
    private final List<Atom> hops = new ArrayList<>();
    private final Set<PlaneEntry> passed = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Packet original;
    private int hopsOfAllCopies;
    private boolean forwarded;

    Packet(String firstNode) {
        original = this;
        nodes.add(firstNode);
    }

    private Packet(Packet other) {
        original = other.original;
        nodes.addAll(other.nodes);
        hops.addAll(other.hops);
        passed.addAll(other.passed);
        forwarded = other.forwarded;
    }

    Packet copy() {
        return new Packet(this);
    }

    Packet forwarded() {
        forwarded = true;
        return this;
    }

    /** False if it goes round in circles. */
    boolean enters(PlaneEntry entry) {
        if (!nodes.get(nodes.size() - 1).equals(entry.node())) {
            nodes.add(entry.node());
            hops.add(entry.in());
        }
        original.hopsOfAllCopies++;
        return passed.add(entry) && original.hopsOfAllCopies <= MAX_HOPS;
    }

    PacketPath ended(PacketPath.End end) {
        return new PacketPath(List.copyOf(nodes), List.copyOf(hops), end, forwarded);
    }
}
