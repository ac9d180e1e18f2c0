package org.baton.capture.wire;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The fields of one message, as tshark names them. Of a field that repeats, the first is the message's own. */
final class Dissection {
    private static final Pattern CAUSE = Pattern.compile("s1ap\\.(radioNetwork|transport|nas|protocol|misc)"
            + "|ranap\\.(radioNetwork(Extension)?|transmissionNetwork|nAS|protocol|misc|non_Standard)"
            + "|(gtpv2|gtp|bssgp)\\.cause");
    /** As in {@code Cause: Request accepted (16)}. */
    private static final Pattern WORDS = Pattern.compile("[^:]*: (.*?)(?: \\([0-9a-fx]+\\))?");

    private final Wire wire;
    private final Map<String, String> carrier;
    private final Connections connections;
    private final Map<String, String> fields = new HashMap<>();
    private Cause cause = Cause.NONE;

    Dissection(Wire wire, Map<String, String> carrier, Connections connections) {
        this.wire = wire;
        this.carrier = carrier;
        this.connections = connections;
    }

    void add(String field, String value, String label) {
        boolean isNew = fields.putIfAbsent(field, value) == null;
        if (isNew
                && cause == Cause.NONE
                && field.startsWith(wire.dissector() + ".")
                && CAUSE.matcher(field).matches()) {
            Matcher words = WORDS.matcher(label);
            cause = new Cause(words.matches() ? words.group(1) : value, result(number(field)));
        }
    }

    /** Each version of GTP has a range of causes that accept, and refuses with those above it. */
    private Cause.Result result(long code) {
        int accepts = wire == Wire.GTP_V2 ? 16 : 128;
        int refuses = wire == Wire.GTP_V2 ? 64 : 192;
        if (!wire.isGtp() || code < accepts) {
            return Cause.Result.UNKNOWN;
        }
        return code < refuses ? Cause.Result.ACCEPTED : Cause.Result.REFUSED;
    }

    Optional<Observed> observed(Signals signals) {
        String code = number(wire.codeField()) + (wire.pduField().isEmpty() ? "" : "/" + number(wire.pduField()));
        String from = carrier.getOrDefault("ip.src", "").intern();
        String to = carrier.getOrDefault("ip.dst", "").intern();
        return signals.coded(wire, code)
                .filter(signal -> !from.isEmpty())
                .map(signal -> new Observed(
                        Integer.parseInt(carrier.getOrDefault("frame.number", "0")),
                        seconds(),
                        from,
                        to,
                        signal,
                        cause,
                        ids(from, to),
                        wire.isGtp() ? (int) number(wire == Wire.GTP_V2 ? "gtpv2.seq" : "gtp.seq_number") : -1));
    }

    private double seconds() {
        try {
            return Double.parseDouble(carrier.getOrDefault("frame.time_relative", ""));
        } catch (NumberFormatException untimed) {
            return Double.NaN;
        }
    }

    /** Most ids mean something on their own link alone. */
    private Map<String, String> ids(String from, String to) {
        String link = from.compareTo(to) < 0 ? from + " " + to : to + " " + from;
        Map<String, String> ids = new HashMap<>();
        ids.put("IMSI", fields.get("e212.imsi"));
        switch (wire) {
            case S1AP -> {
                ids.put("MME UE " + link, fields.get("s1ap.MME_UE_S1AP_ID"));
                ids.put("eNB UE " + link, fields.get("s1ap.ENB_UE_S1AP_ID"));
                // It passes the core unchanged, and so ties the target leg to the source leg.
                ids.put("container", fields.get("s1ap.Source_ToTarget_TransparentContainer"));
            }
            case RANAP -> ids.putAll(connections.ids(carrier));
            case BSSGP -> ids.put("TLLI " + link, fields.get("gsm_a.rr.tlli"));
            case GTP_V1, GTP_V2 -> {
                long teid = number(wire.dissector() + ".teid");
                if (teid > 0) {
                    ids.put("TEID " + to + " " + from, Long.toString(teid));
                }
            }
        }
        ids.values().removeIf(Objects::isNull);
        return ids.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(it -> it.getKey().intern(), Map.Entry::getValue));
    }

    /** -1 if the message lacks it. */
    private long number(String field) {
        try {
            return Long.decode(fields.getOrDefault(field, ""));
        } catch (NumberFormatException absent) {
            return -1;
        }
    }
}
