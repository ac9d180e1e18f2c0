package org.baton.cli;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.baton.engine.Names;
import org.baton.export.table.Table;
import org.baton.export.table.TableFormat;
import picocli.CommandLine.Option;

/** {@code --format}, for the commands whose result is a table. */
final class FormatFlag {
    @Option(names = "--format", paramLabel = "text|csv|json", description = "Text is for people, and the default.")
    private String name = "text";

    /** Asked before the work is done, this also refuses a mistyped format early. */
    boolean isText() {
        return format() == TableFormat.TEXT;
    }

    void write(Table<?> table, Console console) throws IOException {
        format().write(table, console.out());
    }

    private TableFormat format() {
        return TableFormat.valueOf(
                Names.pick(name, List.of("text", "csv", "json"), "format").toUpperCase(Locale.ROOT));
    }
}
