package org.baton.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.baton.capture.Attempt;
import org.baton.capture.Checker;
import org.baton.capture.Verdict;
import org.baton.capture.wire.Capture;
import org.baton.capture.wire.Signals;
import org.baton.capture.wire.Tshark;
import org.baton.catalog.Catalog;
import org.baton.engine.verify.Progress;
import org.baton.lang.BadInputException;
import org.baton.lang.Program;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Check the handovers in a capture against the specification.")
final class CheckCommand implements Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "CAPTURE",
            description = "A pcap or pcapng file, or the packet list that Wireshark saves as CSV.")
    private String file = "";

    @Option(names = "--procedure", paramLabel = "PROC", description = "Try only this one. " + ProcedureArgument.HELP)
    private @Nullable String procedure;

    @Option(names = "--node", paramLabel = "ADDRESS=NODE", description = "Say which node an address is.")
    private List<String> nodes = new ArrayList<>();

    @Option(names = "--tshark", paramLabel = "PATH", description = "Where tshark is, if it is not found.")
    private String tshark = Tshark.installed().setting();

    @Mixin
    private FormatFlag format = new FormatFlag();

    @Override
    public Exit run(Console console) throws IOException {
        boolean text = format.isText();
        Map<String, String> pins = pins();
        Catalog catalog = Catalog.shipped();
        String named = procedure;
        Program first = catalog.open(named == null ? catalog.ids().get(0) : named);
        // The other core parses the catalogue while this one reads the capture.
        CompletableFuture<List<Program>> procedures = CompletableFuture.supplyAsync(() ->
                named == null ? catalog.ids().stream().map(catalog::procedure).toList() : List.of(first));
        Signals signals = new Signals(first.vocabulary());
        Capture capture = Capture.read(Path.of(file), signals, new Tshark(tshark), Progress.NONE);
        capture.warnings().forEach(console::say);
        List<Attempt> attempts =
                new Checker(signals, procedures.join()).attempts(capture.messages(), pins, Progress.NONE);
        if (text) {
            CheckReport.text(attempts, console.out());
        } else {
            format.write(CheckReport.table(attempts), console);
        }
        if (attempts.isEmpty()) {
            console.say(file + ": " + Checker.whyNone(capture));
        }
        return Exit.findingsIf(
                attempts.isEmpty() || attempts.stream().anyMatch(it -> it.verdict() != Verdict.CONFORMS));
    }

    private Map<String, String> pins() {
        Map<String, String> pins = new HashMap<>();
        for (String node : nodes) {
            String[] parts = node.split("=", 2);
            if (parts.length < 2 || parts[0].isBlank()) {
                throw new BadInputException("--node takes ADDRESS=NODE, not '" + node + "'");
            }
            pins.put(parts[0].strip(), parts[1].strip());
        }
        return pins;
    }
}
