package org.baton.capture;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.baton.capture.wire.Capture;
import org.baton.capture.wire.Cause;
import org.baton.capture.wire.Observed;
import org.baton.capture.wire.Signal;
import org.baton.capture.wire.Signals;
import org.baton.capture.wire.Tshark;
import org.baton.catalog.Catalog;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.RowKind;
import org.baton.engine.trace.Trace;
import org.baton.engine.verify.Progress;
import org.baton.lang.Program;
import org.baton.lang.Vocabulary;

/**
 * A message of a generated capture.
 *
 * @param ue the id of the UE on this link
 * @param cause the code of its cause; -1 for none
 */
record Packet(String from, String to, Signal signal, int ue, int cause) {
    static final List<Program> PROCEDURES =
            Catalog.shipped().ids().stream().map(Catalog.shipped()::procedure).toList();
    static final Vocabulary VOCABULARY = PROCEDURES.get(0).vocabulary();
    static final Signals SIGNALS = new Signals(VOCABULARY);

    static final String A = "192.0.2.1";
    static final String B = "192.0.2.2";
    static final String MME = "192.0.2.10";

    static Packet of(String protocol, String from, String to, String name, int ue) {
        return new Packet(from, to, SIGNALS.of(protocol, name).orElseThrow(), ue, -1);
    }

    static Packet s1(String from, String to, String name, int ue) {
        return of("S1AP", from, to, name, ue);
    }

    /** What S1-MME shows of TS 23.401 5.5.1.2.2 inside one MME. The target leg's id is one more than the source's. */
    static List<Packet> handover(String source, String target, int ue) {
        return new ArrayList<>(List.of(
                s1(source, MME, "Handover Required", ue),
                s1(MME, target, "Handover Request", ue + 1),
                s1(target, MME, "Handover Request Acknowledge", ue + 1),
                s1(MME, source, "Handover Command", ue),
                s1(source, MME, "eNB Status Transfer", ue),
                s1(MME, target, "MME Status Transfer", ue + 1),
                s1(target, MME, "Handover Notify", ue + 1),
                s1(MME, source, "UE Context Release Command", ue),
                s1(source, MME, "UE Context Release Complete", ue)));
    }

    /** The rows of a run that a capture shows. */
    static List<Row> onTheWire(Trace trace) {
        return trace.rows().stream()
                .filter(row -> row.kind() == RowKind.MESSAGE)
                .filter(row -> SIGNALS.of(row.route().protocol(), row.name()).isPresent())
                .toList();
    }

    static List<Packet> of(Trace trace) {
        Function<String, String> address = id -> "198.51.100."
                + (1 + trace.lifelines().indexOf(trace.lifeline(id).orElseThrow()));
        return onTheWire(trace).stream()
                .map(row -> of(
                        row.route().protocol(),
                        address.apply(row.route().from()),
                        address.apply(row.route().to()),
                        row.name(),
                        1))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    Packet because(int code) {
        return new Packet(from, to, signal, ue, code);
    }

    Packet sentTo(String other) {
        return new Packet(from, other, signal, ue, cause);
    }

    /** As if read from a packet list: with no ids, and a frame every 20 ms. */
    static Capture capture(List<Packet> packets) {
        List<Observed> messages = new ArrayList<>();
        for (Packet it : packets) {
            int frame = messages.size() + 1;
            messages.add(new Observed(frame, frame * 0.02, it.from, it.to, it.signal, Cause.NONE, Map.of(), -1));
        }
        return new Capture(messages, List.of());
    }

    private static final Checker CHECKER = new Checker(SIGNALS, PROCEDURES);

    static List<Attempt> check(List<Packet> packets) {
        return check(capture(packets));
    }

    static List<Attempt> check(Capture capture) {
        return CHECKER.attempts(capture.messages(), Map.of(), Progress.NONE);
    }

    static Capture read(Path file) {
        return Capture.read(file, SIGNALS, Tshark.installed(), Progress.NONE);
    }

    /** As in {@code 1-9 s1-handover success conforms}. */
    static List<String> summary(List<Attempt> attempts) {
        return attempts.stream()
                .map(it -> it.firstFrame() + "-" + it.lastFrame() + " "
                        + it.program().procedure().getName() + " " + it.outcome() + " "
                        + it.verdict().id())
                .toList();
    }
}
