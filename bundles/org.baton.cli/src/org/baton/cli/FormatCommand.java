package org.baton.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.baton.lang.BadInputException;
import org.baton.lang.Printer;
import org.baton.lang.TextFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Lay out .baton files afresh, keeping their comments.")
final class FormatCommand implements Subcommand {
    @Parameters(arity = "1..*", paramLabel = "FILE.baton", description = "The files, which are changed in place.")
    private List<String> files = new ArrayList<>();

    @Option(
            names = "--check",
            description = "Change nothing; name the files that would change, and exit with 1 if any would.")
    private boolean check;

    @Override
    public Exit run(Console console) throws IOException {
        boolean failed = false;
        boolean changed = false;
        for (String name : files) {
            try {
                changed |= format(Path.of(name), console);
            } catch (BadInputException e) {
                console.report(e);
                failed = true;
            }
        }
        return failed ? Exit.BAD_INPUT : Exit.findingsIf(check && changed);
    }

    private boolean format(Path file, Console console) throws IOException {
        TextFile old = TextFile.read(file);
        String text = Printer.format(file.toString(), old.text());
        if (text.equals(old.text())) {
            return false;
        }
        if (!check) {
            old.withText(text).save(file);
        }
        console.out().write(file + "\n");
        return true;
    }
}
