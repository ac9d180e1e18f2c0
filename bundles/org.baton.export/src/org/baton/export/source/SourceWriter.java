package org.baton.export.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.baton.diagram.chart.Chart;
import org.baton.diagram.chart.Details;
import org.baton.diagram.chart.Entry;
import org.baton.diagram.chart.Event;
import org.baton.diagram.chart.Frame;
import org.baton.diagram.chart.Participant;
import org.baton.diagram.shape.Ink;
import org.baton.diagram.shape.Palette;
import org.baton.diagram.shape.Shape;
import org.baton.diagram.shape.TextBlock;
import org.baton.diagram.shape.TextStyle;
import org.baton.diagram.shape.Typeface;
import org.baton.lang.BadInputException;

/** Walks a chart. Each language says how it writes a node, an arrow, a box and a frame, and how it escapes text. */
abstract class SourceWriter {
    /** Wide enough to keep a message's name in one piece, for whoever searches or edits the source. */
    private static final int LABEL_WIDTH = 370;

    private static final int SHORT_LABEL = 240;
    private static final int NOTE_WIDTH = 400;
    private static final TextStyle MEASURE = new TextStyle(Typeface.REGULAR, 12, Ink.TEXT);

    /**
     * A message or user data between two nodes. A relayed one is several of these, and the first has the label.
     *
     * @param last whether it ends the step
     */
    record Hop(Event event, String from, String to, List<String> label, String colour, boolean last) {
        boolean lost() {
            return last && event.is(Event.Trait.LOST);
        }

        boolean dashed() {
            return event.is(Event.Trait.INFERRED) || event.is(Event.Trait.SKIPPED);
        }

        boolean data() {
            return event.kind() == Event.Kind.DATA;
        }
    }

    /** Text over the lifelines from one to another, which may be the same. */
    record Box(Style style, String left, String right, List<String> lines, String colour) {}

    enum Style {
        ACTION,
        TIMER,
        CALL,
        NOTE
    }

    protected final Chart chart;
    protected final Palette palette;
    private final Map<String, String> aliases = new LinkedHashMap<>();
    private final List<String> order = new ArrayList<>();
    private final StringBuilder out = new StringBuilder();
    private int depth;

    SourceWriter(Chart chart, Palette palette) {
        if (chart.participants().isEmpty()) {
            throw new BadInputException("there is no node to draw, and a diagram language needs one");
        }
        this.chart = chart;
        this.palette = palette;
        for (Participant node : chart.participants()) {
            // The prefix keeps an id such as "end" from being a keyword in any of the languages.
            String alias = "n_" + node.id().replaceAll("[^A-Za-z0-9]", "_");
            while (order.contains(alias)) {
                alias += "_";
            }
            aliases.put(node.id(), alias);
            order.add(alias);
        }
    }

    abstract void begin();

    abstract void hop(Hop hop);

    abstract void box(Box box);

    /** Starts a section; the index is its place in the frame. */
    abstract void open(Frame frame, int index, String label);

    abstract void close(Frame frame);

    abstract void end();

    final String source() {
        begin();
        write(chart.entries());
        end();
        return out.toString();
    }

    final void line(String text) {
        out.append("  ".repeat(depth)).append(text.stripTrailing()).append('\n');
    }

    final void indent(int by) {
        depth += by;
    }

    final String alias(Participant node) {
        return aliases.get(node.id());
    }

    final String leftmost() {
        return order.get(0);
    }

    final String rightmost() {
        return order.get(order.size() - 1);
    }

    final List<String> heading() {
        List<String> lines = new ArrayList<>(wrap(chart.title(), 2 * NOTE_WIDTH));
        lines.addAll(wrap(chart.subtitle(), 2 * NOTE_WIDTH));
        return lines;
    }

    static List<String> name(Participant node) {
        return wrap(node.label().isBlank() ? node.id() : node.label(), NOTE_WIDTH);
    }

    private void write(List<Entry> entries) {
        for (Entry entry : entries) {
            if (entry instanceof Frame frame) {
                write(frame);
            } else {
                write((Event) entry);
            }
        }
    }

