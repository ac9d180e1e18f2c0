package org.baton.export.source;

import java.util.List;
import java.util.regex.Pattern;
import org.baton.diagram.chart.Chart;
import org.baton.diagram.chart.Frame;
import org.baton.diagram.chart.Participant;
import org.baton.diagram.shape.Ink;
import org.baton.diagram.shape.Palette;

final class PlantUml extends SourceWriter {
    /** What the preprocessor or the markup would read: some signs anywhere, some doubled, some first in a line. */
    private static final Pattern SPECIAL =
            Pattern.compile("[<\\\\~\"%&]|([-*/_\\[\\]=.{}|])(?=\\1)|(?<=/)'|^[-*#=|!'@:]|\\$(?=\\w+\\()");

    PlantUml(Chart chart, Palette palette) {
        super(chart, palette);
    }

    private static String escape(String text) {
        return SPECIAL.matcher(text)
                .replaceAll(sign -> String.format("<U+%04X>", (int) sign.group().charAt(0)));
    }

    private static String text(List<String> lines) {
        return join(lines, PlantUml::escape, "\\n");
    }

    @Override
    void begin() {
        line("@startuml");
        line("hide footbox");
        line("skinparam backgroundColor " + palette.hex(Ink.PAPER));
        line("skinparam sequenceMessageAlign center");
        line("title " + text(heading()));
        for (Participant node : chart.participants()) {
            line("participant \"" + text(name(node)) + "\" as " + alias(node) + " " + palette.hex(Ink.NODE_FILL));
        }
    }

    @Override
    void hop(Hop hop) {
        String shaft = "-[" + hop.colour() + (hop.data() ? ",bold]" : "]") + (hop.dashed() ? "-" : "");
        String head = hop.lost() ? ">x" : hop.data() ? ">>" : hop.last() ? ">" : ">o";
        String label = hop.label().isEmpty() ? "" : " : " + text(hop.label());
        line(hop.from() + " " + shaft + head + " " + hop.to() + label);
    }

    @Override
    void box(Box box) {
        String over = box.left().equals(box.right()) ? box.left() : box.left() + ", " + box.right();
        String keyword =
                switch (box.style()) {
                    case ACTION, CALL -> "rnote";
                    case TIMER -> "hnote";
                    case NOTE -> "note";
                };
        line(keyword + " over " + over + " " + box.colour() + " : " + text(box.lines()));
    }

    @Override
    void open(Frame frame, int index, String label) {
        if (frame.isPhase()) {
            line("== " + escape(label) + " ==");
        } else if (frame.kind() == Frame.Kind.CALL) {
            line("group call");
        } else {
            line((index == 0 ? frame.kind().keyword() : "else") + " "
                    + escape(label).replace("[", "<U+005B>").replace("]", "<U+005D>"));
        }
    }

    @Override
    void close(Frame frame) {
        if (!frame.isPhase()) {
            line("end");
        }
    }

    @Override
    void end() {
        line("@enduml");
    }
}
