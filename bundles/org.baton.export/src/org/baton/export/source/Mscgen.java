package org.baton.export.source;

import java.util.List;
import java.util.regex.Pattern;
import org.baton.diagram.chart.Chart;
import org.baton.diagram.chart.Frame;
import org.baton.diagram.chart.Participant;
import org.baton.diagram.shape.Ink;
import org.baton.diagram.shape.Palette;

/** mscgen has no frames, so lines across the chart say where each begins, divides and ends. */
final class Mscgen extends SourceWriter {
    private static final int COLUMN_WIDTH = 190;
    /** mscgen cannot escape a backslash. An invisible word joiner keeps one from the sign after it. */
    private static final Pattern LIVE_BACKSLASH = Pattern.compile("\\\\(?=[n\"]|$)");

    Mscgen(Chart chart, Palette palette) {
        super(chart, palette);
    }

    private static String escape(String text) {
        return LIVE_BACKSLASH.matcher(text).replaceAll("$0\u2060").replace("\"", "\\\"");
    }

    private static String label(List<String> lines) {
        return "label=\"" + join(lines, Mscgen::escape, "\\n") + "\"";
    }

    @Override
    void begin() {
        List<Participant> nodes = chart.participants();
        line("msc {");
        indent(1);
        line("width=\"" + Math.max(600, COLUMN_WIDTH * nodes.size()) + "\";");
        for (int i = 0; i < nodes.size(); i++) {
            line(alias(nodes.get(i)) + " [" + label(name(nodes.get(i))) + (i + 1 < nodes.size() ? "]," : "];"));
        }
        line("||| [" + label(heading()) + "];");
    }

    @Override
    void hop(Hop hop) {
        String arc = hop.lost() ? "-x" : hop.data() ? ":>" : hop.dashed() ? ">>" : "=>";
        String label = hop.label().isEmpty() ? "" : label(hop.label()) + ", ";
        line(hop.from() + " " + arc + " " + hop.to() + " [" + label + "linecolour=\"" + hop.colour() + "\"];");
    }

    @Override
    void box(Box box) {
        String keyword =
                switch (box.style()) {
                    case ACTION -> "rbox";
                    case TIMER -> "abox";
                    case CALL -> "box";
                    case NOTE -> "note";
                };
        line(box.left() + " " + keyword + " " + box.right() + " [" + label(box.lines()) + ", textbgcolour=\""
                + box.colour() + "\"];");
    }

    @Override
    void open(Frame frame, int index, String label) {
        if (frame.isPhase()) {
            Ink fill = frame.kind() == Frame.Kind.PHASE ? Ink.BAND_FILL : Ink.FAILURE_FILL;
            box(new Box(Style.CALL, leftmost(), rightmost(), List.of(label), palette.hex(fill)));
        } else {
            String keyword = index == 0 ? frame.kind().keyword() : frame.kind() == Frame.Kind.PAR ? "and" : "else";
            divider(label.isEmpty() || label.equals(keyword) ? keyword : keyword + " [" + label + "]");
        }
    }

    @Override
    void close(Frame frame) {
        if (!frame.isPhase()) {
            divider("end " + frame.kind().keyword());
        }
    }

    private void divider(String text) {
        line("--- [" + label(List.of(text)) + "];");
    }

    @Override
    void end() {
        indent(-1);
        line("}");
    }
}
