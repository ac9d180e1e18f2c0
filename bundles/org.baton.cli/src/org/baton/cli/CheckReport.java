package org.baton.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.baton.capture.Attempt;
import org.baton.capture.Verdict;
import org.baton.engine.Scenario;
import org.baton.export.table.Columns;
import org.baton.export.table.Table;

/** What {@code baton check} prints. */
final class CheckReport {
    private CheckReport() {}

    static Table<?> table(List<Attempt> attempts) {
        Map<Scenario, String> flags = new IdentityHashMap<>();
        return new Table<>(attempts)
                .number("attempt", Attempt::number)
                .text("procedure", it -> it.program().procedure().getName())
                .text("outcome", Attempt::outcome)
                .text("verdict", it -> it.verdict().id())
                .number("first_frame", Attempt::firstFrame)
                .number("last_frame", Attempt::lastFrame)
                .text("scenario", it -> flags.computeIfAbsent(it.scenario(), ScenarioFlags::spell))
                .text("detail", Attempt::detail);
    }

    static void text(List<Attempt> attempts, Writer out) throws IOException {
        for (Attempt it : attempts) {
            String procedure = it.program().procedure().getName();
            Columns lines = new Columns()
                    .verbatim("Attempt " + it.number() + ", frames " + it.firstFrame() + " to " + it.lastFrame() + ": "
                            + it.verdict().id());
            add(lines, "why", it.reason());
            add(lines, "procedure", it.outcome().isEmpty() ? procedure : procedure + ", " + it.outcome());
            add(lines, "fits equally", String.join(", ", it.fitsEqually()));
            add(lines, "nodes", nodes(it));
            add(lines, "scenario", ScenarioFlags.spell(it.scenario()));
            add(lines, "cannot tell", String.join(", ", it.untold()));
            lines.under(0, "").writeTo(out);
        }
        if (!attempts.isEmpty()) {
            out.write(Verdict.tally(attempts) + "\n");
        }
    }

    private static void add(Columns lines, String label, String text) {
        if (!text.isEmpty()) {
            lines.row("", label, text);
        }
    }

    private static String nodes(Attempt attempt) {
        return attempt.nodes().entrySet().stream()
                .map(it -> it.getKey() + "=" + (it.getValue().isEmpty() ? "?" : it.getValue()))
                .collect(Collectors.joining(", "));
    }
}
