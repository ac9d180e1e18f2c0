package org.baton.capture;

import static org.baton.capture.Packet.A;
import static org.baton.capture.Packet.B;
import static org.baton.capture.Packet.MME;
import static org.baton.capture.Packet.check;
import static org.baton.capture.Packet.handover;
import static org.baton.capture.Packet.read;
import static org.baton.capture.Packet.s1;
import static org.baton.capture.Packet.summary;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.baton.capture.wire.Capture;
import org.baton.capture.wire.Observed;
import org.baton.capture.wire.Signal;
import org.baton.capture.wire.Tshark;
import org.baton.catalog.Catalog;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.engine.verify.Progress;
import org.baton.lang.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Gives generated captures to the real tshark. */
class TsharkToolTest {
    @TempDir
    Path folder;

    private Path file(Pcap pcap) throws IOException {
        return pcap.write(folder.resolve("-a $(name) with spaces.pcap"));
    }

    private static String tshark(String... arguments) throws Exception {
        List<String> command =
                new ArrayList<>(List.of(Tshark.installed().locate().toString(), "-n"));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor());
        return out;
    }

    @Test
    void tsharkAgreesWithEveryWireCodeAndSpellingOfTheDictionary() throws Exception {
        List<Signal> signals = Packet.SIGNALS.all();
        Path pcap = file(Pcap.of(signals.stream()
                .map(it -> new Packet(A, B, it, it.index() + 1, -1))
                .toList()));
        assertEquals(
                signals, read(pcap).messages().stream().map(Observed::signal).toList());

        String rows = tshark(
                "-r",
                pcap.toString(),
                "-T",
                "fields",
                "-e",
                "ip.src",
                "-e",
                "ip.dst",
                "-e",
                "_ws.col.Protocol",
                "-e",
                "_ws.col.Info");
        Path list = Files.writeString(folder.resolve("list.csv"), "Source\tDestination\tProtocol\tInfo\n" + rows);
        List<Signal> misspelt = new ArrayList<>(signals);
        read(list).messages().stream()
                .filter(it -> it.signal() == signals.get(it.frame() - 1))
                .forEach(it -> misspelt.remove(it.signal()));
        assertEquals(
                List.of(),
                misspelt.stream()
                        .map(it -> it + " is " + rows.split("\n")[it.index()])
                        .toList());
    }

    /** The values of {@code -t} and {@code -u} in tshark(1). */
    @ParameterizedTest
    @ValueSource(
            strings = {"a s", "ad s", "adoy s", "d s", "dd s", "e s", "r s", "u s", "ud s", "udoy s", "r hms", "d hms"})
    void readsEveryTimeFormatOfTshark(String format) throws Exception {
        Path pcap = Pcap.of(handover(A, B, 1).subList(0, 6))
                .write(folder.resolve("times.pcap"), 0, 500, 400, 61_500, 3_725_250, 3_725_300);
        String[] flags = format.split(" ");
        String rows = tshark("-r", pcap.toString(), "-t", flags[0], "-u", flags[1], "-Tfields", "-e_ws.col.Time");
        String list = rows.lines()
                .map(time -> time + "\ta\tb\tS1AP\tHandoverNotify\n")
                .collect(Collectors.joining("", "Time\tSource\tDestination\tProtocol\tInfo\n", ""));
        assertArrayEquals(
                new double[] {0, 0.5, 0.4, 61.5, 3725.25, 3725.3},
                read(Files.writeString(folder.resolve("list.csv"), list)).messages().stream()
                        .mapToDouble(Observed::seconds)
                        .toArray(),
                1e-5,
                rows);
    }

    @Test
    void readsPcapngToo() throws Exception {
        Path pcapng = folder.resolve("capture.pcapng");
        tshark("-r", file(Pcap.of(handover(A, B, 1))).toString(), "-F", "pcapng", "-w", pcapng.toString());
        Capture capture = read(pcapng);
        assertEquals(List.of("1-9 s1-handover success conforms"), summary(check(capture)));
        assertEquals(0.16, capture.messages().get(8).seconds(), 1e-6);
    }

    /** The compressions that tshark(1) names, each with the capture as one stored block (RFC 8878, LZ4's frame format). */
    @ParameterizedTest
    @ValueSource(strings = {"gzip", "zstd", "lz4"})
    void readsACompressedCapture(String compression) throws IOException {
        Path file = file(Pcap.of(handover(A, B, 1)));
        byte[] plain = Files.readAllBytes(file);
        try (OutputStream raw = Files.newOutputStream(file);
                OutputStream out = compression.equals("gzip") ? new GZIPOutputStream(raw) : raw) {
            HexFormat hex = HexFormat.of();
            if (compression.equals("zstd")) {
                out.write(hex.parseHex(
                        "28b52ffd0058" + hex.toHexDigits(Integer.reverseBytes(plain.length << 3 | 1) >> 8, 6)));
            } else if (compression.equals("lz4")) {
                out.write(
                        hex.parseHex("04224d18604082" + hex.toHexDigits(Integer.reverseBytes(plain.length | 1 << 31))));
            }
            out.write(plain);
            out.write(new byte[compression.equals("lz4") ? 4 : 0]);
        }
        assertEquals(List.of("1-9 s1-handover success conforms"), summary(check(read(file))));
    }

    @Test
    void exportedPdusHaveTheirAddresses() throws IOException {
        assertEquals(
                List.of("1-9 s1-handover success conforms"),
                summary(check(read(file(Pcap.exported(handover(A, B, 1)))))));
    }

    @Test
    void aNonStandardCauseOfRanapIsItsNumber() throws IOException {
        Pcap pcap = new Pcap().add(iu(B, MME, "Relocation Failure").because(130));
        assertEquals("130", read(file(pcap)).messages().get(0).cause().text());
    }

    @Test
    void idsTellUesApartInsideBundles() throws IOException {
        List<Packet> one = handover(A, B, 1);
        List<Packet> two = handover(A, B, 11);
        Pcap pcap = new Pcap();
        for (int i = 0; i < 7; i++) {
            pcap.add(one.get(i), two.get(i));
        }
        // Only the second is released; the third UE's release cannot stand in for the first's.
        pcap.add(s1(MME, A, "UE Context Release Command", 30), two.get(7));
        pcap.add(s1(A, MME, "UE Context Release Complete", 30), two.get(8));
        assertEquals(
                List.of("1-7 s1-handover success incomplete", "1-9 s1-handover success conforms"),
                summary(check(read(file(pcap)))));
    }

    private static Packet iu(String from, String to, String name) {
        return Packet.of("RANAP", from, to, name, 0);
    }

    private List<List<Integer>> framesOfAttempts(Pcap pcap) throws IOException {
        return check(read(file(pcap))).stream()
                .map(it -> it.messages().stream().map(Observed::frame).toList())
                .toList();
    }

    /** Here and below the second UE is answered first, which nothing but the references can show. */
    @ParameterizedTest
    @EnumSource
    void anAnswerGoesToTheReferenceThatOpenedTheConnection(Pcap.Iu iu) throws IOException {
        Pcap pcap = new Pcap()
                .request(iu, iu(MME, B, "Relocation Request"), 11)
                .request(iu, iu(MME, B, "Relocation Request"), 12)
                .confirm(iu, iu(B, MME, "Relocation Failure"), 11, 21)
                .confirm(iu, iu(B, MME, "Relocation Failure"), 12, 22)
                .data(iu, iu(B, MME, "Relocation Failure"), 12)
                .data(iu, iu(B, MME, "Relocation Request Acknowledge"), 11);
        assertEquals(List.of(List.of(1, 6), List.of(2, 5)), framesOfAttempts(pcap));
    }

    /** Each end numbers for itself, so one number may stand for different UEs at the two ends. */
    @ParameterizedTest
    @EnumSource
    void theConfirmTiesTheReferencesOfBothDirections(Pcap.Iu iu) throws IOException {
        Pcap pcap = new Pcap()
                .confirm(iu, iu(MME, A, "Relocation Command"), 1, 2)
                .confirm(iu, iu(MME, A, "Relocation Command"), 2, 1)
                .data(iu, iu(A, MME, "Relocation Required"), 2)
                .data(iu, iu(A, MME, "Relocation Required"), 1)
                .data(iu, iu(MME, A, "Relocation Preparation Failure"), 2)
                .data(iu, iu(MME, A, "Relocation Command"), 1);
        assertEquals(List.of(List.of(3, 6), List.of(4, 5)), framesOfAttempts(pcap));
    }

    @Test
    void aRejectHasItsCause() throws IOException {
        Pcap pcap = Pcap.of(handover(A, B, 1).subList(0, 2))
                .add(s1(B, MME, "Handover Failure", 2).because(12))
                .add(s1(MME, A, "Handover Preparation Failure", 1).because(6));
        List<Attempt> attempts = check(read(file(pcap)));
        assertEquals(List.of("1-4 s1-handover reject conforms"), summary(attempts));
        assertEquals(
                "cause no-radio-resources-available-in-target-cell (frame 3, Handover Failure)",
                attempts.get(0).reason());
    }

    @ParameterizedTest
    @CsvSource({"16,1-2 s1-handover success incomplete", "81,1-2 s1-handover reject conforms"})
    void theCauseOfAGtpAnswerTellsARejectFromASuccess(int cause, String expected) throws IOException {
        Pcap pcap = new Pcap()
                .add(Packet.of("GTPv2-C", A, B, "Forward Relocation Request", 1))
                .add(Packet.of("GTPv2-C", B, A, "Forward Relocation Response", 1)
                        .because(cause));
        Checker checker = new Checker(Packet.SIGNALS, List.of(Catalog.shipped().procedure("s1-handover")));
        assertEquals(
                List.of(expected), summary(checker.attempts(read(file(pcap)).messages(), Map.of(), Progress.NONE)));
    }

    @Test
    void aGatewaysRefusalThatTheMmeIgnoresDeviates() throws IOException {
        List<Packet> packets = Packet.of(Executor.run(Catalog.shipped().procedure("s1-handover"), Scenario.DEFAULT));
        packets.set(3, packets.get(3).because(73));
        String reason = check(read(file(Pcap.of(packets)))).get(0).reason();
        assertTrue(
                reason.matches("frame 4: Create Session Response .* has the cause No resources available; .*4a\\)"),
                reason);
    }

    @Test
    void aCaptureThatIsCutShortIsCheckedAsFarAsItGoes() throws IOException {
        Path file = file(Pcap.of(handover(A, B, 1)));
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(whole, whole.length - 10));
        Capture capture = read(file);
        assertTrue(capture.warnings().get(0).contains("cut short"));
        assertEquals(List.of("1-8 s1-handover success incomplete"), summary(check(capture)));

        Files.write(file, Arrays.copyOf(whole, 50));
        assertTrue(assertThrows(BadInputException.class, () -> read(file))
                .getMessage()
                .contains("cut short"));
    }

    @Test
    void aDamagedCaptureGetsTsharksReason() throws IOException {
        Path file =
                Files.write(folder.resolve("bad.pcapng"), HexFormat.of().parseHex("0a0d0d0a" + "ff".repeat(300_000)));
        String message = assertThrows(BadInputException.class, () -> read(file)).getMessage();
        assertTrue(message.startsWith(file + ": tshark cannot read it: "), message);
    }
}
