package org.baton.cli;

import java.io.BufferedWriter;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.baton.lang.BadInputException;
import org.baton.lang.Problem;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Standard output and standard error, in UTF-8 whatever the locale. */
final class Console {
    private final Writer out;
    private final PrintWriter err;

    Console(OutputStream out, OutputStream err) {
        this.out = buffered(out);
        this.err = new PrintWriter(err, false, StandardCharsets.UTF_8);
    }

    /** For results. */
    private static Writer buffered(OutputStream out) {
        return new BufferedWriter(new OutputStreamWriter(new Pipe(out), StandardCharsets.UTF_8));
    }

    Writer out() {
        return out;
    }

    /** A message on standard error. */
    void say(String message) {
        line("baton: " + message);
    }

    /** In the form {@code file:line:column: message}, which editors follow. */
    void report(Problem problem) {
        line(problem.toString());
    }

    void report(BadInputException mistake) {
        if (mistake.problems().isEmpty()) {
            say(String.valueOf(mistake.getMessage()));
        }
        mistake.problems().forEach(this::report);
    }

    private void line(String text) {
        err.append(text.replaceAll("[\\p{Cc}&&[^\n]]", " ")).append('\n').flush();
    }

    void finish() throws IOException {
        out.flush();
    }

    /** When the reader leaves early, as {@code head} does, the rest is dropped and the exit code stays true. */
    private static final class Pipe extends FilterOutputStream {
        private boolean closed;

        Pipe(OutputStream out) {
            super(out);
        }

        @Override
        @NonNullByDefault({})
        public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
                if (!closed) {
                    out.write(bytes, offset, length);
                }
            } catch (IOException e) {
                // Java gives no error number, only the system's words.
                closed = String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
                if (!closed) {
                    throw new IOException("cannot write the output: " + e.getMessage(), e);
                }
            }
        }
    }
}
