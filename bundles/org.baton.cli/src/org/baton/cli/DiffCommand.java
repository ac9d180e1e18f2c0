package org.baton.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.baton.catalog.Catalog;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.engine.compare.Comparison;
import org.baton.engine.trace.Trace;
import org.baton.lang.BadInputException;
import org.baton.lang.Program;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Compare two scenarios, or two procedures.")
final class DiffCommand implements Subcommand {
    @Mixin
    private ProcedureArgument procedure = new ProcedureArgument();

    @Mixin
    private ScenarioFlags flags = new ScenarioFlags();

    @Option(
            names = "--against",
            required = true,
            paramLabel = "PROC",
            description = "The second procedure, which may be the same. It inherits the scenario.")
    private String against = "";

    @Option(names = "--against-set", paramLabel = "NAME=VALUE", description = "Like --set, for the second run only.")
    private List<String> againstValues = new ArrayList<>();

    @Mixin
    private FormatFlag format = new FormatFlag();

    @Override
    public Exit run(Console console) throws IOException {
        Program program = procedure.open();
        Scenario scenario = flags.scenario(program);
        Trace first = Executor.run(program, scenario);
        Comparison comparison = Comparison.of(first, second(scenario, console));
        if (format.isText()) {
            DiffReport.text(comparison).writeTo(console.out());
        } else {
            format.write(DiffReport.table(comparison), console);
        }
        return Exit.findingsIf(comparison.differs());
    }

    private Trace second(Scenario first, Console console) {
        Program program = Catalog.shipped().open(against);
        Scenario inherited = Comparison.inherited(first, program);
        Trace trace;
        try {
            trace = Executor.run(program, ScenarioFlags.with(inherited, againstValues, "--against-set"));
        } catch (BadInputException e) {
            throw e.problems().isEmpty() ? new BadInputException("in the run of --against: " + e.getMessage()) : e;
        }
        for (String name : first.values().keySet()) {
            if (!inherited.values().containsKey(name)) {
                console.say(against + " has no " + name + ", so that applies to the first run only");
            }
        }
        return trace;
    }
}
