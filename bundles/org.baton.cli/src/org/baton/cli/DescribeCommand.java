package org.baton.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Show a procedure's options, scenarios, nodes and steps.")
final class DescribeCommand implements Subcommand {
    @Mixin
    private ProcedureArgument procedure = new ProcedureArgument();

    @Override
    public Exit run(Console console) throws IOException {
        new Description(procedure.open(), console.out()).write();
        return Exit.FINE;
    }
}
