package org.baton.capture;

import static org.baton.capture.Packet.read;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baton.capture.wire.Capture;
import org.baton.capture.wire.Observed;
import org.baton.capture.wire.Tshark;
import org.baton.engine.verify.Progress;
import org.baton.lang.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PacketListTest {
    private static final String HEADER =
            "\"No.\",\"Time\",\"Source\",\"Destination\",\"Protocol\",\"Length\",\"Info\"\n";

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("list.csv"), text);
    }

    private static String row(int frame, String time, String protocol, String info) {
        return "\"" + frame + "\",\"" + time + "\",\"192.0.2.1\",\"192.0.2.10\",\"" + protocol + "\",\"90\",\"" + info
                + "\"\n";
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "S1AP|SACK (Ack=0, Arwnd=81920) , HandoverRequestAcknowledge|[Handover Request Acknowledge]",
                "S1AP|HandoverCommand, RRCConnectionReconfiguration|[Handover Command]",
                "S1AP/NAS-EPS|HandoverNotify, UEContextReleaseRequest [NAS-cause=detach]|[Handover Notify, UE Context Release Request]",
                "s1ap|id-HandoverPreparation, handoverrequired|[Handover Required]",
                "X2AP|HandoverRequest|[]",
                "NGAP|HandoverRequest|[]",
                "ICMP|Destination unreachable (Port unreachable)|[]",
                "RANAP|SACK (Ack=1, Arwnd=9) RelocationDetect RelocationComplete |[Relocation Detect, Relocation Complete]",
                "RANAP|Iu-ReleaseCommand |[Iu Release Command]",
                "GTPv2|Forward Relocation Complete Acknowledge|[Forward Relocation Complete Acknowledge]",
                "GTPv2|Create Bearer Response / Modify Bearer Request|[Create Bearer Response, Modify Bearer Request]",
                "SCCP (Int. ITU)|RelocationDetect CC |[Relocation Detect]",
                "GTP <S1AP>|HandoverNotify|[Handover Notify]",
                "GTP/S1AP|HandoverNotify|[Handover Notify]",
                "GTP|SGSN context acknowledgement|[SGSN Context Acknowledge]",
                "GTP <TCP>|Forward relocation request|[]",
                "BSSGP|PS-HANDOVER-CANCEL[Malformed Packet]|[PS Handover Cancel]"
            })
    void findsTheMessagesInTheInfoColumn(String protocol, String info, String expected) throws IOException {
        List<Observed> messages =
                read(file(HEADER + row(1, "0.0", protocol, info))).messages();
        assertEquals(expected, messages.stream().map(Observed::signal).toList().toString());
    }

    @Test
    void aCauseBelongsToTheMessageBeforeIt() throws IOException {
        String info =
                "HandoverNotify, HandoverFailure [RadioNetwork-cause=no-radio-resources-available-in-target-cell]";
        assertEquals(
                List.of("", "no-radio-resources-available-in-target-cell"),
                read(file(HEADER + row(1, "0.0", "S1AP", info))).messages().stream()
                        .map(it -> it.cause().text())
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.000000|0.500000|0.600000|1.500000",
                "0|0,5|6,00E-01|1,5",
                "1700000000.250000|1700000000.750000|1700000000.850000|1700000001.750000",
                "0.000000|0.500000|0.100000|0.900000",
                "2024-02-29 23:59:59.250000|2024-02-29 23:59:59.750000|2024-02-29 23:59:59.850000|2024-03-01 00:00:00.750000",
                "2024/060 23:59:59,250000|2024/060 23:59:59,750000|2024/060 23:59:59,850000|2024/061 00:00:00,750000",
                "23:59:59.250000|23:59:59.750000|23:59:59.850000|00:00:00.750000",
                "59:59.2|59:59.7|59:59.8|00:00.7",
                "2024-02-29 23:59:59.25Z|2024-02-29 23:59:59.75Z|2024-02-29 23:59:59.85Z|2024-03-01 00:00:00.75Z",
                "59m 59.250000s|59m 59.750000s|59m 59.850000s|1h  0m  0.750000s",
                "*REF*|0.500000|0.600000|1.500000"
            })
    void readsEachFormatOfTime(String times) throws IOException {
        assertArrayEquals(new double[] {0, 0.5, 0.6, 1.5}, seconds(times), 1e-5);
    }

    /** The frame of a reference gets the time of its neighbour. */
    @ParameterizedTest
    @CsvSource({
        "0.0|0.5|*REF*|1.0|1.2, 0 0.5 0.5 1.5 1.7",
        "0.0|0.5|*REF*|1.0|0.2, 0 0.5 0.5 1.5 1.7",
        "12:00:00.0|12:00:00.5|*REF*|12:00:01.5, 0 0.5 0.5 1.5",
        "1700000000.0|1700000000.5|*REF*|1700000001.5, 0 0.5 0.5 1.5",
        "*REF*|12:00:00.5|12:00:01.5, 0 0 1",
        "*REF*|1700000000.5|1700000001.5, 0 0 1"
    })
    void aTimeReferenceRestartsOnlyTheTimeSinceTheFirstFrame(String times, String expected) throws IOException {
        assertArrayEquals(
                Stream.of(expected.split(" ")).mapToDouble(Double::parseDouble).toArray(), seconds(times), 1e-5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.000000|0.500000|1.600.000|2.500.000",
                "0.000000|0.500000|1600000|2500000",
                "3/1/2024 12:00|x|y|z"
            })
    void givesUpTimesThatASpreadsheetHasSpoilt(String times) throws IOException {
        assertArrayEquals(new double[] {Double.NaN, Double.NaN, Double.NaN, Double.NaN}, seconds(times));
    }

    private double[] seconds(String times) throws IOException {
        String[] cells = times.split("\\|");
        String rows = IntStream.range(0, cells.length)
                .mapToObj(i -> row(i + 1, cells[i], "S1AP", "HandoverNotify"))
                .collect(Collectors.joining());
        return read(file(HEADER + rows)).messages().stream()
                .mapToDouble(Observed::seconds)
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void aTripThroughASpreadsheetChangesNothing(String encoding) throws IOException {
        Path file = folder.resolve("sheet.txt");
        Files.writeString(
                file,
                "Essai numéro 3;;;;\r\n\r\nINFO;no.;protocol;source;destination\r\nHandoverCommand;1.002;S1AP;b;a\r\n;;;;\r\n"
                        + "HandoverRequired;998,0;S1AP;a;b\r\n;Total;;;\r\n",
                Charset.forName(encoding));
        assertEquals(
                List.of("998 a Handover Required", "1002 b Handover Command"),
                read(file).messages().stream()
                        .map(it -> it.frame() + " " + it.from() + " " + it.signal())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "From,To,Message|there is no column Source, Destination, Protocol, Info",
                "''|the table is empty",
                "No.,Source,Destination,Protocol,Info\\nx,a,b,S1AP,Paging|row 2: 'x' is not a frame number",
                "No.,Source,Destination,Protocol,Info\\n1,a,b|row 2: it has too few cells",
                "No.,Source,Destination,Protocol,Info\\n1,,b,S1AP,HandoverNotify|row 2: the column Source is empty",
                "No.,Source,Destination,Protocol,Info\\n1,a,b,S1AP,\"Hando|row 2: a quote is never closed"
            })
    void namesWhatIsWrong(String text, String expected) throws IOException {
        Path file = file(text.replace("\\n", "\n"));
        String message = assertThrows(BadInputException.class, () -> read(file)).getMessage();
        assertTrue(message.startsWith(file.toString()) && message.contains(expected), message);
    }

    @Test
    void stopsWhenAsked() throws IOException {
        Path file = file(HEADER + row(1, "0.0", "TCP", "x").repeat(5000));
        assertThrows(
                CancellationException.class,
                () -> Capture.read(file, Packet.SIGNALS, Tshark.installed(), (done, total) -> done < total / 2));
    }

    @Test
    void aCaptureWithoutTsharkSaysHowToGetIt() throws IOException {
        Path file = new Pcap().write(folder.resolve("empty.pcap"));
        Tshark absent = new Tshark(folder.toString());
        assertTrue(
                assertThrows(BadInputException.class, () -> Capture.read(file, Packet.SIGNALS, absent, Progress.NONE))
                        .getMessage()
                        .contains("apt-get install tshark"));
    }
}
