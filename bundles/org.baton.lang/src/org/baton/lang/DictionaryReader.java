package org.baton.lang;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.baton.model.BatonFactory;
import org.baton.model.Dictionary;
import org.baton.model.FieldType;
import org.baton.model.IeType;
import org.baton.model.Interface;
import org.baton.model.Layer;
import org.baton.model.Lifetime;
import org.baton.model.MessageType;
import org.baton.model.NodeType;
import org.baton.model.Protocol;
import org.baton.model.Term;

/** Reads the shipped dictionary from its six CSV files. */
public final class DictionaryReader {
    private static final CSVFormat FORMAT = CSVFormat.DEFAULT
            .builder()
            .setHeader()
            .setSkipHeaderRecord(true)
            .setTrim(true)
            .setNullString("")
            .get();

    private final Function<String, InputStream> files;

    private DictionaryReader(Function<String, InputStream> files) {
        this.files = files;
    }

    /** @param files opens a file by a name such as {@code ies.csv} */
    public static Dictionary read(Function<String, InputStream> files) {
        DictionaryReader reader = new DictionaryReader(files);
        Dictionary dictionary = BatonFactory.eINSTANCE.createDictionary();
        dictionary.getProtocols().addAll(reader.terms("protocols.csv", DictionaryReader::protocol));
        dictionary.getNodeTypes().addAll(reader.terms("node-types.csv", DictionaryReader::nodeType));
        dictionary.getInterfaces().addAll(reader.terms("interfaces.csv", DictionaryReader::link));
        dictionary.getMessageTypes().addAll(reader.terms("messages.csv", DictionaryReader::message));
        dictionary.getIeTypes().addAll(reader.terms("ies.csv", DictionaryReader::ie));
        dictionary.getFields().addAll(reader.terms("fields.csv", DictionaryReader::field));
        return dictionary;
    }

    private <T extends Term> List<T> terms(String file, Function<CSVRecord, T> reader) {
        List<T> terms = new ArrayList<>();
        try (Reader text = new InputStreamReader(files.apply(file), StandardCharsets.UTF_8);
                CSVParser rows = FORMAT.parse(text)) {
            for (CSVRecord row : rows) {
                if (!row.isConsistent()) {
                    throw new IllegalArgumentException("the row of '" + row.get(0) + "' has " + row.size() + " cells");
                }
                T term = reader.apply(row);
                term.setName(row.get("name"));
                term.setMeaning(row.get("meaning"));
                terms.add(term);
            }
        } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
            throw new BadInputException(file + ": entry " + (terms.size() + 1) + ": " + e.getMessage());
        }
        return terms;
    }

    private static Protocol protocol(CSVRecord row) {
        Protocol protocol = BatonFactory.eINSTANCE.createProtocol();
        protocol.setRetransmitTimer(row.get("retransmit_timer"));
        protocol.setRetransmitMs(number(row, "retransmit_ms"));
        protocol.setRetransmissions(number(row, "retransmissions"));
        return protocol;
    }

    private static NodeType nodeType(CSVRecord row) {
        NodeType type = BatonFactory.eINSTANCE.createNodeType();
        type.setLayer(word(row, "layer", Layer::get));
        return type;
    }

    private static Interface link(CSVRecord row) {
        Interface link = BatonFactory.eINSTANCE.createInterface();
        link.setFirstType(row.get("first_type"));
        link.setSecondType(row.get("second_type"));
        link.setProtocol(row.get("protocol"));
        link.setLatencyMs(number(row, "latency_ms"));
        return link;
    }

    private static MessageType message(CSVRecord row) {
        MessageType message = BatonFactory.eINSTANCE.createMessageType();
        message.setProtocol(row.get("protocol"));
        message.setWireCode(row.get("wire_code"));
        String answers = row.get("answers");
        if (answers != null) {
            for (String answer : answers.split("\\|")) {
                message.getAnswers().add(answer.strip());
            }
        }
        return message;
    }

    private static IeType ie(CSVRecord row) {
        IeType ie = BatonFactory.eINSTANCE.createIeType();
        ie.setType(row.get("type"));
        return ie;
    }

    private static FieldType field(CSVRecord row) {
        FieldType field = BatonFactory.eINSTANCE.createFieldType();
        if (row.get("lifetime") != null) {
            field.setLifetime(word(row, "lifetime", Lifetime::get));
        }
        return field;
    }

    private static int number(CSVRecord row, String column) {
        String cell = row.get(column);
        return cell == null ? 0 : Integer.parseInt(cell);
    }

    private static <T> T word(CSVRecord row, String column, Function<String, T> meaning) {
        return Optional.ofNullable(row.get(column))
                .map(meaning)
                .orElseThrow(() -> new IllegalArgumentException("'" + row.get(column) + "' is not a " + column));
    }
}
