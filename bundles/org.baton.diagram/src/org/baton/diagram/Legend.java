package org.baton.diagram;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.baton.diagram.chart.Chart;
import org.baton.diagram.chart.Event;
import org.baton.diagram.shape.Bounds;
import org.baton.diagram.shape.Ink;
import org.baton.diagram.shape.Pen;
import org.baton.diagram.shape.Shape;
import org.baton.diagram.shape.TextBlock;
import org.baton.diagram.shape.Typeface;

/** Explains the colours and signs that a diagram really uses. */
final class Legend {
    private static final int SAMPLE = 24;
    private static final int GAP = 16;

    private enum Sign {
        DATA("user data"),
        RELAY("relayed"),
        TIMER_START("timer starts"),
        TIMER_STOP("timer stops"),
        TIMER_EXPIRY("timer expires"),
        INFERRED("inferred, not in the text"),
        LOST("lost"),
        SKIPPED("skipped"),
        NOTE("has a note");

        final String meaning;

        Sign(String meaning) {
            this.meaning = meaning;
        }
    }

    private final Chart chart;
    private final Lane lane;
    private final Map<String, Set<String>> interfaces = new HashMap<>();
    private final Set<Sign> signs = EnumSet.noneOf(Sign.class);
    private final List<Shape> shapes = new ArrayList<>();
    private int x;
    private int y;
    private int lineHeight;

    Legend(Chart chart, List<Event> events, Lane lane) {
        this.chart = chart;
        this.lane = lane;
        for (Event event : events) {
            note(event);
        }
    }

    private void note(Event event) {
        Event.Link link = event.link();
        interfaces.putIfAbsent(link.protocol(), new LinkedHashSet<>());
        if (!link.interfaceName().isEmpty() && !link.interfaceName().equals(link.protocol())) {
            interfaces.get(link.protocol()).add(link.interfaceName());
        }
        for (Sign sign : Sign.values()) {
            boolean used =
                    switch (sign) {
                        case DATA -> event.kind() == Event.Kind.DATA;
                        case RELAY ->
                            event.kind() == Event.Kind.MESSAGE && event.nodes().size() > 2;
                        case TIMER_START -> event.kind() == Event.Kind.TIMER_START;
                        case TIMER_STOP -> event.kind() == Event.Kind.TIMER_STOP;
                        case TIMER_EXPIRY -> event.kind() == Event.Kind.TIMER_EXPIRY;
                        case INFERRED -> event.is(Event.Trait.INFERRED);
                        case LOST -> event.is(Event.Trait.LOST);
                        case SKIPPED -> event.is(Event.Trait.SKIPPED);
                        case NOTE -> !event.details().notes().isEmpty();
                    };
            if (used) {
                signs.add(sign);
            }
        }
    }

    Part<Chart> below(int top, int pageWidth) {
        x = lane.left();
        y = top + 6;
        for (String protocol : chart.inks().keySet()) {
            if (interfaces.containsKey(protocol)) {
                Ink ink = chart.ink(protocol);
                TextBlock text =
                        text().add(protocol, Styles.DETAIL.in(Typeface.BOLD).in(ink));
                int left = place(text.add(String.join(", ", interfaces.get(protocol)), Styles.TAG));
                arrow(left, new Pen(ink, 1.4, 0));
            }
        }
        for (Sign sign : signs) {
            draw(sign, place(text().add(sign.meaning, Styles.DETAIL)));
        }
        return new Part<>(chart, Bounds.between(0, top, pageWidth, y + lineHeight + 2), shapes);
    }

    private TextBlock text() {
        return new TextBlock(lane.width() - SAMPLE - 6);
    }

    /** Writes the text, and gives the left edge of the room for its sample. */
    private int place(TextBlock text) {
        int width = SAMPLE + 5 + text.width();
        if (x > lane.left() && x + width > lane.right()) {
            x = lane.left();
            y += lineHeight;
            lineHeight = 0;
        }
        int left = x;
        shapes.addAll(text.at(left + SAMPLE + 5, y));
        lineHeight = Math.max(lineHeight, text.height() + 3);
        x += width + GAP;
        return left;
    }

    private void arrow(int left, Pen pen) {
        shapes.add(new Shape.Line(left, y + 7, left + SAMPLE - Glyphs.HEAD_LENGTH + 1, y + 7, pen));
        shapes.add(Glyphs.arrowhead(left + SAMPLE, y + 7, 1, pen.ink()));
    }

    private void draw(Sign sign, int left) {
        int right = left + SAMPLE;
        int middle = y + 7;
        Pen pen = new Pen(Ink.MUTED, 1.4, 0);
        switch (sign) {
            case DATA -> shapes.add(Glyphs.broadArrow(left, right, middle, Ink.DATA_FILL, Pen.thin(Ink.DATA)));
            case RELAY -> {
                shapes.add(new Shape.Line(left, middle, right, middle, pen));
                shapes.add(Glyphs.relay(left + SAMPLE / 2, middle, Ink.MUTED));
            }
            case TIMER_START, TIMER_STOP, TIMER_EXPIRY ->
                shapes.addAll(Glyphs.timer(Event.Kind.valueOf(sign.name()), right - 6, middle, Ink.TIMER));
            case INFERRED -> arrow(left, pen.dashed(6));
            case LOST -> {
                shapes.add(new Shape.Line(left, middle, right - 5, middle, pen));
                shapes.addAll(Glyphs.cross(right - 5, middle, Ink.FAILURE));
            }
            case SKIPPED -> arrow(left, new Pen(Ink.FAINT, 1.4, 2));
            case NOTE -> shapes.add(new Shape.Text(Styles.DAGGER, right - 7, y + 11, Styles.NOTE_MARK));
        }
    }
}
