package org.baton.lang.exchange;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.baton.lang.BadInputException;
import org.baton.lang.CsvTable;
import org.baton.lang.UserFiles;
import org.baton.lang.Vocabulary;
import org.baton.model.Dictionary;

/**
 * A .baton file made from another tool's file, and not yet written.
 *
 * @param notices what the user should know of how the file was read
 */
public record Imported(String text, List<String> notices) {
    /**
     * Reads XMI or a call-flow table, by the file's extension.
     *
     * @param output where the text is meant to go, which gives a table's procedure its name
     * @throws BadInputException if the input cannot be read, or is the output
     */
    public static Imported from(Path input, Path output, Dictionary shipped) {
        UserFiles.refuseSame(input, output);
        String name = String.valueOf(input.getFileName()).toLowerCase(Locale.ROOT);
        if (name.endsWith(".xmi") || name.endsWith(".xml")) {
            return new Imported(Xmi.toText(input), List.of());
        }
        if (name.endsWith(".baton")) {
            throw new BadInputException(input + " needs no import; only a table (.csv) or a model (.xmi) does");
        }
        String title = String.valueOf(output.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        try (CsvTable table = CsvTable.open(input, FlowColumn.allNames())) {
            return new CallFlow(table, new Vocabulary(List.of(shipped))).read(title);
        }
    }
}
