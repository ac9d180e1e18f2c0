package org.baton.cli;

import java.util.StringJoiner;
import java.util.TreeMap;
import org.baton.engine.trace.Choices;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.Trace;
import org.baton.export.table.Columns;
import org.baton.lang.OptionInfo;
import org.baton.lang.Program;
import org.baton.lang.Titles;
import org.baton.model.Direction;
import org.baton.model.Procedure;
import org.baton.model.UserData;

/** Wording that the commands' text shares. */
final class Captions {
    static final String INFERRED = "* Inferred: the specification's text does not give it.";

    private Captions() {}

    /** As in {@code Echo (TS 29.274 7.1.1)}. */
    static String title(Program program) {
        Procedure procedure = program.procedure();
        String citation = Titles.citation(procedure);
        return Titles.of(procedure) + (citation.isEmpty() ? "" : " (" + citation + ")");
    }

    /** The options that shape the flow, and whatever else is not at its default. */
    static String choices(Trace trace) {
        Choices choices = trace.choices();
        StringJoiner text = new StringJoiner(" ").setEmptyValue("the default");
        for (OptionInfo option : trace.program().offeredOptions()) {
            String value = choices.value(option.name());
            if (!choices.ignored().contains(option.name())
                    && (option.shapesFlow() || !value.equals(option.defaultValue()))) {
                text.add(option.name() + "=" + value);
            }
        }
        new TreeMap<>(choices.settings()).forEach((name, value) -> text.add(name + "=" + value));
        return text.toString();
    }

    /** Writes the name of the row's phase unless that is the current one, and gives it. */
    static String heading(String current, Row row, Columns text) {
        String phase = row.position().phase();
        if (!phase.equals(current)) {
            text.under(0, "").under(0, phase.isEmpty() ? "--" : "-- " + phase + " --");
        }
        return phase;
    }

    /** Brackets and prefixes tell a message from the other kinds of row. */
    static String name(Row row) {
        String via = row.route().via().isEmpty()
                ? ""
                : " (via " + String.join(", ", row.route().via()) + ")";
        return switch (row.kind()) {
            case MESSAGE -> row.name() + via + (row.lost() ? " (LOST)" : "");
            // A derived path is long, and has a line of its own.
            case DATA ->
                row.name()
                        + (row.source() instanceof UserData data && data.getDirection() == Direction.DECLARED
                                ? via
                                : "");
            case START, ACTION, TIMER -> "[" + row.name() + "]";
            case CALL -> row.name() + ":";
            case STALL -> "STALL: " + row.name();
        };
    }
}
