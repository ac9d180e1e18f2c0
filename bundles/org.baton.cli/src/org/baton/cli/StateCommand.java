package org.baton.cli;

import java.io.IOException;
import java.util.List;
import org.baton.engine.Names;
import org.baton.engine.trace.Lifeline;
import org.baton.engine.trace.StepRef;
import org.baton.engine.trace.Trace;
import org.baton.lang.BadInputException;
import org.baton.model.Node;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Show what the nodes hold after a step.")
final class StateCommand implements Subcommand {
    @Mixin
    private ProcedureArgument procedure = new ProcedureArgument();

    @Mixin
    private ScenarioFlags flags = new ScenarioFlags();

    @Option(
            names = "--at",
            required = true,
            paramLabel = "STEP",
            description = "As in preparation/5a; STEP#n for its nth row; or start.")
    private String step = "";

    @Option(names = "--node", paramLabel = "NODE", description = "Only this node.")
    private @Nullable String node;

    @Mixin
    private FormatFlag format = new FormatFlag();

    @Override
    public Exit run(Console console) throws IOException {
        Trace trace = flags.run(procedure.open());
        StateReport report = new StateReport(trace, trace.at(StepRef.parse(step)), nodes(trace));
        if (format.isText()) {
            report.text().writeTo(console.out());
        } else {
            format.write(report.table(), console);
        }
        return Exit.FINE;
    }

    private List<Lifeline> nodes(Trace trace) {
        String typed = node;
        if (typed == null) {
            return trace.lifelines();
        }
        List<String> declared = trace.program().procedure().getNodes().stream()
                .map(Node::getName)
                .toList();
        String id = Names.pick(typed, declared, "node");
        return List.of(trace.lifeline(id).orElseThrow(() -> new BadInputException("this scenario has no node " + id)));
    }
}
