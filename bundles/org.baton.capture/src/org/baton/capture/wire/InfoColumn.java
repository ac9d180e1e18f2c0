package org.baton.capture.wire;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Finds messages in Wireshark's Info column, as in {@code SACK (Ack=0, Arwnd=81920) , HandoverCancel
 * [RadioNetwork-cause=handover-cancelled], Paging}. Names must match whole: many are the start of another.
 */
final class InfoColumn {
    record Named(Signal signal, Cause cause) {}

    private final Signals signals;
    private final Map<String, Cause> causes = new HashMap<>();

    InfoColumn(Signals signals) {
        this.signals = signals;
    }

    List<Named> messages(Wire wire, String info) {
        List<Named> found = new ArrayList<>(1);
        int start = 0;
        while (start < info.length()) {
            int end = start;
            while (end < info.length() && ",([".indexOf(info.charAt(end)) < 0) {
                end++;
            }
            boolean named = addNames(wire, info.substring(start, end).strip(), found);
            start = end + 1;
            if (end < info.length() && info.charAt(end) != ',') {
                int close = info.indexOf(info.charAt(end) == '(' ? ')' : ']', end);
                start = close < 0 ? info.length() : close + 1;
                if (named && close > 0) {
                    addCause(info.substring(end + 1, close), found);
                }
            }
        }
        return found;
    }

    /** RANAP parts bundled messages, and the name of the SCCP message, by spaces alone; GTPv2 by a slash. */
    private boolean addNames(Wire wire, String text, List<Named> found) {
        int before = found.size();
        for (String name : text.split(wire == Wire.RANAP ? " " : "/")) {
            signals.named(wire, name).ifPresent(signal -> found.add(new Named(signal, Cause.NONE)));
        }
        if (wire == Wire.RANAP && found.size() == before) {
            signals.named(wire, text).ifPresent(signal -> found.add(new Named(signal, Cause.NONE)));
        }
        return found.size() > before;
    }

    private void addCause(String remark, List<Named> found) {
        int at = remark.toLowerCase(Locale.ROOT).indexOf("cause=");
        if (at >= 0) {
            Cause cause = causes.computeIfAbsent(
                    remark.substring(remark.indexOf('=') + 1), text -> new Cause(text, Cause.Result.UNKNOWN));
            int last = found.size() - 1;
            found.set(last, new Named(found.get(last).signal(), cause));
        }
    }
}
