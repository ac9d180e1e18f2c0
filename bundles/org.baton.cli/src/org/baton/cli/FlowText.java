package org.baton.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.Objects;
import org.baton.engine.insight.Summary;
import org.baton.engine.plane.PacketPath;
import org.baton.engine.plane.UserPlane;
import org.baton.engine.trace.Commentary;
import org.baton.engine.trace.Route;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.RowKind;
import org.baton.engine.trace.Trace;
import org.baton.engine.value.Group;
import org.baton.engine.value.Value;
import org.baton.export.table.Columns;

/** A run as people read it: the steps phase by phase, each turn of the user plane, and a summary. */
final class FlowText {
    private static final int NODES_COLUMN = 2;

    private final Trace trace;
    private final boolean ies;
    private final boolean explanations;
    private final Columns flow = new Columns().alignRight(0);
    private PacketPath downlink = PacketPath.NONE;
    private PacketPath uplink = PacketPath.NONE;

    FlowText(Trace trace, boolean ies, boolean explanations) {
        this.trace = trace;
        this.ies = ies;
        this.explanations = explanations;
    }

    static String spaced(PacketPath path) {
        return path.end() == PacketPath.End.NO_BEARER
                ? "no bearer"
                : path.toString().replace(">", " > ");
    }

    void write(String scenarioName, Writer out) throws IOException {
        flow.under(0, Captions.title(trace.program()));
        flow.under(0, scenarioName + ": " + Captions.choices(trace)).under(0, "");
        flow.row("MS", "STEP", "NODES", "NAME", "INTERFACE");
        String phase = "";
        for (Row row : trace.rows()) {
            phase = Captions.heading(phase, row, flow);
            step(row);
            userPlane(new UserPlane(row.snapshot()));
        }
        if (trace.rows().stream().anyMatch(row -> row.commentary().isInferred())) {
            flow.under(0, "").under(0, Captions.INFERRED);
        }
        flow.under(0, "").writeTo(out);
        Columns summary = new Columns();
        Summary.of(trace).lines().forEach((heading, lines) -> {
            for (int i = 0; i < lines.size(); i++) {
                summary.row(i == 0 ? heading : "", lines.get(i));
            }
        });
        summary.writeTo(out);
    }

    private void step(Row row) {
        Commentary commentary = row.commentary();
        String step = row.position().step() + (commentary.isInferred() ? "*" : "");
        String name = "  ".repeat(row.position().depth()) + Captions.name(row);
        flow.row(
                String.valueOf(row.timeMs()),
                step,
                nodes(row),
                name,
                row.route().interfaceName());
        if (explanations || row.kind() == RowKind.STALL) {
            aside("", commentary.explanation());
            aside("Inferred: ", commentary.inferred());
            commentary.notes().forEach(note -> aside("Note: ", note));
        }
        if (ies) {
            row.ies().forEach(ie -> ie(ie.name() + (ie.inferred() ? "*" : ""), ie.value()));
        }
    }

    /** Only the ends: with its relays a path would widen every row. */
    static String nodes(Row row) {
        Route route = row.route();
        String arrow = row.lost() ? " -x " : row.kind() == RowKind.DATA ? " => " : " -> ";
        return route.to().isEmpty() ? route.from() : route.from() + arrow + route.to();
    }

    private void ie(String name, Value value) {
        if (value instanceof Group list && list.isList() && list.count() > 0) {
            list.keys().forEach(key -> ie(list.pathTo(name, key), Objects.requireNonNull(list.get(key))));
        } else {
            flow.under(NODES_COLUMN, "    " + name + (value.toString().isEmpty() ? "" : " = " + value));
        }
    }

    private void aside(String label, String text) {
        if (!text.isEmpty()) {
            flow.under(NODES_COLUMN, "    " + label + text);
        }
    }

    private void userPlane(UserPlane plane) {
        downlink = turn("downlink: ", downlink, plane.downlink());
        uplink = turn("uplink:   ", uplink, plane.uplink());
    }

    private PacketPath turn(String label, PacketPath before, PacketPath now) {
        if (!now.nodes().equals(before.nodes()) || now.end() != before.end()) {
            flow.under(NODES_COLUMN, "  | " + label + spaced(now));
        }
        return now;
    }
}
