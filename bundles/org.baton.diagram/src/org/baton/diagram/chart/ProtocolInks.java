package org.baton.diagram.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.baton.diagram.shape.Ink;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.RowKind;
import org.baton.engine.trace.Trace;
import org.baton.lang.Vocabulary;
import org.baton.model.Protocol;

/** Gives each protocol an ink: the same in every procedure, unless two protocols of one diagram would share it. */
public final class ProtocolInks {
    private ProtocolInks() {}

    /** The inks of the protocols of a run's messages, in the dictionary's order. */
    public static Map<String, Ink> of(Trace trace) {
        Set<String> used = new HashSet<>();
        for (Row row : trace.rows()) {
            if (row.kind() == RowKind.MESSAGE) {
                used.add(row.route().protocol());
            }
        }
        return of(trace.program().vocabulary(), used);
    }

    static Map<String, Ink> of(Vocabulary vocabulary, Set<String> used) {
        List<String> names = new ArrayList<>();
        for (Protocol protocol : vocabulary.protocols()) {
            names.add(protocol.getName());
        }
        for (String name : new TreeSet<>(used)) {
            if (!name.isEmpty() && !names.contains(name)) {
                names.add(name);
            }
        }
        Map<String, Ink> inks = new LinkedHashMap<>();
        int count = Ink.PROTOCOLS.size();
        for (int i = 0; i < names.size(); i++) {
            if (used.contains(names.get(i))) {
                int free = i;
                while (free < i + count && inks.containsValue(Ink.PROTOCOLS.get(free % count))) {
                    free++;
                }
                inks.put(names.get(i), Ink.PROTOCOLS.get(free % count));
            }
        }
        return Collections.unmodifiableMap(inks);
    }
}
