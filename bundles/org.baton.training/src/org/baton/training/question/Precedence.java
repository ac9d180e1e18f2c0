package org.baton.training.question;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.RowKind;
import org.baton.engine.trace.Trace;

/** The order that the specification really requires, as opposed to that in which it lists its steps. */
final class Precedence {
    private Precedence() {}

    /** The rows from {@code oldest} on that must come before this one. */
    static BitSet before(Trace trace, int seq, int oldest) {
        BitSet needed = new BitSet();
        needed.set(seq);
        for (int at = seq; at > oldest; at = needed.previousSetBit(at - 1)) {
            trace.row(at).predecessors().forEach(needed::set);
        }
        needed.clear(seq);
        return needed;
    }

    static boolean requires(Trace trace, Row first, Row second) {
        return before(trace, second.seq(), first.seq()).get(first.seq());
    }

    /** The first row after this one at which time moves on to a timer's expiry; past the end if there is none. */
    static int nextPause(Trace trace, int seq) {
        return IntStream.range(seq + 1, trace.rows().size())
                .filter(at -> trace.row(at).kind() == RowKind.TIMER
                        && trace.row(at).timeMs() > trace.row(at - 1).timeMs())
                .findFirst()
                .orElse(trace.rows().size());
    }

    /** The messages that wait for no other message once the rows up to this one are done. */
    static List<Row> sendable(Trace trace, int done) {
        List<Row> sendable = new ArrayList<>();
        BitSet blocking = new BitSet();
        for (Row row : trace.rows().subList(done + 1, trace.rows().size())) {
            boolean waits = row.predecessors().stream().anyMatch(blocking::get);
            if (row.kind() == RowKind.MESSAGE && !waits) {
                sendable.add(row);
            }
            blocking.set(row.seq(), waits || row.kind() == RowKind.MESSAGE);
        }
        return sendable;
    }
}
