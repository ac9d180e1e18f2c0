package org.baton.lang.exchange;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.baton.lang.CsvTable;
import org.baton.lang.CsvTable.Row;
import org.baton.lang.Limits;
import org.baton.lang.Location;
import org.baton.lang.Syntax;
import org.baton.lang.Vocabulary;
import org.baton.lang.syntax.Models;
import org.baton.model.Action;
import org.baton.model.Activity;
import org.baton.model.BatonFactory;
import org.baton.model.Message;
import org.baton.model.Node;
import org.baton.model.Phase;
import org.baton.model.Procedure;
import org.baton.model.Step;
import org.eclipse.jdt.annotation.Nullable;

/** Turns a table with a row for each message into a procedure. */
final class CallFlow {
    private static final BatonFactory NEW = BatonFactory.eINSTANCE;
    private static final Pattern NUMBER = Pattern.compile("(?i)(?:step ?|#|\\()?(.+?)[.):]?");
    private static final int MOST_NOTICES = 20;

    private final CsvTable table;
    private final Map<FlowColumn, Integer> columns = new EnumMap<>(FlowColumn.class);
    private final Procedure procedure = NEW.createProcedure();
    private final FlowNames names;
    private final List<String> notices = new ArrayList<>();
    private List<Step> steps = procedure.getSteps();
    private @Nullable Activity last;
    private int count;
    private long size;

    CallFlow(CsvTable table, Vocabulary vocabulary) {
        this.table = table;
        names = new FlowNames(procedure, vocabulary);
        Row header = table.header();
        for (FlowColumn column : FlowColumn.values()) {
            columns.put(column, column.indexIn(table));
            if (column.isRequired() && column.indexIn(table) < 0) {
                throw header.error("there is no column '" + column.title()
                        + "'; a call flow needs From, To and Message, and may have Step, IEs and Note");
            }
        }
        for (int i = 0; i < header.cells().size(); i++) {
            if (!columns.containsValue(i) && !header.cell(i).isEmpty()) {
                notice(header, "the column '" + header.cell(i) + "' is left out");
            }
        }
    }

    Imported read(String title) {
        procedure.setName(Syntax.nameFrom(title, "flow"));
        procedure.setTitle(title);
        table.forEach(this::add);
        if (last == null) {
            throw table.header().error("there is no message under the header");
        }
        procedure
                .getSteps()
                .removeIf(
                        step -> step instanceof Phase phase && phase.getSteps().isEmpty());
        if (table.guessedEncoding()) {
            notices.add(table.header().fileName()
                    + " is not Unicode, and was read as Windows-1252; if letters look wrong, save it as CSV UTF-8");
        }
        Location file = new Location(table.header().fileName(), 0, 0, 0, 0);
        return new Imported(new ForeignModel(procedure, element -> file).text(), List.copyOf(notices));
    }

    private void add(Row row) {
        size += row.cells().stream().mapToInt(String::length).sum();
        if (size > Limits.FILE_BYTES) {
            throw row.error(Limits.FILE_TOO_LARGE);
        }
        Activity above = last;
        if (isHeading(row)) {
            Phase phase = NEW.createPhase();
            phase.setName(Syntax.nameFrom(row.cell(0), "phase"));
            phase.getComments().add(" " + oneLine(row.cell(0)));
            append(procedure.getSteps(), phase, row);
            steps = phase.getSteps();
        } else if (!(cell(row, FlowColumn.FROM) + cell(row, FlowColumn.TO) + cell(row, FlowColumn.MESSAGE)).isEmpty()) {
            Activity step = step(row);
            append(steps, step, row);
            number(step, row);
            describe(step, row);
            last = step;
        } else if (above != null) {
            describe(above, row);
        } else if (!(cell(row, FlowColumn.IES) + cell(row, FlowColumn.NOTE)).isEmpty()) {
            notice(row, "it has no message, and is left out");
        }
    }

    /** A cell merged across the table is saved in the first column. */
    private boolean isHeading(Row row) {
        String first = row.cell(0);
        boolean alone = !first.isEmpty() && row.cells().stream().skip(1).allMatch(String::isEmpty);
        return alone
                && (columns.get(FlowColumn.STEP) == 0
                        ? stepNumber(first).isEmpty()
                        : columns.get(FlowColumn.FROM) == 0 && !names.isNode(first));
    }

    private Activity step(Row row) {
        for (FlowColumn column : FlowColumn.values()) {
            if (column.isRequired() && cell(row, column).isEmpty()) {
                throw row.error(column.title() + " is empty"
                        + (column == FlowColumn.TO
                                ? "; for an action inside a node, name it in both From and To"
                                : ""));
            }
        }
        Node from = names.node(oneLine(cell(row, FlowColumn.FROM)));
        Node to = names.node(oneLine(cell(row, FlowColumn.TO)));
        if (procedure.getNodes().size() > Limits.NODES) {
            throw row.error(Limits.TOO_MANY_NODES);
        }
        String name = oneLine(cell(row, FlowColumn.MESSAGE));
        if (from == to) {
            Action action = NEW.createAction();
            action.setNode(from);
            action.setName(name);
            return action;
        }
        Message message = NEW.createMessage();
        message.setSender(from);
        message.setReceiver(to);
        message.setName(names.message(name, from, to));
        return message;
    }

    private void number(Activity step, Row row) {
        String typed = oneLine(cell(row, FlowColumn.STEP));
        stepNumber(typed).ifPresent(step::setNumber);
        if (step.getNumber() == null && !typed.isEmpty()) {
            step.getNotes().add("Step " + typed);
            notice(row, "'" + typed + "' is no step number such as 5 or 5a, and is kept as a note");
        }
    }

    private static Optional<String> stepNumber(String typed) {
        Matcher number = NUMBER.matcher(typed);
        return number.matches()
                ? Stream.of(number.group(1), number.group(1).toLowerCase(Locale.ROOT))
                        .filter(Syntax::isStepNumber)
                        .findFirst()
                : Optional.empty();
    }

    /** A row with only IEs or a note goes on with the step above it. */
    private void describe(Activity step, Row row) {
        String note = oneLine(cell(row, FlowColumn.NOTE));
        if (!note.isEmpty() && step.getExplanation() == null) {
            step.setExplanation(note);
        } else if (!note.isEmpty()) {
            step.getNotes().add(note);
        }
        String ies = cell(row, FlowColumn.IES);
        if (step instanceof Message message) {
            for (ListedIe listed : ListedIe.in(ies)) {
                Models.append(message.getIes(), listed.named(names.ie(listed.name())));
            }
        } else if (!ies.isEmpty()) {
            step.getNotes().add(oneLine(ies));
        }
    }

    private void append(List<Step> list, Step step, Row row) {
        if (++count > Limits.STEPS) {
            throw row.error(Limits.TOO_MANY_STEPS);
        }
        Models.append(list, step);
    }

    private String cell(Row row, FlowColumn column) {
        return row.cell(columns.get(column));
    }

    /** Without a terminal's colour codes, and with each accented letter in one spelling. */
    static String oneLine(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("\\e\\[[0-9;]*m", "")
                .replaceAll("[\\h\\v\\p{Cc}]+", " ")
                .strip();
    }

    private void notice(Row row, String message) {
        if (notices.size() < MOST_NOTICES) {
            notices.add(String.valueOf(row.error(message).getMessage()));
        }
    }
}
