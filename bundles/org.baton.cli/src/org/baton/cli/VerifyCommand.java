package org.baton.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.baton.catalog.Catalog;
import org.baton.engine.verify.Coverage;
import org.baton.engine.verify.Progress;
import org.baton.engine.verify.Report;
import org.baton.engine.verify.Status;
import org.baton.engine.verify.Verifier;
import org.baton.lang.Program;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Play every branch, and look for leaks and other faults.")
final class VerifyCommand implements Subcommand {
    @Parameters(paramLabel = "PROC", description = ProcedureArgument.HELP + " With none, the whole catalogue.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = "--exhaustive",
            description =
                    "Play every combination of all options. By default only the options that shape the flow are fully combined, and the others in pairs.")
    private boolean exhaustive;

    @Mixin
    private FormatFlag format = new FormatFlag();

    @Override
    public Exit run(Console console) throws IOException {
        boolean text = format.isText();
        List<String> wanted = names.isEmpty() ? Catalog.shipped().ids() : names;
        List<Program> programs =
                wanted.stream().map(name -> open(name, console)).toList();
        Coverage coverage = exhaustive ? Coverage.EXHAUSTIVE : Coverage.PAIRWISE;
        int width = programs.stream()
                .mapToInt(it -> it.procedure().getName().length())
                .max()
                .orElse(1);
        // Two at a time, so that no core idles while one of them chooses its scenarios.
        ExecutorService pool = Executors.newFixedThreadPool(2);
        List<CompletableFuture<Report>> running = programs.stream()
                .map(it -> CompletableFuture.supplyAsync(() -> Verifier.verify(it, coverage, Progress.NONE), pool))
                .toList();
        pool.shutdown();
        List<Report> reports = new ArrayList<>();
        for (int i = 0; i < programs.size(); i++) {
            reports.add(running.get(i).join());
            if (text) {
                VerifyReport.text(reports.get(i), wanted.get(i), width).writeTo(console.out());
                console.out().flush();
            }
        }
        if (text) {
            VerifyReport.total(reports, coverage).writeTo(console.out());
        } else {
            format.write(VerifyReport.table(reports), console);
        }
        return Exit.findingsIf(reports.stream().anyMatch(it -> it.status().compareTo(Status.KNOWN) > 0));
    }

    /** Someone who checks a file wants its warnings too. */
    private static Program open(String name, Console console) {
        Program program = Catalog.shipped().open(name);
        if (Catalog.shipped().ids().stream().noneMatch(name::equalsIgnoreCase)) {
            Catalog.shipped().loader().analyse(Path.of(name)).problems().forEach(console::report);
        }
        return program;
    }
}
