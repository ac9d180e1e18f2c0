package org.baton.engine.plane;

import java.util.List;
import java.util.Locale;
import org.baton.engine.value.Atom;

/**
 * Where one packet goes.
 *
 * @param nodes the ids of the nodes that it passes, which may repeat
 * @param hops the endpoint or channel by which it reaches each node after the first
 * @param forwarded whether a node sent it on by forwarding
 */
public record PacketPath(List<String> nodes, List<Atom> hops, End end, boolean forwarded) {
    public static final PacketPath NONE = new PacketPath(List.of(), List.of(), End.NO_BEARER, false);

    public enum End {
        ARRIVED,
        BUFFERED,
        DROPPED,
        NO_BEARER
    }

    public boolean arrives() {
        return end == End.ARRIVED;
    }

    /** As in {@code pgw>source-sgw>source-enb>buffered}. */
    @Override
    public String toString() {
        String path = String.join(">", nodes);
        return arrives() || end == End.NO_BEARER
                ? path
                : path + ">" + end.name().toLowerCase(Locale.ROOT);
    }
}
