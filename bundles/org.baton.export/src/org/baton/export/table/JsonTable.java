package org.baton.export.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.baton.engine.trace.Ie;
import org.baton.engine.value.Group;
import org.baton.engine.value.Value;

final class JsonTable {
    private JsonTable() {}

    static void write(Table<?> table, Writer out) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
        List<String> header = table.header();
        try (JsonGenerator json = factory.createGenerator(out).setPrettyPrinter(layout())) {
            json.writeStartArray();
            for (List<Cell> row : table.rows()) {
                json.writeStartObject();
                for (int i = 0; i < header.size(); i++) {
                    json.writeFieldName(header.get(i));
                    cell(row.get(i), json);
                }
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        out.write('\n');
    }

    private static DefaultPrettyPrinter layout() {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        return new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withObjectEmptySeparator("")
                        .withArrayEmptySeparator(""))
                .withObjectIndenter(indenter)
                .withArrayIndenter(indenter);
    }

    private static void cell(Cell cell, JsonGenerator json) throws IOException {
        if (cell instanceof Cell.Whole whole) {
            json.writeNumber(whole.value());
        } else if (cell instanceof Cell.Items list) {
            json.writeArray(list.items().toArray(String[]::new), 0, list.items().size());
        } else if (cell instanceof Cell.Ies fields) {
            ies(fields.ies(), json);
        } else {
            json.writeString(cell.text());
        }
    }

    /** Most readers keep only the last value of a name that repeats, so a repeated IE is an array. */
    private static void ies(List<Ie> ies, JsonGenerator json) throws IOException {
        Map<String, List<Value>> byName = new LinkedHashMap<>();
        ies.forEach(ie ->
                byName.computeIfAbsent(ie.name(), name -> new ArrayList<>(1)).add(ie.value()));
        json.writeStartObject();
        for (Map.Entry<String, List<Value>> ie : byName.entrySet()) {
            json.writeFieldName(ie.getKey());
            if (ie.getValue().size() == 1) {
                value(ie.getValue().get(0), json);
            } else {
                json.writeStartArray();
                for (Value value : ie.getValue()) {
                    value(value, json);
                }
                json.writeEndArray();
            }
        }
        json.writeEndObject();
    }

    private static void value(Value value, JsonGenerator json) throws IOException {
        if (value instanceof Group group) {
            json.writeStartObject();
            for (int i = 0; i < group.count(); i++) {
                json.writeFieldName(group.key(i));
                value(group.value(i), json);
            }
            json.writeEndObject();
        } else {
            json.writeString(value.toString());
        }
    }
}
