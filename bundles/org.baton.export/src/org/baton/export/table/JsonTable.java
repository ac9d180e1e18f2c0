package org.baton.export.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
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
            json.writeStartObject();
            for (Ie ie : fields.ies()) {
                field(ie.name(), ie.value(), json);
            }
            json.writeEndObject();
        } else {
            json.writeString(cell.text());
        }
    }

    private static void field(String name, Value value, JsonGenerator json) throws IOException {
        json.writeFieldName(name);
        if (value instanceof Group group) {
            json.writeStartObject();
            for (int i = 0; i < group.count(); i++) {
                field(group.key(i), group.value(i), json);
            }
            json.writeEndObject();
        } else {
            json.writeString(value.toString());
        }
    }
}
