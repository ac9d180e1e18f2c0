package org.baton.ui.views;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baton.diagram.chart.Event;
import org.baton.engine.insight.Provenance;
import org.baton.engine.insight.TimerStatus;
import org.baton.engine.plane.PacketPath;
import org.baton.engine.plane.UserPlane;
import org.baton.engine.trace.Commentary;
import org.baton.engine.trace.ContextEntry;
import org.baton.engine.trace.Ie;
import org.baton.engine.trace.Lifeline;
import org.baton.engine.trace.Role;
import org.baton.engine.trace.Route;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.Trace;
import org.baton.engine.value.Atom;
import org.baton.lang.Phrases;
import org.baton.lang.Vocabulary;
import org.baton.model.Interface;
import org.baton.model.Message;
import org.baton.model.Procedure;
import org.baton.ui.run.Playback;
import org.baton.ui.run.Subject;
import org.baton.ui.run.Wording;
import org.baton.ui.widgets.Hue;
import org.baton.ui.widgets.Line;
import org.baton.ui.widgets.Prose;

/** The property sheet of whatever is selected. */
final class Sheets {
    private final Playback playback;
    private final Trace trace;
    private final Vocabulary vocabulary;
    private final List<Line> lines = new ArrayList<>();

    private Sheets(Playback playback) {
        this.playback = playback;
        trace = playback.trace();
        vocabulary = playback.program().vocabulary();
    }

    static List<Line> of(Playback playback) {
        Sheets sheet = new Sheets(playback);
        Subject selection = playback.selection();
        if (selection instanceof Subject.Node node) {
            playback.trace()
                    .lifeline(node.id())
                    .ifPresentOrElse(sheet::node, () -> sheet.title(node.id() + " is not in this scenario", ""));
        } else if (selection instanceof Subject.Held held) {
            sheet.entry(held);
        } else if (selection instanceof Subject.Unplayed step) {
            sheet.unplayed(step.event());
        } else if (playback.cursor() == 0) {
            sheet.procedure(playback.program().procedure());
        } else {
            sheet.step(playback.row());
        }
        return sheet.lines;
    }

    private void procedure(Procedure procedure) {
        title(Wording.title(procedure), Objects.toString(procedure.getDescription(), ""));
        fact("Id", procedure.getName(), "Its name on the command line.");
        fact("Clause", Phrases.join(" ", procedure.getSpecification(), procedure.getClause()), "");
        fact("Edition", Objects.toString(procedure.getEdition(), ""), "");
        userPlane();
        if (!procedure.getOmissions().isEmpty()) {
            Line omitted = Line.section("Not modelled");
            procedure
                    .getOmissions()
                    .forEach(it -> omitted.add(Line.of(it.getText(), "").detail(() -> new Prose().text(it.getText()))));
            lines.add(omitted);
        }
    }

    private void step(Row row) {
        Route route = row.route();
        Commentary text = row.commentary();
        title(Wording.step(row), text.explanation());
        fact(route.to().isEmpty() ? "Node" : "Route", Wording.route(trace, route), "");
        Optional<Interface> link = vocabulary.interfaces().stream()
                .filter(it -> it.getName().equals(route.interfaceName()))
                .findFirst();
        fact(
                "Interface",
                Phrases.join(", ", route.interfaceName(), route.protocol()),
                Phrases.join("\n", Values.meaning(link), Values.meaning(vocabulary.protocol(route.protocol()))));
        fact("Clause", text.citation(), "");
        fact("Inferred", text.inferred(), "");
        text.notes().forEach(note -> fact("Note", note, ""));
        if (!row.ies().isEmpty()) {
            lines.add(Line.section("Information elements")
                    .addAll(row.ies().stream().map(this::element).toList()));
        }
        userPlane();
        fact("Step", trace.refOf(row.seq()).toString(), "Its name on the command line.");
        fact("Time", Wording.time(row.timeMs()), "Virtual: latencies and timers are illustrative.");
    }

    private Line element(Ie ie) {
        Subject.Carried carried = new Subject.Carried(ie.name(), ie.value());
        String meaning = Values.meaning(vocabulary.ie(ie.name()));
        Prose text = new Prose().text(ie.name()).text(ie.inferred() ? " (inferred)" : "", Hue.NOTICE);
        text.text(ie.value() instanceof Atom ? "  " + ie.value() : "", Hue.ACCENT)
                .muted("  " + meaning);
        String remark = Phrases.join(" ", meaning, ie.inferred() ? "Inferred: the clause does not list this IE." : "");
        Line line = new Line(ie.name(), text).subject(carried).detail(() -> Values.detail(trace, carried, remark));
        return Values.withParts(line, trace, ie.name(), ie.value());
    }

