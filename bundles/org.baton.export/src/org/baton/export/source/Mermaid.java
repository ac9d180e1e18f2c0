package org.baton.export.source;

import java.util.List;
import java.util.regex.Pattern;
import org.baton.diagram.chart.Chart;
import org.baton.diagram.chart.Frame;
import org.baton.diagram.chart.Participant;
import org.baton.diagram.shape.Palette;

final class Mermaid extends SourceWriter {
    /** Ends of statements, comments, HTML, directives, formulas, the colon of a leading "wrap:", and its own marks. */
    private static final Pattern SPECIAL =
            Pattern.compile("[;#<>&%`\\\\]|\\$(?=\\$)|(?<=wrap):|@(?=\\{)|¶(?=ß)|ﬂ(?=°)");
    /** After "style" or "classDef", Mermaid takes this for a colour, and drops the line's last semicolon. */
    private static final Pattern COLON_BEFORE_CODE = Pattern.compile(":(?=\\S*#)");

    Mermaid(Chart chart, Palette palette) {
        super(chart, palette);
    }

    private static String escape(String text) {
        return SPECIAL.matcher(text).replaceAll(sign -> "#" + (int) sign.group().charAt(0) + ";");
    }

    private static String text(List<String> lines) {
        return text(lines, "<br/>");
    }

    private static String text(List<String> lines, String lineBreak) {
        return COLON_BEFORE_CODE
                .matcher(join(lines, Mermaid::escape, lineBreak))
                .replaceAll("#58;");
    }

    @Override
    void begin() {
        line("sequenceDiagram");
        indent(1);
        line("title " + text(heading(), " · "));
        for (Participant node : chart.participants()) {
            line("participant " + alias(node) + " as " + text(name(node)));
        }
    }

    @Override
    void hop(Hop hop) {
        String arrow = (hop.dashed() ? "--" : "-") + (hop.lost() ? "x" : hop.data() ? ")" : ">>");
        // Older versions refuse an arrow without text.
        line(hop.from() + arrow + hop.to() + ": " + (hop.label().isEmpty() ? "#160;" : text(hop.label())));
    }

    @Override
    void box(Box box) {
        note(box.left(), box.right(), text(box.lines()));
    }

    private void note(String left, String right, String text) {
        line("Note over " + (left.equals(right) ? left : left + "," + right) + ": " + text);
    }

    @Override
    void open(Frame frame, int index, String label) {
        if (frame.isPhase() || frame.kind() == Frame.Kind.CALL) {
            // Translucent, so that the text can be read in Mermaid's dark themes too.
            boolean failure = frame.kind() == Frame.Kind.FAILURE_PHASE && palette != Palette.MONO;
            line(failure ? "rect rgba(220, 60, 50, 0.1)" : "rect rgba(128, 128, 128, 0.08)");
            if (frame.isPhase()) {
                indent(1);
                note(leftmost(), rightmost(), text(List.of(label)));
                indent(-1);
            }
        } else {
            String further = frame.kind() == Frame.Kind.PAR ? "and" : "else";
            line((index == 0 ? frame.kind().keyword() : further) + " " + text(List.of(label)));
        }
    }

    @Override
    void close(Frame frame) {
        line("end");
    }

    @Override
    void end() {
        indent(-1);
    }
}
