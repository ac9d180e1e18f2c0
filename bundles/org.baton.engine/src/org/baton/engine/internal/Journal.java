package org.baton.engine.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.baton.engine.trace.Finding;
import org.baton.engine.trace.Rule;
import org.baton.engine.value.Value;
import org.baton.lang.BadInputException;
import org.baton.lang.Limits;
import org.baton.lang.Location;
import org.eclipse.emf.ecore.EObject;

/** The row being made, the faults so far, and the bound on the work that one run may take. */
final class Journal {
    private static final long WORK_ALLOWED = 3_000_000;
    private static final long WORK_PER_ROW = 400;

    private final Map<List<Object>, Finding> faults = new LinkedHashMap<>();
    private int seq;
    private long work;

    /** The row that new values and faults belong to. */
    int seq() {
        return seq;
    }

    void moveTo(int row) {
        seq = row;
    }

    void fault(Rule rule, String subject, String detail) {
        faults.putIfAbsent(List.of(rule, subject), new Finding(rule, subject, seq, detail));
    }

    List<Finding> faults(int lastRow) {
        return faults.values().stream()
                .map(it -> new Finding(it.rule(), it.subject(), Math.min(it.seq(), lastRow), it.detail()))
                .toList();
    }

    /** Nested loops, fragments and definitions can multiply the work without ever adding a row. */
    void spend(EObject on) {
        if (++work > WORK_ALLOWED + WORK_PER_ROW * seq) {
            throw new BadInputException(
                    Location.of(on),
                    "the run passes the limit of " + WORK_ALLOWED + " operations and " + WORK_PER_ROW
                            + " for each row");
        }
    }

    static <V extends Value> V bounded(V value, EObject source) {
        if (value.size() > Limits.VALUES) {
            throw new BadInputException(
                    Location.of(source), "a context or IE passes the limit of " + Limits.VALUES + " values");
        }
        if (value.depth() > Limits.DEPTH) {
            throw new BadInputException(
                    Location.of(source), "a context or IE passes the nesting limit of " + Limits.DEPTH);
        }
        return value;
    }
}
