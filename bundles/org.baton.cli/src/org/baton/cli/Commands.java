package org.baton.cli;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.baton.catalog.Catalog;
import org.baton.engine.Names;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The commands by name. Only the one that runs is loaded, since picocli's reflection is slow. */
final class Commands {
    private static final List<String> NAMES = List.of(
            "list", "describe", "run", "state", "verify", "diff", "export", "import", "format", "check", "quiz");

    private static final List<String> WITHOUT_DICTIONARY = List.of("list", "format");

    private static final int HELP_WIDTH = 100;

    private Commands() {}

    private static Subcommand create(String name) {
        return switch (name) {
            case "list" -> new ListCommand();
            case "describe" -> new DescribeCommand();
            case "run" -> new RunCommand();
            case "state" -> new StateCommand();
            case "verify" -> new VerifyCommand();
            case "diff" -> new DiffCommand();
            case "export" -> new ExportCommand();
            case "import" -> new ImportCommand();
            case "format" -> new FormatCommand();
            case "check" -> new CheckCommand();
            case "quiz" -> new QuizCommand();
            default -> throw new IllegalArgumentException(name);
        };
    }

    static Exit run(List<String> args, Console console) throws IOException {
        if (args.size() == 2 && args.get(0).equals("help")) {
            return run(List.of(args.get(1), "--help"), console);
        }
        if (args.isEmpty() || args.equals(List.of("help")) || args.get(0).startsWith("-")) {
            return general(args.equals(List.of("help")) ? List.of() : args, console);
        }
        String name = Names.pick(args.get(0), NAMES, "command");
        if (!WITHOUT_DICTIONARY.contains(name)) {
            // Read on another core while picocli starts. The command meets any error again.
            CompletableFuture.runAsync(() -> Catalog.shipped().loader());
        }
        Subcommand command = create(name);
        CommandLine parser = parser(CommandSpec.forAnnotatedObject(command).name("baton " + name));
        ParseResult parsed = parser.parseArgs(args.stream().skip(1).toArray(String[]::new));
        return parsed.isUsageHelpRequested() ? help(parser, console) : command.run(console);
    }

    private static Exit general(List<String> args, Console console) throws IOException {
        CommandSpec baton = CommandSpec.create().name("baton");
        baton.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        CommandLine parser = parser(baton);
        if (parser.parseArgs(args.toArray(String[]::new)).isVersionHelpRequested()) {
            String version = Main.class.getPackage().getImplementationVersion();
            console.out().write("Baton " + Objects.toString(version, "(not a packaged build)") + "\n");
            return Exit.FINE;
        }
        NAMES.forEach(name -> parser.addSubcommand(name, create(name)));
        baton.usageMessage()
                .customSynopsis(
                        "baton [FILE.baton]     opens the workbench", "       baton COMMAND ...      needs no display")
                .description("Executes 3GPP mobility procedures, and shows what every node holds.", "")
                .commandListHeading("%nCommands:%n")
                .footer(
                        "",
                        "Try 'baton list', then 'baton run' with one of its ids. 'baton COMMAND --help' lists the flags.",
                        "Exit codes: 0 fine; 1 findings, differences, deviations or a stall; 2 bad usage or input.");
        return help(parser, console);
    }

    private static CommandLine parser(CommandSpec spec) {
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        spec.usageMessage()
                .width(HELP_WIDTH)
                .longOptionsMaxWidth(28)
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .descriptionHeading("%n")
                .parameterListHeading("%n");
        return new CommandLine(spec).setExpandAtFiles(false).setSeparator("=");
    }

    private static Exit help(CommandLine parser, Console console) throws IOException {
        // Parsed as --flag=VALUE or --flag VALUE, but shown in the form that the manual uses.
        console.out().write(parser.setSeparator(" ").getUsageMessage(Ansi.OFF));
        return Exit.FINE;
    }
}
