package org.baton.export.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.baton.diagram.chart.Chart;
import org.baton.diagram.chart.View;
import org.baton.engine.Executor;
import org.baton.engine.trace.Trace;
import org.baton.lang.Titles;
import org.baton.model.NamedScenario;

/** A run as the page offers it. */
record Recording(String title, String description, Trace trace) {
    /** The named scenarios. The run that was asked for comes first, whether it has a name or not. */
    static List<Recording> startingWith(Trace asked) {
        Recording first = new Recording(
                asked.program().procedure().getScenarios().isEmpty() ? "" : "This run",
                Chart.of(asked, View.FILE).subtitle(),
                asked);
        boolean named = false;
        List<Recording> recordings = new ArrayList<>();
        for (NamedScenario scenario : asked.program().procedure().getScenarios()) {
            Recording recording = new Recording(
                    Titles.of(scenario),
                    Objects.toString(scenario.getDescription(), ""),
                    Executor.run(asked.program(), scenario));
            if (!named && same(recording.trace(), asked)) {
                named = true;
                first = recording;
            } else {
                recordings.add(recording);
            }
        }
        recordings.add(0, first);
        return recordings;
    }

    private static boolean same(Trace one, Trace other) {
        Function<Trace, List<?>> flow = trace -> trace.rows().stream()
                .map(row -> List.of(row.position(), row.name(), row.lost()))
                .toList();
        return one.choices().equals(other.choices()) && flow.apply(one).equals(flow.apply(other));
    }
}
