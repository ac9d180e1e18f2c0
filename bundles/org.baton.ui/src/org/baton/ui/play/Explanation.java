package org.baton.ui.play;

import java.util.List;
import java.util.Objects;
import org.baton.diagram.chart.Event;
import org.baton.engine.insight.Breakpoint;
import org.baton.engine.trace.Commentary;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.RowKind;
import org.baton.engine.trace.Trace;
import org.baton.lang.Phrases;
import org.baton.model.Activity;
import org.baton.model.Procedure;
import org.baton.ui.commands.Commands;
import org.baton.ui.run.Playback;
import org.baton.ui.run.Subject;
import org.baton.ui.run.Wording;
import org.baton.ui.widgets.Hue;
import org.baton.ui.widgets.Prose;

/** What is written below the diagram about the current step. */
final class Explanation {
    private Explanation() {}

    static Prose of(Playback playback) {
        if (playback.selection() instanceof Subject.Unplayed step) {
            return unplayed(step.event());
        }
        Row row = playback.row();
        Prose prose = row.kind() == RowKind.START ? start(playback) : step(playback.trace(), row);
        playback.breakpoints()
                .hit(playback.trace(), row.seq())
                .filter(Breakpoint.OnChange.class::isInstance)
                .ifPresent(stop -> prose.line().bold("Breakpoint: ", Hue.BAD).text(stop.toString()));
        if (playback.isAtEnd()) {
            prose.line().muted("The run ends here. ").link("Summary", () -> Commands.run("summary"));
        }
        return prose;
    }

    private static Prose start(Playback playback) {
        Procedure procedure = playback.program().procedure();
        return new Prose()
                .bold(Wording.title(procedure))
                .muted("    " + Wording.source(procedure))
                .line()
                .text(Objects.toString(procedure.getDescription(), ""))
                .line()
                .link("What is inferred, and what is not modelled", () -> Commands.run("aboutProcedure"));
    }

    private static Prose step(Trace trace, Row row) {
        Commentary text = row.commentary();
        Prose prose = new Prose().bold(Wording.step(row), row.kind() == RowKind.STALL ? Hue.BAD : Hue.TEXT);
        prose.bold(row.lost() ? "  lost" : "", Hue.BAD);
        prose.muted("    "
                + Phrases.join(
                        " · ", Wording.route(trace, row.route()), row.route().interfaceName(), text.citation()));
        return remarks(prose.line().text(text.explanation()), text.inferred(), text.notes());
    }

    private static Prose unplayed(Event event) {
        Prose prose = new Prose().bold(Phrases.join("  ", event.number(), event.name()));
        prose.muted("    "
                        + Phrases.join(
                                " · ",
                                "not played in this scenario",
                                event.details().condition()))
                .line();
        if (event.source() instanceof Activity step) {
            prose.text(Objects.toString(step.getExplanation(), ""));
            remarks(prose, Objects.toString(step.getInferred(), ""), step.getNotes());
        }
        return prose;
    }

    private static Prose remarks(Prose prose, String inferred, List<String> notes) {
        if (!inferred.isEmpty()) {
            prose.line().bold("Inferred: ", Hue.NOTICE).text(inferred);
        }
        notes.forEach(note -> prose.line().bold("Note: ", Hue.NOTICE).text(note));
        return prose;
    }
}
