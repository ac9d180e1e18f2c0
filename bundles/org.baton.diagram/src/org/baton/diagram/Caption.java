package org.baton.diagram;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.baton.diagram.chart.Chart;
import org.baton.diagram.chart.Event;
import org.baton.diagram.chart.Show;
import org.baton.diagram.shape.Ink;
import org.baton.diagram.shape.TextBlock;
import org.baton.diagram.shape.Typeface;

/** The text that lets a picture stand by itself in a report. */
final class Caption {
    private Caption() {}

    static TextBlock title(Chart chart, int width) {
        return new TextBlock(width)
                .add(chart.title(), Styles.TITLE)
                .paragraph(0)
                .add(chart.subtitle(), Styles.NAME.in(Ink.MUTED));
    }

    /** The notes as footnotes, unless they stand with the explanations. */
    static List<TextBlock> notes(Chart chart, List<Event> events, int width) {
        List<TextBlock> notes = new ArrayList<>();
        if (chart.view().shows(Show.CAPTION) && !chart.view().shows(Show.EXPLANATIONS)) {
            Set<List<String>> seen = new HashSet<>();
            for (Event event : events) {
                for (String note : event.details().notes()) {
                    if (seen.add(List.of(event.number(), note))) {
                        notes.add(new TextBlock(width)
                                .paragraph(12)
                                .add(Styles.DAGGER, Styles.NOTE_MARK)
                                .add(event.number(), Styles.DETAIL.in(Typeface.BOLD))
                                .add(note, Styles.DETAIL));
                    }
                }
            }
        }
        return notes;
    }
}
