package org.baton.diagram.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.baton.engine.Outline;
import org.baton.engine.trace.Commentary;
import org.baton.model.Activity;
import org.baton.model.Control;
import org.baton.model.Expression;
import org.baton.model.InformationElement;
import org.baton.model.Invocation;
import org.baton.model.Message;
import org.eclipse.jdt.annotation.Nullable;

/** What the diagram says about a step of the model, without a run. */
record ModelEvents(View view, Wording wording) {
    Event of(Activity step, Outline.Entry entry) {
        Commentary commentary = entry.commentary();
        Details details = new Details(
                condition(step.getCondition()),
                view.shows(Show.IES) && step instanceof Message message ? ies(message) : List.of(),
                view.shows(Show.EXPLANATIONS) ? commentary.explanation() : "",
                List.of(),
                commentary.notes());
        String number = step instanceof Invocation use
                        && use.isInline()
                        && !use.getNumbers().isEmpty()
                ? String.join(", ", use.getNumbers())
                : entry.position().step();
        return new Event(
                Event.Kind.of(entry.kind(), step),
                number,
                entry.name(),
                entry.route().nodes(),
                Event.Link.of(entry.route()),
                commentary.isInferred() ? Set.of(Event.Trait.INFERRED) : Set.of(),
                details,
                Event.NO_ROW,
                step);
    }

    static Event of(Control control, boolean inCalledProcedure) {
        String name =
                switch (control.getKind()) {
                    case STOP -> inCalledProcedure ? "The called procedure ends" : "The procedure ends";
                    case CANCEL -> "Go on at “on cancel”";
                    case WINDOW_OPENS -> "A cancel is possible from here";
                    case CANCEL_BY_DEFAULT -> "A cancel comes here by default";
                    case WINDOW_CLOSES -> "No cancel from here on";
                };
        return new Event(
                Event.Kind.CONTROL,
                "",
                name,
                List.of(),
                Event.Link.NONE,
                Set.of(),
                Details.NONE,
                Event.NO_ROW,
                control);
    }

    /** Where an editor shows the model, every condition counts as open. */
    Truth truth(@Nullable Expression condition) {
        return condition == null || wording.trimmed() ? Truth.of(condition, wording.names()) : Truth.DEPENDS;
    }

    /** Empty if it always holds. */
    String condition(@Nullable Expression condition) {
        return condition == null || truth(condition) == Truth.ALWAYS ? "" : wording.text(condition);
    }

    /** There are no values, but there are conditions. */
    private List<Details.Item> ies(Message message) {
        List<Details.Item> ies = new ArrayList<>();
        for (InformationElement ie : message.getIes()) {
            if (truth(ie.getCondition()) != Truth.NEVER) {
                String condition = condition(ie.getCondition());
                ies.add(new Details.Item(
                        ie.getName(), condition.isEmpty() ? "" : "when " + condition, ie.isInferred()));
            }
        }
        return List.copyOf(ies);
    }
}
