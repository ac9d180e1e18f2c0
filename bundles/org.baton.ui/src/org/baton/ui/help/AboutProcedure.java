package org.baton.ui.help;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.baton.diagram.chart.Chart;
import org.baton.diagram.chart.Event;
import org.baton.diagram.chart.View;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.Trace;
import org.baton.lang.Phrases;
import org.baton.model.Activity;
import org.baton.model.Procedure;
import org.baton.ui.commands.PlaybackHandler;
import org.baton.ui.run.Playback;
import org.baton.ui.run.Wording;
import org.baton.ui.widgets.Prose;
import org.baton.ui.widgets.Reading;
import org.eclipse.ui.IWorkbenchPage;

/** Says where a procedure comes from, and how far its model departs from the text. */
public final class AboutProcedure extends PlaybackHandler {
    @Override
    protected void run(Playback playback, IWorkbenchPage page) {
        Procedure procedure = playback.program().procedure();
        Prose prose = new Prose()
                .bold(Wording.title(procedure))
                .line()
                .muted(Wording.source(procedure))
                .line();
        prose.text(Objects.toString(procedure.getDescription(), ""));
        list(
                prose,
                "Not modelled",
                procedure.getOmissions().stream()
                        .map(it -> new Prose().text(it.getText()))
                        .toList());
        list(prose, "Inferred steps: no text gives them", inferred(playback.trace()));
        list(
                prose,
                "Known findings: faults of the text itself",
                procedure.getKnownFindings().stream()
                        .map(it -> new Prose()
                                .bold(Objects.toString(it.getStep(), ""))
                                .text("  " + it.getReason()))
                        .toList());
        Reading.open(page.getWorkbenchWindow().getShell(), "About This Procedure", prose);
    }

    /** Of all branches, and with the steps that only a run has, such as a retransmission. */
    private static List<Prose> inferred(Trace trace) {
        Map<String, Set<String>> steps = new LinkedHashMap<>();
        BiConsumer<String, String> note = (reason, step) ->
                steps.computeIfAbsent(reason, it -> new LinkedHashSet<>()).add(step);
        for (Event event : Chart.allBranches(trace.program(), View.FILE).events()) {
            if (event.source() instanceof Activity step && step.getInferred() != null) {
                note.accept(step.getInferred(), Phrases.join("  ", event.number(), event.name()));
            }
        }
        Set<String> inModel = Set.copyOf(steps.keySet());
        for (Row row : trace.rows()) {
            if (row.commentary().isInferred()
                    && !inModel.contains(row.commentary().inferred())) {
                note.accept(row.commentary().inferred(), Wording.step(row));
            }
        }
        return steps.entrySet().stream()
                .map(it -> new Prose().bold(String.join(", ", it.getValue())).text("  " + it.getKey()))
                .toList();
    }

    private static void list(Prose prose, String heading, List<Prose> items) {
        prose.heading(heading).muted(items.isEmpty() ? "None." : "");
        items.forEach(item -> prose.line().muted("•  ").append(item));
    }
}
