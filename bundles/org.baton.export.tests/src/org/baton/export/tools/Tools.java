package org.baton.export.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The programs that {@code releng/export-tools/install} installs. A test fails if one is missing. */
final class Tools {
    private Tools() {}

    static Path folder() {
        String folder = System.getenv("BATON_EXPORT_TOOLS");
        assertNotNull(folder, "Run releng/test, or set BATON_EXPORT_TOOLS to what releng/export-tools/install prints");
        return Path.of(folder);
    }

    static Path onPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(
                        () -> new AssertionError(program + " is missing; releng/export-tools/install installs it"));
    }

    /** Gives all that it prints, and fails unless it ends with 0. */
    static String run(String program, Object... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(onPath(program).toString()));
        Stream.of(arguments).forEach(argument -> command.add(argument.toString()));
        Path log = Files.createTempFile("baton-tool", ".log");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().put("LC_ALL", "C.UTF-8");
        Process process = builder.start();
        try {
            assertTrue(process.waitFor(5, TimeUnit.MINUTES), command + " did not end");
            String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
            assertEquals(0, process.exitValue(), command + "\n" + output);
            return output;
        } finally {
            process.destroy();
            Files.delete(log);
        }
    }

    static String textOfPdf(Path file) throws IOException, InterruptedException {
        return run("pdftotext", "-raw", "-enc", "UTF-8", file, "-");
    }
}
