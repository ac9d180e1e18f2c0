package org.baton.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baton.lang.exchange.Imported;
import org.baton.model.Message;
import org.baton.model.Node;
import org.baton.model.Phase;
import org.baton.model.Procedure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CallFlowTest {
    private static final String HEADER = "Step,From,To,Message,IEs,Note\n";

    @TempDir
    Path folder;

    private Imported imported(byte[] table) throws IOException {
        Path file = Files.write(folder.resolve("t.csv"), table);
        return Imported.from(file, folder.resolve("My flow.baton"), Samples.LOADER.dictionary());
    }

    private Imported imported(String table) throws IOException {
        return imported(table.getBytes(StandardCharsets.UTF_8));
    }

    private Procedure procedure(String table) throws IOException {
        Analysis analysis = Samples.analyse(imported(table).text());
        assertEquals(List.of(), analysis.problems());
        return analysis.orThrow().procedure();
    }

    private String refusal(String table) {
        String message =
                assertThrows(BadInputException.class, () -> imported(table)).getMessage();
        return message.substring(message.indexOf("t.csv: ") + 7);
    }

    @Test
    void declaresWhatTheDictionaryLacks() throws IOException {
        assertEquals(
                """
                baton 1
                procedure my-flow "My flow"

                message "Probe Report"

                ie <Probe Id>

                node mme:  MME  "MME"
                node s-gw: S-GW "S-GW"
                node probe      "Probe"

                1 mme -> s-gw "Create Session Request" {
                  "Opens the \\"session\\"."
                  <IMSI> = "001010123456789"
                  <Probe Id>
                }
                2a s-gw -> probe "Probe Report"
                3  mme           "Decides"
                """,
                imported(
                                HEADER
                                        + """
                1.,MME,S-GW,create session request,imsi = 001010123456789; Probe Id,"Opens the ""session""."
                (2a),sgw,Probe,Probe Report,,
                Step 3,MME,mme,Decides,,
                """)
                        .text());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void howTheTableWasSavedMakesNoDifference(String encoding) throws IOException {
        String clean =
                imported("From,To,Message\nUE,MME,Prüfung\nMME,UE,Done\n").text();
        for (String table : List.of(
                "sep=;\r\nmessage;TO;from\r\nPrüfung;MME;UE\r\n;;\r\nDone;UE;MME",
                "Attach, as we test it\t\t\n\nFrom\tTo\tMessage\n UE \tMME\tPrüfung\n\nMME\tUE\tDone\n\n",
                "Source|Destination|Message\rUE|MME|Prüfung\rMME|UE|Done\r")) {
            assertEquals(clean, imported(table.getBytes(encoding)).text());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Source eNB,eNodeB",
        "eNodeB2,eNodeB",
        "SGW,S-GW",
        "Target Serving GW,S-GW",
        "PDN Gateway,P-GW",
        "old_mme,MME",
        "MME/SGSN,",
        "Queue,",
        "Security GW,"
    })
    void takesANodesTypeFromItsLabel(String label, String type) throws IOException {
        assertEquals(
                Stream.ofNullable(type).toList(),
                procedure(HEADER + ",UE," + label + ",M").getNodes().get(1).getTypes());
    }

    @ParameterizedTest
    @ValueSource(strings = {"cafe\u0301", "Café.", "Ｃａｆé", "\u001B[32mCafé\u001B[0m"})
    void otherSpellingsOfALabelAreTheSameNode(String label) throws IOException {
        assertEquals(
                2,
                procedure(HEADER + ",UE,Café,M\n,UE," + label + ",M").getNodes().size());
    }

    @Test
    void givesEachNodeAnIdOfItsOwn() throws IOException {
        assertEquals(
                List.of("a", "a-2", "node-if", "node-10-0-0-1", "基站", "node"),
                procedure(HEADER + ",A+,A*,M\n,if,10.0.0.1,M\n,基站,?,M").getNodes().stream()
                        .map(Node::getName)
                        .toList());
    }

    @Test
    void declaresAKnownMessageBetweenOtherNodes() throws IOException {
        assertEquals(
                "Create Session Request",
                procedure(HEADER + ",UE,HSS,Create Session Request")
                        .getDictionary()
                        .getMessageTypes()
                        .get(0)
                        .getName());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            A, B (x, y), C    | <A> <B (x, y)> <C>
            A = 1, 2; B: x    | <A> = "1, 2" <B> = "x"
            - A\\n- B>C        | <A> <B\\>C>
            A={x=1; y=2}      | <A> = "{x=1; y=2}"
            """)
    void splitsTheIes(String cell, String ies) throws IOException {
        Message message = (Message) procedure(HEADER + ",a,b,M,\"" + cell.replace("\\n", "\n") + "\"")
                .getSteps()
                .get(0);
        assertEquals(ies, message.getIes().stream().map(Printer::print).collect(Collectors.joining(" ")));
    }

    @Test
    void aHeadingOpensAPhaseAndARowOfIesGoesOn() throws IOException {
        Phase phase = (Phase) procedure(HEADER + "Radio set-up\n1,a,b,M,A\n,,,,B\n2\n")
                .getSteps()
                .get(0);
        assertEquals("radio-set-up", phase.getName());
        assertEquals(1, phase.getSteps().size());
        assertEquals(2, ((Message) phase.getSteps().get(0)).getIes().size());
    }

    @Test
    void saysWhatItCouldNotUse() throws IOException {
        assertEquals(
                List.of(
                        "row 1: the column 'Owner' is left out",
                        "row 2: '4-5' is no step number such as 5 or 5a, and is kept as a note"),
                imported("Step,From,To,Message,Owner\n4-5,a,b,M,me").notices().stream()
                        .map(it -> it.substring(it.indexOf("row ")))
                        .toList());
    }

    @Test
    void namesTheRowOfAMistake() {
        assertEquals(
                "row 1: there is no column 'To'; a call flow needs From, To and Message, and may have Step, IEs and Note",
                refusal("From,Message\na,M"));
        assertEquals("row 1: there is no message under the header", refusal(HEADER));
        assertEquals("row 4: From is empty", refusal(HEADER + "1,a,b,M\n\n2,,b,M"));
        assertEquals("row 2: Message is empty", refusal(HEADER + "1,a,b"));
    }

    @Test
    void refusesWhatPassesALimit() {
        assertEquals(
                "row 50002: the file passes the limit of 50,000 steps", refusal(HEADER + ",a,b,M\n".repeat(50_001)));
        assertEquals(
                "row 101: the file passes the limit of 100 nodes",
                refusal(HEADER
                        + IntStream.range(0, 100)
                                .mapToObj(i -> ",a,n" + i + ",M\n")
                                .collect(Collectors.joining())));
    }
}
