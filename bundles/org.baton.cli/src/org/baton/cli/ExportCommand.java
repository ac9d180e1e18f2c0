package org.baton.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baton.catalog.Catalog;
import org.baton.diagram.shape.Typeface;
import org.baton.export.Exporter;
import org.baton.export.Format;
import org.baton.lang.BadInputException;
import org.baton.lang.UserFiles;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Write a diagram, a trace or the model to a file.")
final class ExportCommand implements Subcommand {
    @Parameters(arity = "0..1", paramLabel = "PROC", description = ProcedureArgument.HELP)
    private @Nullable String procedure;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The file to write; with --all, the folder.")
    private String output = "";

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "svg, png, pdf, html, plantuml, mermaid, mscgen, msc-generator, csv, json or xmi; else it follows the file's extension.")
    private @Nullable String format;

    @Option(names = "--all", description = "Every shipped procedure, in its default scenario.")
    private boolean all;

    @Mixin
    private ScenarioFlags scenario = new ScenarioFlags();

    @Mixin
    private ExportFlags flags = new ExportFlags();

    @Override
    public Exit run(Console console) {
        String name = procedure;
        if (all && (name != null || scenario.given() || flags.namesStep())) {
            throw new BadInputException("--all takes no procedure, scenario or step");
        }
        if (!all && name == null) {
            throw new BadInputException("name a procedure, or give --all; 'baton list' shows the ids");
        }
        if (output.isBlank() || output.equals("-")) {
            throw new BadInputException("-o takes the name of a " + (all ? "folder" : "file"));
        }
        Format chosen = format();
        flags.check(chosen, scenario, console);
        CompletableFuture.runAsync(Typeface::preload);
        if (name == null) {
            exportAll(chosen, console);
        } else {
            Exporter.save(flags.of(Catalog.shipped().open(name), scenario), chosen, Path.of(output), console::say);
        }
        return Exit.FINE;
    }

    private Format format() {
        String named = format;
        if (named != null) {
            return Format.named(named);
        }
        if (all) {
            throw new BadInputException("--all needs --format");
        }
        return Format.ofFile(output)
                .orElseThrow(() -> new BadInputException(
                        "cannot tell the format of '" + output + "'; give --format, or end the name in one of "
                                + Stream.of(Format.values())
                                        .map(it -> "." + it.extension())
                                        .collect(Collectors.joining(" "))));
    }

    private void exportAll(Format chosen, Console console) {
        Path folder = Path.of(output);
        if (Files.isRegularFile(folder)) {
            throw new BadInputException(folder + " is a file; with --all, -o takes a folder");
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw UserFiles.failure("write", folder, e);
        }
        List<String> ids = Catalog.shipped().ids();
        // Reading takes as long as drawing, so another core reads ahead. The loop meets any error again.
        CompletableFuture.runAsync(() -> ids.forEach(Catalog.shipped()::procedure));
        for (int i = 0; i < ids.size(); i++) {
            Path file = folder.resolve(ids.get(i) + "." + chosen.extension());
            Exporter.save(flags.of(Catalog.shipped().procedure(ids.get(i)), scenario), chosen, file, console::say);
            console.say("[" + (i + 1) + "/" + ids.size() + "] " + file);
        }
    }
}
