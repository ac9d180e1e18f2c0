package org.baton.export.html;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.baton.engine.plane.UserPlane;
import org.baton.engine.trace.Commentary;
import org.baton.engine.trace.Ie;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.RowKind;
import org.baton.engine.trace.Trace;
import org.baton.engine.value.Group;
import org.baton.engine.value.Value;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The data of the page. Each distinct value is written once, so a step costs only what it changed. */
final class RecordingsJson {
    private static final int DELETE = 0x7f;

    private final JsonGenerator json;
    /** A text, or a group as its kind and then each key with the index of its value. */
    private final Map<Object, Integer> indexes = new LinkedHashMap<>();

    private final Map<Value, Integer> seen = new IdentityHashMap<>();
    private final Map<String, String> meanings = new TreeMap<>();

    private RecordingsJson(JsonGenerator json) {
        this.json = json;
    }

    static void write(List<Recording> recordings, Writer out) throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).setCharacterEscapes(new InsideScript());
            // HTML forbids control characters and noncharacters, even in a script.
            json.setHighestNonEscapedChar(DELETE);
            new RecordingsJson(json).all(recordings);
        }
    }

    private void all(List<Recording> recordings) throws IOException {
        json.writeStartObject();
        json.writeArrayFieldStart("runs");
        for (Recording recording : recordings) {
            run(recording);
        }
        json.writeEndArray();
        field("values", indexes.keySet());
        field(
                "meanings",
                meanings.entrySet().stream()
                        .map(it -> List.of(it.getKey(), it.getValue()))
                        .toList());
        json.writeEndObject();
    }

    private void run(Recording recording) throws IOException {
        Trace trace = recording.trace();
        Map<String, String> labels = new LinkedHashMap<>();
        trace.lifelines().forEach(node -> labels.put(node.id(), node.label()));
        json.writeStartObject();
        field("title", recording.title());
        field("description", recording.description());
        field("nodes", labels.values());
        json.writeArrayFieldStart("rows");
        for (Row row : trace.rows()) {
            row(row, trace, labels);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void row(Row row, Trace trace, Map<String, String> labels) throws IOException {
        UnaryOperator<List<String>> named =
                ids -> ids.stream().map(id -> labels.getOrDefault(id, id)).toList();
        Commentary commentary = row.commentary();
        json.writeStartObject();
        field("phase", row.position().phase());
        field("step", row.position().step());
        field("name", row.kind() == RowKind.START ? "Start" : row.name() + (row.lost() ? " (lost)" : ""));
        field("route", named.apply(row.route().nodes()));
        field(
                "link",
                Stream.of(row.route().interfaceName(), row.route().protocol())
                        .distinct()
                        .toList());
        field("time", row.timeMs());
        field("clause", commentary.citation());
        field("explanation", commentary.explanation());
        field("inferred", commentary.inferred());
        field("notes", commentary.notes());
        List<Object> ies = new ArrayList<>();
        for (Ie ie : row.ies()) {
            ies.add(List.of(ie.name(), index(ie.value()), ie.inferred()));
            trace.program()
                    .vocabulary()
                    .ie(ie.name())
                    .ifPresent(type -> meanings.put(ie.name(), Objects.toString(type.getMeaning(), "")));
        }
        field("ies", ies);
        UserPlane plane = new UserPlane(row.snapshot());
        field(
                "paths",
                Stream.of(plane.downlink(), plane.uplink())
                        .map(path -> List.of(
                                named.apply(path.nodes()), path.end().name().toLowerCase(Locale.ROOT)))
                        .toList());
        field(
                "contexts",
                trace.lifelines().stream()
                        .map(node -> index(row.snapshot().of(node)))
                        .toList());
        json.writeEndObject();
    }

    private int index(Value value) {
        if (seen.containsKey(value)) {
            return seen.get(value);
        }
        Object content = value.toString();
        if (value instanceof Group group) {
            List<Object> parts = new ArrayList<>(List.of(group.isList()));
            for (int i = 0; i < group.count(); i++) {
                parts.add(List.of(group.key(i), index(group.value(i))));
            }
            content = parts;
        }
        indexes.putIfAbsent(content, indexes.size());
        seen.put(value, indexes.get(content));
        return indexes.get(content);
    }

    private void field(String name, Object value) throws IOException {
        json.writeFieldName(name);
        value(value);
    }

    private void value(Object value) throws IOException {
        if (value instanceof Collection<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                value(Objects.requireNonNull(item));
            }
            json.writeEndArray();
        } else {
            json.writeObject(value);
        }
    }

    /** With every {@code <} escaped, no text can end the script element that holds the data. */
    @NonNullByDefault({})
    private static final class InsideScript extends CharacterEscapes {
        @Override
        public int[] getEscapeCodesForAscii() {
            int[] codes = standardAsciiEscapesForJSON();
            codes['<'] = ESCAPE_STANDARD;
            codes[DELETE] = ESCAPE_STANDARD;
            return codes;
        }

        @Override
        public SerializableString getEscapeSequence(int character) {
            return null;
        }
    }
}