    private void write(Frame frame) {
        for (int i = 0; i < frame.sections().size(); i++) {
            Frame.Section section = frame.sections().get(i);
            String label = TextBlock.printable(section.label()).strip();
            open(frame, i, frame.kind() == Frame.Kind.FAILURE_PHASE ? label + " (failure branch)" : label);
            indent(1);
            write(section.entries());
            indent(-1);
        }
        close(frame);
    }

    private void write(Event event) {
        List<String> path = event.nodes().stream()
                .filter(aliases::containsKey)
                .map(aliases::get)
                .toList();
        Comparator<String> leftToRight = Comparator.comparingInt(order::indexOf);
        String left = path.isEmpty() ? leftmost() : Collections.min(path, leftToRight);
        String right = path.isEmpty() ? rightmost() : Collections.max(path, leftToRight);
        List<String> label = label(event);
        if (path.size() > 1 && (event.kind() == Event.Kind.MESSAGE || event.kind() == Event.Kind.DATA)) {
            String colour = palette.hex(chart.ink(event));
            for (int i = 1; i < path.size(); i++) {
                hop(new Hop(
                        event, path.get(i - 1), path.get(i), i == 1 ? label : List.of(), colour, i == path.size() - 1));
            }
        } else {
            Ink fill = event.kind() == Event.Kind.STALL ? Ink.FAILURE_FILL : Ink.ACTION_FILL;
            box(new Box(style(event), left, right, label, palette.hex(fill)));
        }
        List<String> details = details(event.details());
        if (!details.isEmpty()) {
            box(new Box(Style.NOTE, left, right, details, palette.hex(Ink.NOTE_FILL)));
        }
    }

    private static Style style(Event event) {
        return switch (event.kind()) {
            case TIMER_START, TIMER_STOP, TIMER_EXPIRY -> Style.TIMER;
            case CALL, FOLD -> Style.CALL;
            default -> Style.ACTION;
        };
    }

    /** The number is part of the text, since the tools' own numbering would run on across alternatives. */
    private static List<String> label(Event event) {
        StringJoiner remarks = new StringJoiner(", ", " (", ")").setEmptyValue("");
        Event.Link link = event.link();
        String carrier = link.interfaceName().isEmpty() ? link.protocol() : link.interfaceName();
        if (!carrier.isEmpty()) {
            remarks.add(carrier);
        }
        for (Event.Trait trait : event.traits()) {
            remarks.add(trait.name().toLowerCase(Locale.ROOT));
        }
        String number = event.number().isEmpty() ? "" : event.number() + ". ";
        String condition = event.details().condition();
        List<String> lines = new ArrayList<>(wrap(condition.isEmpty() ? "" : "[" + condition + "]", LABEL_WIDTH));
        String name = number + event.name();
        lines.addAll(wrap(name + (MEASURE.width(name + remarks) > SHORT_LABEL ? "\n" : "") + remarks, LABEL_WIDTH));
        return lines.isEmpty() ? List.of("…") : lines;
    }

    private static List<String> details(Details details) {
        List<String> lines = new ArrayList<>();
        for (Details.Item ie : details.ies()) {
            lines.addAll(wrap(ie.text().isEmpty() ? ie.name() : ie.name() + ": " + ie.text(), NOTE_WIDTH));
        }
        lines.addAll(wrap(details.explanation(), NOTE_WIDTH));
        for (String note : details.notes()) {
            lines.addAll(wrap("Note: " + note, NOTE_WIDTH));
        }
        for (Details.Item change : details.changes()) {
            lines.addAll(wrap(change.name() + ": " + change.text(), NOTE_WIDTH));
        }
        return lines;
    }

    private static List<String> wrap(String text, int width) {
        return new TextBlock(width)
                .add(text, MEASURE).at(0, 0).stream()
                        .map(line -> ((Shape.Text) line).text())
                        .toList();
    }

    static String join(List<String> lines, UnaryOperator<String> escape, String lineBreak) {
        return lines.stream().map(escape).collect(Collectors.joining(lineBreak));
    }
}
