package org.baton.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.baton.lang.BadInputException;
import picocli.CommandLine.ParameterException;

/** Runs one command, and turns whatever goes wrong into one message and an exit code. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Looking for these by reflection would slow every start, and no flag takes a date.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time).*");
        if (Runtime.version().feature() < 21) {
            // EMF makes date formats as it starts, for which CLDR lists a thousand locales. Later Javas lack COMPAT.
            System.setProperty("java.locale.providers", "COMPAT");
        }
        System.exit(
                run(List.of(args), new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err)));
    }

    static int run(List<String> args, OutputStream out, OutputStream err) {
        Console console = new Console(out, err);
        try {
            Exit exit = command(args, console);
            console.finish();
            return exit.code();
        } catch (ParameterException e) {
            console.say(UsageMistakes.describe(e));
        } catch (BadInputException e) {
            console.report(e);
        } catch (InvalidPathException e) {
            console.say("'" + e.getInput() + "' cannot be a file name here: " + e.getReason());
        } catch (IOException | UncheckedIOException e) {
            console.say(String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            console.say("out of memory; give Java more, as with BATON_JAVA_OPTS=-Xmx4g");
        } catch (RuntimeException | StackOverflowError e) {
            String place = Stream.of(e.getStackTrace())
                    .findFirst()
                    .map(it -> " in " + it)
                    .orElse("");
            console.say("this is a fault in Baton; please report it: " + e + place);
        }
        return Exit.BAD_INPUT.code();
    }

    /** What goes wrong on another thread is reported like the rest. */
    private static Exit command(List<String> args, Console console) throws IOException {
        try {
            return Commands.run(args, console);
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
