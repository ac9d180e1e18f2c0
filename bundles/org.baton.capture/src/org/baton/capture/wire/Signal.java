package org.baton.capture.wire;

import java.util.HashSet;
import java.util.Set;

/** A kind of message on the wire. {@link Signals} makes one object for each. */
public final class Signal {
    private final int index;
    private final Wire wire;
    private final String code;
    private final String name;
    private final boolean mobility;
    private final Set<Signal> answers = new HashSet<>();
    private boolean answer;

    Signal(int index, Wire wire, String code, String name, boolean mobility) {
        this.index = index;
        this.wire = wire;
        this.code = code;
        this.name = name;
        this.mobility = mobility;
    }

    void answeredBy(Signal other) {
        answers.add(other);
        other.answer = true;
    }

    /** Small and dense, for sets of bits. */
    public int index() {
        return index;
    }

    public Wire wire() {
        return wire;
    }

    /** The message type, or the procedure code and the PDU type, as in {@code 23/1}. */
    public String code() {
        return code;
    }

    public String name() {
        return name;
    }

    /** Whether only a mobility procedure sends it. The others, such as a release, may be everyday traffic. */
    public boolean isMobility() {
        return mobility;
    }

    public boolean isRequest() {
        return !answers.isEmpty();
    }

    public boolean isAnswer() {
        return answer;
    }

    public boolean isAnsweredBy(Signal other) {
        return answers.contains(other);
    }

    @Override
    public String toString() {
        return name;
    }
}
