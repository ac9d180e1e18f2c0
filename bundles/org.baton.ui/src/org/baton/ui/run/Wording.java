package org.baton.ui.run;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.baton.engine.Scenario;
import org.baton.engine.plane.PacketPath;
import org.baton.engine.trace.Lifeline;
import org.baton.engine.trace.Route;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.RowKind;
import org.baton.engine.trace.Trace;
import org.baton.lang.Phrases;
import org.baton.model.Procedure;
import org.baton.model.Titled;
import org.baton.ui.widgets.Hue;
import org.baton.ui.widgets.Prose;

/** How the workbench names the parts of a run. */
public final class Wording {
    private Wording() {}

    public static String title(Titled titled) {
        String title = Objects.toString(titled.getTitle(), "");
        return title.isEmpty() ? titled.getName() : title;
    }

    /** As in {@code TS 23.401 5.5.1.2.2, Release 9}. */
    public static String source(Procedure procedure) {
        return Phrases.join(
                ", ", Phrases.join(" ", procedure.getSpecification(), procedure.getClause()), procedure.getEdition());
    }

    /** As in {@code 4a Create Session Response}. */
    public static String step(Row row) {
        return row.kind() == RowKind.START
                ? "Start"
                : Phrases.join("  ", row.position().step(), row.name());
    }

    /** As in {@code step 4a}. */
    public static String place(Row row) {
        return row.kind() == RowKind.START
                ? "the start"
                : "step " + row.position().step();
    }

    public static String node(Trace trace, String id) {
        return trace.lifeline(id).map(Lifeline::label).orElse(id);
    }

    /** As in {@code Target MME → Target S-GW}. */
    public static String route(Trace trace, Route route) {
        return nodes(trace, route.nodes());
    }

    public static Prose path(Trace trace, PacketPath path) {
        String nodes = nodes(trace, path.nodes());
        // The fate comes first, since a narrow view cuts off the end.
        return switch (path.end()) {
            case ARRIVED -> new Prose().text(nodes);
            case BUFFERED -> new Prose().bold("buffered  ", Hue.NOTICE).text(nodes);
            case DROPPED -> new Prose().bold("dropped  ", Hue.BAD).text(nodes);
            case NO_BEARER -> new Prose().muted("no bearer");
        };
    }

    /** Empty unless the scenario names the moment of a cancel. */
    public static String cancel(Scenario scenario) {
        return scenario.cancelAfter() == null ? "" : "The source cancels after " + scenario.cancelAfter();
    }

    /** Empty unless the scenario loses a message. */
    public static String loss(Scenario scenario) {
        Scenario.Loss loss = scenario.loss();
        return loss == null
                ? ""
                : "The message of " + loss.step() + " is lost " + (loss.once() ? "once" : "every time");
    }

    /** As in {@code outcome = cancel, cancel after preparation/4a}. */
    public static String choices(Scenario scenario) {
        StringJoiner choices = new StringJoiner(", ").setEmptyValue("all options at their defaults");
        scenario.values().forEach((name, value) -> choices.add(name + " = " + value));
        scenario.mishaps().forEach(choices::add);
        return choices.toString();
    }

    public static String time(long ms) {
        return String.format(Locale.ROOT, "%,d ms", ms);
    }

    private static String nodes(Trace trace, List<String> ids) {
        return ids.stream().map(id -> node(trace, id)).collect(Collectors.joining(" → "));
    }
}
