package org.baton.cli;

import java.io.IOException;
import org.baton.catalog.Catalog;
import org.baton.export.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "List the procedures of the catalogue.")
final class ListCommand implements Subcommand {
    @Mixin
    private FormatFlag format = new FormatFlag();

    @Override
    public Exit run(Console console) throws IOException {
        format.write(
                new Table<>(Catalog.shipped().entries())
                        .text("id", it -> it.id())
                        .text("title", it -> it.title())
                        .text("spec", it -> it.specification())
                        .text("clause", it -> it.clause())
                        .text("edition", it -> it.edition()),
                console);
        return Exit.FINE;
    }
}
