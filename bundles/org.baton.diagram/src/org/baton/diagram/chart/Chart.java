package org.baton.diagram.chart;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.baton.diagram.shape.Ink;
import org.baton.engine.trace.Trace;
import org.baton.lang.Program;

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

    /**
     * The whole procedure, with frames. With {@link Show#INLINED}, what this procedure can never do is left out.
     * Without it, there is a row or a frame for each step of the file, as an editor needs.
     */
    public static Chart allBranches(Program program, View view) {
        return new ModelChart(program, view).chart();
    }

    /** With each long call that repeats an earlier one as a single row that refers to it. */
    public Chart withoutRepeats() {
        return new Chart(
                title, subtitle, participants, List.copyOf(new RepeatedCalls().shortened(entries)), inks, view);
    }

    public Ink ink(String protocol) {
        return inks.getOrDefault(protocol, Ink.TEXT);
    }

    public Ink ink(Event event) {
        if (event.is(Event.Trait.SKIPPED)) {
            return Ink.FAINT;
        }
        if (event.remark().alarming()) {
            return Ink.FAILURE;
        }
        return switch (event.kind()) {
            case MESSAGE -> ink(event.link().protocol());
            case DATA -> Ink.DATA;
            case TIMER_START, TIMER_STOP, TIMER_EXPIRY -> Ink.TIMER;
            case STALL -> Ink.FAILURE;
            case CALL, FOLD -> Ink.NODE;
            case START, ACTION, CONTROL -> Ink.MUTED;
        };
    }

    /** The same frames, with each row replaced by any number of rows. */
    public Chart replacing(Function<Event, List<Event>> rows) {
        return new Chart(title, subtitle, participants, replaced(entries, rows), inks, view);
    }

    private static List<Entry> replaced(List<Entry> entries, Function<Event, List<Event>> rows) {
        List<Entry> replaced = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry instanceof Frame frame) {
                List<Frame.Section> sections = frame.sections().stream()
                        .map(it -> new Frame.Section(it.label(), replaced(it.entries(), rows), it.source()))
                        .toList();
                replaced.add(new Frame(frame.kind(), sections, frame.foldKey(), frame.source()));
            } else {
                replaced.addAll(rows.apply((Event) entry));
            }
        }
        return replaced;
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

    /** The nodes that take part, each once. */
    static List<String> nodesOf(List<Entry> entries) {
        Set<String> nodes = new LinkedHashSet<>();
        for (Event event : eventsOf(entries)) {
            if (!event.is(Event.Trait.SKIPPED)) {
                nodes.addAll(event.nodes());
            }
        }
        return List.copyOf(nodes);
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
