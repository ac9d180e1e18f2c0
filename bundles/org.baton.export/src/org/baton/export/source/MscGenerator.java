package org.baton.export.source;

import java.util.List;
import java.util.regex.Pattern;
import org.baton.diagram.chart.Chart;
import org.baton.diagram.chart.Frame;
import org.baton.diagram.chart.Participant;
import org.baton.diagram.shape.Ink;
import org.baton.diagram.shape.Palette;

final class MscGenerator extends SourceWriter {
    private static final Pattern SPECIAL = Pattern.compile("[\\\\\"#\\[\\]{};]");

    MscGenerator(Chart chart, Palette palette) {
        super(chart, palette);
    }

    private static String escape(String text) {
        return SPECIAL.matcher(text).replaceAll("\\\\$0");
    }

    private static String label(List<String> lines) {
        return lines.isEmpty() ? "" : ": " + join(lines, MscGenerator::escape, "\\n");
    }

    private static String colour(String hex) {
        int rgb = Integer.parseInt(hex.substring(1), 16);
        return "\"" + (rgb >> 16) + "," + (rgb >> 8 & 0xff) + "," + (rgb & 0xff) + "\"";
    }

    @Override
    void begin() {
        line("hscale=auto;");
        line("title" + label(heading().subList(0, 1)) + ";");
        if (heading().size() > 1) {
            line("subtitle" + label(heading().subList(1, heading().size())) + ";");
        }
        for (Participant node : chart.participants()) {
            line(alias(node) + label(name(node)) + " [fill.color=" + colour(palette.hex(Ink.NODE_FILL)) + "];");
        }
    }

    @Override
    void hop(Hop hop) {
        String arrow = hop.data() ? "=>" : hop.dashed() ? ">>" : "->";
        String ink = colour(hop.colour());
        line(hop.from() + arrow + (hop.lost() ? "*" : "") + hop.to() + label(hop.label()) + " [line.color=" + ink
                + ", arrow.color=" + ink + "];");
    }

    @Override
    void box(Box box) {
        String shape =
                switch (box.style()) {
                    case ACTION -> ", line.corner=round, line.radius=6";
                    case TIMER -> ", line.corner=bevel, line.radius=6";
                    case CALL -> ", line.type=double";
                    case NOTE -> ", line.corner=note, line.radius=8, text.ident=left";
                };
        line("box " + box.left() + "--" + box.right() + label(box.lines()) + " [fill.color=" + colour(box.colour())
                + shape + "];");
    }

    @Override
    void open(Frame frame, int index, String label) {
        String condition = label(label.isEmpty() ? List.of() : List.of("[" + label + "]"));
        if (frame.isPhase()) {
            line("---" + label(List.of(label)) + " [text.bold=yes];");
        } else if (index == 0) {
            line("box --" + condition + " [tag=\"" + frame.kind().keyword() + "\"] {");
        } else {
            line("} .." + condition + " {");
        }
    }

    @Override
    void close(Frame frame) {
        if (!frame.isPhase()) {
            line("};");
        }
    }

    @Override
    void end() {
        // The language has no closing word.
    }
}