    private void userPlane() {
        UserPlane plane = new UserPlane(playback.row().snapshot());
        Line section = Line.section("User plane");
        for (String bearer : plane.bearers()) {
            section.add(path("Downlink " + bearer, plane.downlink(bearer)));
            section.add(path("Uplink " + bearer, plane.uplink(bearer)));
        }
        if (!section.children().isEmpty()) {
            lines.add(section);
        }
    }

    private Line path(String name, PacketPath path) {
        Prose text = Wording.path(trace, path);
        return new Line(name, new Prose().muted(name + "  ").append(text))
                .detail(() -> new Prose().bold(name).line().append(text));
    }

    private void node(Lifeline node) {
        String meaning = Values.meaning(vocabulary.nodeType(node.type()));
        title(node.label(), meaning);
        fact("Id", node.id(), "Its name on the command line.");
        fact("Type", node.type(), meaning);
        fact("Address", node.address(), "");
        fact(
                "Also plays",
                node.roles().stream().skip(1).map(Role::label).collect(Collectors.joining(", ")),
                "In this scenario these roles are one node.");
        Map<String, Set<String>> peers = new LinkedHashMap<>();
        for (Row row : trace.rows()) {
            Route route = row.route();
            if (!route.interfaceName().isEmpty()
                    && (route.from().equals(node.id()) || route.to().equals(node.id()))) {
                String peer = route.from().equals(node.id()) ? route.to() : route.from();
                peers.computeIfAbsent(route.interfaceName(), it -> new LinkedHashSet<>())
                        .add(Wording.node(trace, peer));
            }
        }
        section(
                "Interfaces",
                peers.entrySet().stream()
                        .map(it -> Line.of(it.getKey(), String.join(", ", it.getValue())))
                        .toList());
        section(
                "Timers",
                TimerStatus.at(trace, playback.cursor()).stream()
                        .filter(timer -> timer.node().equals(node))
                        .map(timer -> Line.of(timer.title(), timer.describe()))
                        .toList());
    }

    private void entry(Subject.Held held) {
        String meaning = Values.meaning(playback.program(), held.path());
        title(held.path(), meaning);
        fact("Node", Wording.node(trace, held.node()), "");
        fact("Value", Phrases.shortened(held.value().toString(), 2000), "");
        fact("Meaning", meaning, "");
        trace.lifeline(held.node()).stream()
                .flatMap(node -> ContextEntry.of(trace, playback.cursor(), node).stream())
                .flatMap(Sheets::withDescendants)
                .filter(entry -> entry.path().equals(held.path()) && entry.change() != ContextEntry.Change.NONE)
                .forEach(entry -> {
                    fact("This step", entry.change().name().toLowerCase(Locale.ROOT) + " it", "");
                    fact("Was", Objects.toString(entry.old(), ""), "");
                });
        Provenance way = Provenance.of(held.value());
        section("Created at", way.created().stream().map(this::stepLine).toList());
        section("Carried by", way.carried().stream().map(this::stepLine).toList());
    }

    private static Stream<ContextEntry> withDescendants(ContextEntry entry) {
        return Stream.concat(Stream.of(entry), entry.children().stream().flatMap(Sheets::withDescendants));
    }

    private Line stepLine(int seq) {
        return new Line(String.valueOf(seq), new Prose().text(Wording.step(trace.row(seq)))).subject(trace.row(seq));
    }

    private void unplayed(Event event) {
        title(Phrases.join("  ", event.number(), event.name()), "");
        fact("Route", Wording.route(trace, Route.along(event.nodes())), "");
        fact(
                "Interface",
                Phrases.join(", ", event.link().interfaceName(), event.link().protocol()),
                "");
        fact("Condition", event.details().condition(), "");
        if (event.source() instanceof Message message) {
            section(
                    "Information elements",
                    message.getIes().stream()
                            .map(ie -> described(ie.getName(), Values.meaning(vocabulary.ie(ie.getName()))))
                            .toList());
        }
    }

    private static Line described(String name, String meaning) {
        return new Line(name, new Prose().text(name).muted("  " + meaning))
                .detail(() -> new Prose().bold(name).line().text(meaning));
    }

    private void title(String title, String about) {
        lines.add(
                Line.section(title).detail(() -> new Prose().bold(title).line().text(about)));
    }

    private void fact(String name, String value, String meaning) {
        if (!value.isEmpty()) {
            lines.add(Line.of(name, value)
                    .detail(() ->
                            new Prose().bold(name + "  ").text(value).line().muted(meaning)));
        }
    }

    private void section(String title, List<Line> children) {
        if (!children.isEmpty()) {
            lines.add(Line.section(title).addAll(children));
        }
    }
}
