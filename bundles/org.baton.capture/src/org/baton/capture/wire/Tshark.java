package org.baton.capture.wire;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.baton.lang.BadInputException;

/**
 * The user's tshark, which does all the decoding.
 *
 * @param setting the program or its folder; empty to look on the PATH and in the usual folders
 */
public record Tshark(String setting) {
    /** Names tshark for the command line, and for the workbench unless its own setting does. */
    public static final String VARIABLE = "BATON_TSHARK";

    private static final String LAYERS = "frame exported_pdu ip ipv6 sccp sua nsip gprs-ns";
    private static final int MOST_ERROR_BYTES = 1 << 16;

    public static Tshark installed() {
        return new Tshark(Objects.toString(System.getenv(VARIABLE), ""));
    }

    /** @throws BadInputException if there is none */
    public Path locate() {
        Stream<String> places = setting.isBlank() ? usualFolders() : Stream.of(setting);
        return places.flatMap(Tshark::programsAt)
                .filter(it -> Files.isRegularFile(it) && Files.isExecutable(it))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        (setting.isBlank() ? "tshark was not found" : "there is no tshark at " + setting)
                                + ". It comes with Wireshark (Debian and Ubuntu: apt-get install tshark), and "
                                + VARIABLE + " can name it. A packet list saved as CSV needs no tshark."));
    }

    private static Stream<String> usualFolders() {
        return Stream.concat(
                        Stream.of(Objects.toString(System.getenv("PATH"), "").split(File.pathSeparator)),
                        Stream.of(
                                "/usr/bin",
                                "/usr/local/bin",
                                "/opt/homebrew/bin",
                                "/Applications/Wireshark.app/Contents/MacOS",
                                System.getenv("ProgramFiles") + "\\Wireshark",
                                System.getenv("ProgramFiles(x86)") + "\\Wireshark"))
                // A relative entry would run whatever lies beside the capture.
                .filter(folder -> new File(folder).isAbsolute());
    }

    private static Stream<Path> programsAt(String place) {
        try {
            Path path = Path.of(place).toAbsolutePath();
            return Stream.of(path, path.resolve("tshark"), path.resolve("tshark.exe"));
        } catch (InvalidPathException notAPath) {
            return Stream.empty();
        }
    }

    /** The capture goes in on standard input, which gives the progress and keeps its name off the command line. */
    Capture decode(Path file, InputStream capture, Signals signals) throws IOException {
        Process process = new ProcessBuilder(command(signals)).start();
        ExecutorService pipes = Executors.newFixedThreadPool(2);
        try {
            Future<String> errors = pipes.submit(() -> complaint(process.getErrorStream()));
            Future<List<Observed>> decoded = pipes.submit(() -> read(process, file, signals));
            feed(capture, process);
            List<Observed> messages = decoded.get();
            if (process.waitFor() == 0) {
                return new Capture(messages, List.of());
            }
            String why = errors.get();
            if (why.contains("cut short")) {
                String cut = file + ": the capture is cut short in the middle of a packet";
                if (messages.isEmpty()) {
                    throw new BadInputException(cut);
                }
                return new Capture(messages, List.of(cut + "; the frames before that are checked"));
            }
            throw new BadInputException(file + ": tshark cannot read it: " + why);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof BadInputException bad
                    ? bad
                    : new BadInputException(file + ": tshark's answer cannot be read: "
                            + e.getCause().getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            process.destroyForcibly();
            pipes.shutdownNow();
        }
    }

    private List<String> command(Signals signals) {
        String wanted = signals.all().stream()
                .map(it -> it.wire().codeField() + "==" + it.code().split("/")[0])
                .distinct()
                .collect(Collectors.joining("||"));
        String layers =
                Stream.of(Wire.values()).map(Wire::dissector).collect(Collectors.joining(" ", LAYERS + " ", ""));
        // An ICMP error quotes the packet that caused it.
        String filter = "(" + wanted + "||" + Connections.CONFIRMS + ")&&!icmp&&!icmpv6";
        return List.of(locate().toString(), "-n", "-r", "-", "-Y", filter, "-T", "pdml", "-J", layers);
    }

    private static List<Observed> read(Process process, Path file, Signals signals)
            throws IOException, XMLStreamException {
        try (InputStream pdml = process.getInputStream()) {
            return new Pdml(signals, file.toString()).read(pdml);
        }
    }

    private static void feed(InputStream capture, Process process) throws IOException {
        byte[] bytes = new byte[1 << 16];
        OutputStream tshark = process.getOutputStream();
        for (int count = capture.read(bytes); count >= 0; count = capture.read(bytes)) {
            try {
                tshark.write(bytes, 0, count);
                tshark.flush();
            } catch (IOException stoppedReading) {
                // Its exit code and its complaint say why.
                return;
            }
        }
        tshark.close();
    }

    private static String complaint(InputStream errors) throws IOException {
        String text = new String(errors.readNBytes(MOST_ERROR_BYTES), StandardCharsets.UTF_8);
        errors.transferTo(OutputStream.nullOutputStream());
        int start = text.indexOf("tshark: ");
        return text.substring(start < 0 ? 0 : start + "tshark: ".length())
                .replaceAll("The (file \"-\"|standard input)", "it")
                .replaceAll("\\s+", " ")
                .strip();
    }
}
