package org.baton.capture.wire;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The connections of SCCP and SUA. Each end chooses a reference of its own and data carries the receiver's alone, so
 * only the message that confirms the connection ties a request to its answer.
 */
final class Connections {
    /** A display filter for those messages. */
    static final String CONFIRMS = "sccp.message_type==2||(sua.message_class==8&&sua.message_type==2)";

    private static final int MOST_ENDS = 400_000;

    /** For each end and its reference, the reference of the other end; the oldest first. */
    private final Map<String, String> peers = new LinkedHashMap<>();

    /** @param carrier the fields of the layers read so far */
    void learn(Map<String, String> carrier) {
        String own = source(carrier);
        String other = destination(carrier);
        if (own != null && other != null) {
            remember(sender(carrier) + " " + own, other);
            remember(receiver(carrier) + " " + other, own);
        }
    }

    private void remember(String end, String peer) {
        peers.remove(end);
        peers.put(end, peer);
        if (peers.size() > MOST_ENDS) {
            peers.remove(peers.keySet().iterator().next());
        }
    }

    /** The references of both ends, as far as they are known. */
    Map<String, String> ids(Map<String, String> carrier) {
        Map<String, String> ids = new HashMap<>();
        String other = destination(carrier);
        if (other != null) {
            ids.put(receiver(carrier), other);
            String peer = peers.getOrDefault(receiver(carrier) + " " + other, "");
            if (!peer.isEmpty()) {
                ids.put(sender(carrier), peer);
            }
        }
        String own = source(carrier);
        if (own != null) {
            ids.put(sender(carrier), own);
        }
        return ids;
    }

    private static @Nullable String source(Map<String, String> carrier) {
        return carrier.getOrDefault("sccp.slr", carrier.get("sua.source_reference_number"));
    }

    private static @Nullable String destination(Map<String, String> carrier) {
        return carrier.getOrDefault("sccp.dlr", carrier.get("sua.destination_reference_number"));
    }

    private static String sender(Map<String, String> carrier) {
        return "SCCP " + carrier.get("ip.src") + " " + carrier.get("ip.dst");
    }

    private static String receiver(Map<String, String> carrier) {
        return "SCCP " + carrier.get("ip.dst") + " " + carrier.get("ip.src");
    }
}
