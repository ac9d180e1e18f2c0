package org.baton.lang.exchange;

import java.util.List;
import java.util.stream.Stream;
import org.baton.lang.CsvTable;

/** The columns of a call-flow table, with the names that they go by. */
enum FlowColumn {
    FROM("From", "Sender", "Source"),
    TO("To", "Receiver", "Destination"),
    MESSAGE("Message", "Message name", "Messages"),
    STEP("Step", "Step no", "Step no.", "Step number", "No", "No.", "#"),
    IES("IEs", "IE", "IE(s)", "Information elements", "Parameters"),
    NOTE("Note", "Notes", "Comment", "Comments", "Description");

    private final List<String> names;

    FlowColumn(String... names) {
        this.names = List.of(names);
    }

    static List<String> allNames() {
        return Stream.of(values()).flatMap(it -> it.names.stream()).toList();
    }

    String title() {
        return names.get(0);
    }

    boolean isRequired() {
        return compareTo(MESSAGE) <= 0;
    }

    /** -1 if the table has none. */
    int indexIn(CsvTable table) {
        return table.column(names.toArray(String[]::new));
    }
}
