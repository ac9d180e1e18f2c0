package org.baton.cli;

import java.nio.file.Path;
import org.baton.catalog.Catalog;
import org.baton.lang.Analysis;
import org.baton.lang.Loader;
import org.baton.lang.TextFile;
import org.baton.lang.TextForm;
import org.baton.lang.exchange.Imported;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Make a .baton file from a call-flow table or from XMI.")
final class ImportCommand implements Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description =
                    "A .csv table with the columns From, To and Message, and optionally Step, IEs and Note; or an .xmi model.")
    private String input = "";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE.baton",
            description = "The file to write.")
    private String output = "";

    @Override
    public Exit run(Console console) {
        Loader loader = Catalog.shipped().loader();
        Path file = Path.of(output);
        Imported imported = Imported.from(Path.of(input), file, loader.dictionary());
        new TextFile(imported.text(), TextForm.PLAIN).save(file);
        imported.notices().forEach(console::say);
        // The file is kept even so: it is the place to mend a name, or to put a library beside.
        Analysis analysis = loader.analyse(output, imported.text(), file.resolveSibling(""));
        analysis.problems().forEach(console::report);
        return Exit.findingsIf(!analysis.errors().isEmpty());
    }
}
