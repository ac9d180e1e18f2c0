package org.baton.cli;

import org.baton.catalog.Catalog;
import org.baton.lang.Program;
import picocli.CommandLine.Parameters;

/** {@code PROC}. */
final class ProcedureArgument {
    static final String HELP = "An id from 'baton list', or a .baton file.";

    @Parameters(index = "0", paramLabel = "PROC", description = HELP)
    private String name = "";

    Program open() {
        return Catalog.shipped().open(name);
    }
}
