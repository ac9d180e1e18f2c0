package org.baton.cli;

import java.util.List;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.engine.trace.Commentary;
import org.baton.engine.trace.Row;
import org.baton.export.table.Columns;
import org.baton.lang.Program;

/** The steps of a procedure's default scenario, with the reasons for those that are inferred and the notes on them. */
final class StepListing {
    private final Columns steps = new Columns();
    private final Columns inferred = new Columns();
    private final Columns notes = new Columns();

    StepListing(Program program) {
        List<Row> rows = Executor.run(program, Scenario.DEFAULT).rows();
        for (Row row : rows.subList(1, rows.size())) {
            String step = row.position().toString();
            Commentary commentary = row.commentary();
            steps.row(
                    "", step + (commentary.isInferred() ? "*" : ""), row.route().arrow(), row.name());
            if (commentary.isInferred()) {
                inferred.row("", step, commentary.inferred());
            }
            commentary.notes().forEach(note -> notes.row("", step, note));
        }
    }

    Columns steps() {
        return steps;
    }

    Columns inferred() {
        return inferred;
    }

    Columns notes() {
        return notes;
    }
}
