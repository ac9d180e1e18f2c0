package org.baton.diagram;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.baton.diagram.chart.Chart;
import org.baton.diagram.chart.Details;
import org.baton.diagram.chart.Event;
import org.baton.diagram.chart.Show;
import org.baton.diagram.shape.Ink;
import org.baton.diagram.shape.TextBlock;
import org.baton.diagram.shape.TextStyle;
import org.baton.diagram.shape.Typeface;

/** The words of a row. */
final class Labels {
    private static final int INDENT = 10;

    private final Chart chart;
    /** Interfaces whose name alone does not tell the protocol. */
    private final Set<String> ambiguous = new HashSet<>();

    Labels(Chart chart, List<Event> events) {
        this.chart = chart;
        Map<String, String> protocols = new HashMap<>();
        for (Event event : events) {
            Event.Link link = event.link();
            String other = protocols.put(link.interfaceName(), link.protocol());
            if (other != null && !other.equals(link.protocol())) {
                ambiguous.add(link.interfaceName());
            }
        }
    }

    Ink ink(Event event) {
        return chart.ink(event);
    }

    TextBlock label(Event event, double width) {
        Ink ink = ink(event);
        Ink words =
                switch (event.kind()) {
                    case MESSAGE, ACTION, CALL, FOLD -> event.is(Event.Trait.SKIPPED) ? ink : Ink.TEXT;
                    default -> ink;
                };
        Typeface face = event.is(Event.Trait.INFERRED)
                ? Typeface.ITALIC
                : event.kind() == Event.Kind.STALL ? Typeface.BOLD : Typeface.REGULAR;
        TextBlock label = new TextBlock(width)
                .add(event.number(), Styles.STRONG.in(words))
                .add(event.name(), new TextStyle(face, Styles.NAME.size(), words));
        if (!event.details().notes().isEmpty()) {
            label.add(Styles.DAGGER, Styles.NOTE_MARK);
        }
        label.add(tag(event.link()), Styles.TAG.in(ink));
        if (event.is(Event.Trait.LOST)) {
            label.add("lost", Styles.STRONG.in(Ink.FAILURE));
        }
        Event.Remark remark = event.remark();
        return label.add(
                remark.text(),
                remark.alarming()
                        ? Styles.STRONG.in(Ink.FAILURE)
                        : Styles.DETAIL.in(Typeface.BOLD).in(Ink.ACCENT));
    }

    /** Says in words what the colour says. */
    private String tag(Event.Link link) {
        if (link.interfaceName().isEmpty()) {
            return link.protocol();
        }
        return ambiguous.contains(link.interfaceName())
                ? link.interfaceName() + " " + link.protocol()
                : link.interfaceName();
    }

    static TextBlock condition(Event event, double width) {
        String condition = event.details().condition();
        TextStyle style = Styles.DETAIL.in(event.is(Event.Trait.SKIPPED) ? Ink.FAINT : Ink.MUTED);
        return new TextBlock(width).add(condition.isEmpty() ? "" : "[" + condition + "]", style);
    }

    static TextBlock ies(Event event, double width) {
        TextBlock block = new TextBlock(width);
        for (Details.Item ie : event.details().ies()) {
            TextStyle name = Styles.DETAIL.in(Ink.TEXT).in(ie.inferred() ? Typeface.ITALIC : Typeface.REGULAR);
            block.paragraph(INDENT).add(ie.text().isEmpty() ? ie.name() : ie.name() + ":", name);
            block.add(ie.text(), Styles.DETAIL);
        }
        return block;
    }

    TextBlock explanation(Event event, double width) {
        TextBlock block = new TextBlock(width).add(event.details().explanation(), Styles.DETAIL.in(Ink.TEXT));
        if (chart.view().shows(Show.EXPLANATIONS)) {
            for (String note : event.details().notes()) {
                block.paragraph(0).add(Styles.DAGGER + " " + note, Styles.DETAIL.in(Ink.NOTE));
            }
        }
        return block;
    }

    static TextBlock changes(Event event, double width) {
        TextBlock block = new TextBlock(width);
        String node = null;
        for (Details.Item change : event.details().changes()) {
            if (!change.name().equals(node)) {
                node = change.name();
                block.paragraph(0).add(node, Styles.DETAIL.in(Typeface.BOLD));
            }
            block.paragraph(INDENT).add(change.text(), Styles.DETAIL);
        }
        return block;
    }
}
