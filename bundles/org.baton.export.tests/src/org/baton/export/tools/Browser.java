package org.baton.export.tools;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Headless Chromium, offline, with one page. The commands are those of {@code browser.js}. */
final class Browser implements AutoCloseable {
    private final Process node;
    private final BufferedWriter in;
    private final BufferedReader out;

    Browser(Path folder) throws IOException {
        Path script = folder.resolve("browser.js");
        try (InputStream source = Browser.class.getResourceAsStream("browser.js")) {
            Files.copy(source, script);
        }
        ProcessBuilder builder = new ProcessBuilder(
                Tools.onPath("node").toString(),
                script.toString(),
                Tools.onPath("chromium").toString());
        builder.environment()
                .put("NODE_PATH", Tools.folder().resolve("node_modules").toString());
        node = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        in = node.outputWriter(StandardCharsets.UTF_8);
        out = node.inputReader(StandardCharsets.UTF_8);
    }

    String send(String... command) throws IOException {
        in.write(Stream.of(command)
                .map(word -> URLEncoder.encode(word, StandardCharsets.UTF_8))
                .collect(Collectors.joining(" ", "", "\n")));
        in.flush();
        String answer = URLDecoder.decode(
                Objects.requireNonNull(out.readLine(), "Chromium did not start"), StandardCharsets.UTF_8);
        assertTrue(answer.startsWith("ok "), answer);
        return answer.substring("ok ".length());
    }

    void open(Path file) throws IOException {
        send("open", file.toUri().toString());
    }

    /** Of every element that the selector finds. */
    String text(String selector) throws IOException {
        return send("call", "s => [...document.querySelectorAll(s)].map(it => it.textContent).join('\\n')", selector);
    }

    @Override
    public void close() throws IOException, InterruptedException {
        in.close();
        node.waitFor(30, TimeUnit.SECONDS);
        node.destroy();
    }
}
