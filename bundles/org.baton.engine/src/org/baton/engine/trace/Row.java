package org.baton.engine.trace;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.baton.engine.value.Value;
import org.baton.model.Activity;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One line of a run.
 *
 * @param timeMs the virtual time when it is done, or that of the row before if that is later
 * @param lost whether the message never arrived
 * @param predecessors the rows that must come directly before it; any other order is the specification's alone
 * @param snapshot the contexts after it
 * @param source the step of the model; none for the start and for a stall
 */
public record Row(
        int seq,
        long timeMs,
        RowKind kind,
        Position position,
        Route route,
        String name,
        List<Ie> ies,
        boolean lost,
        Commentary commentary,
        List<Integer> predecessors,
        Snapshot snapshot,
        @Nullable Activity source) {

    public Row withSnapshot(Snapshot after) {
        return new Row(seq, timeMs, kind, position, route, name, ies, lost, commentary, predecessors, after, source);
    }

    public Row withNote(String note) {
        Set<String> notes = new LinkedHashSet<>(commentary.notes());
        notes.add(note);
        Commentary noted = new Commentary(
                commentary.explanation(),
                commentary.specification(),
                commentary.clause(),
                commentary.inferred(),
                List.copyOf(notes));
        return new Row(seq, timeMs, kind, position, route, name, ies, lost, noted, predecessors, snapshot, source);
    }

    public Optional<Value> ie(String ieName) {
        return ies.stream()
                .filter(ie -> ie.name().equalsIgnoreCase(ieName))
                .map(Ie::value)
                .findFirst();
    }
}
