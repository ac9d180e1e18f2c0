package org.baton.cli;

import java.util.ArrayList;
import java.util.List;
import org.baton.engine.verify.Breach;
import org.baton.engine.verify.Coverage;
import org.baton.engine.verify.Report;
import org.baton.engine.verify.Status;
import org.baton.engine.verify.Verifier;
import org.baton.export.table.Columns;
import org.baton.export.table.Table;
import org.baton.lang.Phrases;

/** What {@code baton verify} prints. */
final class VerifyReport {
    private static final String STOPPED = "stopped at the limit of " + Verifier.SCENARIO_LIMIT
            + " scenarios, or of the combinations that can be listed";

    private VerifyReport() {}

    private record Line(String procedure, Status status, String rule, long scenarios, String example, String detail) {}

    /** A line for each finding, and one for a procedure that has none or was not finished. */
    static Table<?> table(List<Report> reports) {
        List<Line> lines = new ArrayList<>();
        for (Report report : reports) {
            String coverage = report.coverage().id() + " coverage";
            if (!report.complete()) {
                lines.add(new Line(
                        report.procedure(), Status.INCOMPLETE, "", report.scenarios(), "", coverage + ": " + STOPPED));
            } else if (report.breaches().isEmpty()) {
                lines.add(new Line(
                        report.procedure(),
                        Status.OK,
                        "",
                        report.scenarios(),
                        "",
                        coverage + ": " + report.coverage().meaning()));
            }
            for (Breach breach : report.breaches()) {
                String detail = breach.detail() + " (" + report.scenarios() + " scenarios played, " + coverage + ")";
                lines.add(new Line(
                        report.procedure(),
                        breach.status(),
                        breach.rule().id(),
                        breach.scenarios(),
                        ScenarioFlags.spell(breach.example()),
                        detail));
            }
        }
        return new Table<>(lines)
                .text("procedure", Line::procedure)
                .text("status", it -> it.status.id())
                .text("rule", Line::rule)
                .number("scenarios", Line::scenarios)
                .text("example", Line::example)
                .text("detail", Line::detail);
    }

    /** @param width of the longest name, since each report is printed as soon as it is there */
    static Columns text(Report report, String argument, int width) {
        String status = String.format(
                "%-" + width + "s  %-10s  ", report.procedure(), report.status().id());
        Columns text = new Columns()
                .verbatim(status
                        + Phrases.count(report.scenarios(), "scenario")
                        + (report.complete() ? "" : ": " + STOPPED));
        for (Breach breach : report.breaches()) {
            text.row("", breach.status().id(), breach.rule().id() + ": " + breach.detail());
            if (breach.scenarios() > 0) {
                String command =
                        "baton run " + ScenarioFlags.quoted(argument) + " " + ScenarioFlags.spell(breach.example());
                text.verbatim("         in " + Phrases.count(breach.scenarios(), "scenario") + ", such as: "
                        + command.strip());
            }
        }
        return text;
    }

    static Columns total(List<Report> reports, Coverage coverage) {
        return new Columns()
                .under(0, "")
                .under(0, Report.total(reports))
                .under(0, "Coverage is " + coverage.id() + ": " + coverage.meaning() + ", and every moment of cancel.");
    }
}
