package org.baton.diagram.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.baton.diagram.shape.Ink;
import org.baton.engine.trace.Trace;

/**
 * A sequence diagram without geometry, with the view's settings already applied.
 *
 * @param subtitle the clause, and what is shown of it
 * @param inks the ink of each protocol, hidden ones included, in the dictionary's order
 */
public record Chart(
        String title,
        String subtitle,
        List<Participant> participants,
        List<Entry> entries,
        Map<String, Ink> inks,
        View view) {

    /** One run. */
    public static Chart of(Trace trace, View view) {
        return new RunChart(trace, view).chart();
    }

    public Ink ink(String protocol) {
        return inks.getOrDefault(protocol, Ink.TEXT);
    }

    /** The rows, top to bottom, at any depth. */
    public List<Event> events() {
        return eventsOf(entries);
    }

    static List<Event> eventsOf(List<Entry> entries) {
        List<Event> events = new ArrayList<>();
        collect(entries, events);
        return events;
    }

    private static void collect(List<Entry> entries, List<Event> events) {
        for (Entry entry : entries) {
            if (entry instanceof Frame frame) {
                for (Frame.Section section : frame.sections()) {
                    collect(section.entries(), events);
                }
            } else {
                events.add((Event) entry);
            }
        }
    }
}
