package org.baton.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.baton.export.table.TraceTable;
import org.baton.lang.Program;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Play a procedure, and print its flow.")
final class RunCommand implements Subcommand {
    @Mixin
    private ProcedureArgument procedure = new ProcedureArgument();

    @Mixin
    private ScenarioFlags flags = new ScenarioFlags();

    @Option(
            names = "--scenarios",
            paramLabel = "FILE.csv",
            description = "Play one scenario for each row; the header names the options.")
    private @Nullable Path file;

    @Option(names = "--ies", description = "In text, show the IEs of each message.")
    private boolean ies;

    @Option(names = "--explanations", description = "In text, explain each step.")
    private boolean explanations;

    @Mixin
    private FormatFlag format = new FormatFlag();

    @Override
    public Exit run(Console console) throws IOException {
        Program program = procedure.open();
        Path table = file;
        Runs runs = table == null
                ? Runs.one(flags.run(program))
                : Runs.of(program, flags, ScenarioFile.read(table, program, console));
        if (format.isText()) {
            for (int i = 0; i < runs.size(); i++) {
                console.out().write(i == 0 ? "" : "\n");
                String name = table == null ? "Scenario" : "Scenario " + (i + 1);
                new FlowText(runs.get(i), ies, explanations).write(name, console.out());
            }
        } else {
            format.write(TraceTable.of(runs), console);
            runs.faults().forEach(console::say);
        }
        return Exit.findingsIf(runs.anyStalled() || !runs.faults().isEmpty());
    }
}
