package org.baton.cli;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.baton.diagram.chart.Chart;
import org.baton.diagram.chart.Entry;
import org.baton.diagram.chart.Event;
import org.baton.diagram.chart.Frame;
import org.baton.diagram.chart.View;
import org.baton.export.table.Columns;
import org.baton.lang.Program;
import org.baton.model.Activity;
import org.baton.model.Invocation;

/** The steps of all branches of a procedure, with the reasons for those that are inferred and the notes on them. */
final class StepListing {
    private static final int NAME_COLUMN = 3;

    private final Columns steps = new Columns();
    private final Map<String, Set<String>> inferred = new LinkedHashMap<>();
    private final Map<String, Set<String>> notes = new LinkedHashMap<>();

    StepListing(Program program) {
        list(Chart.allBranches(program, View.FILE).entries(), "", "");
        // A fragment that is used in place has no line of its own, though its steps are marked.
        program.procedure().eAllContents().forEachRemaining(element -> {
            if (element instanceof Invocation use && use.isInline() && use.getInferred() != null) {
                note(inferred, use.getInferred(), "use " + use.getRoutine());
            }
        });
    }

    Columns steps() {
        return steps;
    }

    Columns inferred() {
        return remarks(inferred);
    }

    Columns notes() {
        return remarks(notes);
    }

    private void list(List<Entry> entries, String phase, String indent) {
        for (Entry entry : entries) {
            if (entry instanceof Event event) {
                step(event, phase, indent);
            } else if (entry instanceof Frame frame) {
                frame.sections().forEach(section -> section(frame, section, phase, indent));
            }
        }
    }

    private void section(Frame frame, Frame.Section section, String phase, String indent) {
        if (frame.isPhase()) {
            list(section.entries(), frame.foldKey(), indent);
            return;
        }
        boolean first = frame.sections().get(0) == section;
        String heading =
                switch (frame.kind()) {
                    case ALT, OPT ->
                        section.label().equals("else") ? "else" : (first ? "if " : "else if ") + section.label();
                    case PAR -> first ? "in parallel" : "and";
                    default -> section.label();
                };
        if (frame.kind() == Frame.Kind.CALL) {
            list(section.entries().subList(0, 1), phase, indent);
            list(section.entries().subList(1, section.entries().size()), phase, indent + "  ");
        } else {
            steps.under(NAME_COLUMN, indent + heading + ":");
            list(section.entries(), phase, indent + "  ");
        }
    }

    private void step(Event event, String phase, String indent) {
        if (!(event.source() instanceof Activity activity)) {
            steps.under(NAME_COLUMN, indent + "(" + event.name() + ")");
            return;
        }
        String step = (phase.isEmpty() ? "" : phase + "/") + event.number();
        String condition = event.details().condition();
        steps.row(
                "",
                step + (event.is(Event.Trait.INFERRED) ? "*" : ""),
                ends(event),
                indent + event.name() + (condition.isEmpty() ? "" : ", when " + condition));
        if (activity.getInferred() != null) {
            note(inferred, activity.getInferred(), step);
        }
        event.details().notes().forEach(text -> note(notes, text, step));
    }

    private static String ends(Event event) {
        List<String> nodes = event.nodes();
        if (nodes.isEmpty() || event.kind() == Event.Kind.CALL) {
            return "";
        }
        return nodes.size() == 1 ? nodes.get(0) : nodes.get(0) + " -> " + nodes.get(nodes.size() - 1);
    }

    private static void note(Map<String, Set<String>> remarks, String text, String step) {
        remarks.computeIfAbsent(text, it -> new LinkedHashSet<>()).add(step);
    }

    private static Columns remarks(Map<String, Set<String>> remarks) {
        Columns text = new Columns();
        remarks.forEach((remark, at) -> text.row("", "-", String.join(", ", at) + ": " + remark));
        return text;
    }
}
