package org.baton.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.baton.lang.exchange.Imported;
import org.baton.lang.exchange.Xmi;
import org.baton.lang.syntax.UnitReader;
import org.baton.model.Procedure;
import org.baton.model.Unit;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class XmiTest {
    private static final String OPEN = "<baton:Procedure xmi:version='2.0' xmlns:xmi='http://www.omg.org/XMI'"
            + " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xmlns:baton='urn:baton:model:1' name='p'>\n"
            + "<nodes name='a'/>\n";
    private static final String CLOSE = "\n</baton:Procedure>";

    @TempDir
    Path folder;

    private String imported(byte[] xmi) throws IOException {
        Path file = Files.write(folder.resolve("m.xmi"), xmi);
        return Imported.from(file, folder.resolve("m.baton"), Samples.LOADER.dictionary())
                .text();
    }

    private String refusal(String xmi) {
        String message = assertThrows(BadInputException.class, () -> imported(xmi.getBytes(StandardCharsets.UTF_8)))
                .getMessage();
        return message.substring(message.indexOf("m.xmi:") + 6).replaceFirst(":[0-9]+:", ":");
    }

    private void assertRoundTrip(String text) throws IOException {
        Unit unit = UnitReader.readAll("p", text);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Xmi.write(unit, out);
        assertNull(unit.eResource());
        assertTrue(EcoreUtil.equals(unit, UnitReader.readAll("p", imported(out.toByteArray()))));
    }

    @ParameterizedTest
    @MethodSource("org.baton.lang.Samples#shippedNames")
    void importingAnExportGivesTheSameModel(String name) throws IOException {
        assertRoundTrip(Samples.shipped(name));
    }

    @Test
    void keepsMarkupAndNodesThatComeTwice() throws IOException {
        assertRoundTrip(
                Samples.HEAD
                        + """
                # <!-- & -->
                data mme -> sgw -> mme -> sgw -> mme -> sgw -> mme "<a> & \\"b\\"\\n\t]]> 😀"
                mme -> sgw -> mme -> sgw -> mme "M" { note " two  spaces "; note "" }
                data sgw -> mme -> sgw "Short"
                """);
    }

    @Test
    void namesACharacterThatXmlForbids() {
        Procedure procedure = Samples.procedure("mme \"a\u0001\"");
        assertEquals(
                "p.baton:5:1: XMI cannot hold the character U+0001",
                assertThrows(BadInputException.class, () -> Xmi.write(procedure, OutputStream.nullOutputStream()))
                        .getMessage());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "ISO-8859-1"})
    void readsTheEncodingThatTheFileDeclares(String encoding) throws IOException {
        String xmi = "<?xml version='1.0' encoding='" + encoding + "'?>" + OPEN
                + "<steps xsi:type='baton:Action' node='//@nodes.0' name='Prüft'/>" + CLOSE;
        assertEquals("baton 1\nprocedure p\n\nnode a\n\na \"Prüft\"\n", imported(xmi.getBytes(encoding)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            <steps xsi:type='baton:Action' name='A'/>                    | 3: this Action has no 'node'
            <steps xsi:type='baton:Action' node='//@nodes.7' name='A'/>  | 3: the reference '//@nodes.7' leads to no node
            <steps xsi:type='baton:Parallel'><branches/></steps>         | 3: this Parallel needs at least 2 branches
            <steps xsi:type='baton:Dance'/>                              | 3: 'Dance' is abstract, or no class of the metamodel
            <steps xsi:type='baton:Control' kind='dance'/>               | 3: 'kind' cannot have the value 'dance'
            <nodes name='b' colour='red'/>                               | 3: the metamodel has no feature 'colour' here
            <nodes name='b' optional='true'/>                            | 3: this Node cannot be written as .baton text without a change to its 'optional'
            <nodes name='b&#10;import common'/>                          | 1: this Procedure cannot be written as .baton text without a change to its 'imports'
            <nodes href='other.xmi#//@nodes.0'/>                         | 3: the model refers to 'other.xmi#//@nodes.0', and must stand alone
            <definitions name='x'/>                                      | 3: this Definition has no 'value'
            """)
    void saysWhatIsWrongAndWhere(String element, String message) {
        assertEquals(message, refusal(OPEN + element + CLOSE));
    }

    @Test
    void loadsNoEntityAndNoOtherMetamodel() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "other");
        assertEquals(
                "1: Baton loads no DTD or entity; remove the DOCTYPE",
                refusal("<!DOCTYPE p [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>" + OPEN + "<comments>&e;</comments>"
                        + CLOSE));
        assertEquals(
                "1: this is not a Baton model, whose namespace is urn:baton:model:1",
                refusal(OPEN.replace("urn:baton:model:1", other.toUri().toString()) + CLOSE));
    }

    @Test
    void refusesANewerVersionByName() {
        assertEquals(
                "1: this file has format version 2, and this Baton reads only version 1; use a newer Baton",
                refusal(OPEN.replace("model:1", "model:2") + CLOSE));
    }

    @Test
    void refusesWhatPassesALimit() {
        assertEquals(
                "3: the nesting passes the limit of 64 levels",
                refusal(OPEN + "<steps xsi:type='baton:Phase' name='a'>".repeat(5000)));
        assertEquals(
                "3: the file passes the limit of 50,000 steps",
                refusal(OPEN + "<steps xsi:type='baton:Action'/>".repeat(50_001)));
    }

    @Test
    void believesAByteOrderMarkOverTheDeclaration() throws IOException {
        String xmi = "\uFEFF<?xml version='1.0' encoding='UTF-8'?>" + OPEN + CLOSE;
        assertEquals("baton 1\nprocedure p\n\nnode a\n", imported(xmi.getBytes(StandardCharsets.UTF_16LE)));
    }

    @Test
    void refusesWhatIsNotXml() {
        assertTrue(refusal(OPEN).startsWith("3: this is not well-formed XML"));
    }
}
