package org.baton.ui.verify;

import java.util.Comparator;
import java.util.List;
import org.baton.engine.Scenario;
import org.baton.engine.verify.Breach;
import org.baton.engine.verify.Report;
import org.baton.engine.verify.Status;
import org.baton.lang.Phrases;
import org.baton.ui.editor.ProcedureInput;
import org.baton.ui.run.Wording;
import org.baton.ui.widgets.Hue;
import org.baton.ui.widgets.Icon;
import org.baton.ui.widgets.Line;
import org.baton.ui.widgets.Prose;

/** A line for each procedure that has been verified, the worst first, and below it one for each finding. */
final class FindingLines {
    /** What a line opens. */
    record Target(ProcedureInput input, Scenario scenario, int seq) {}

    private FindingLines() {}

    static List<Line> of(List<Verification.Result> results) {
        return results.stream()
                .sorted(Comparator.comparing(FindingLines::status).reversed())
                .map(result -> result instanceof Verification.Refused refused
                        ? line(refused)
                        : line((Verification.Verified) result))
                .toList();
    }

    private static Status status(Verification.Result result) {
        return result instanceof Verification.Verified verified
                ? verified.report().status()
                : Status.ERROR;
    }

    private static Line line(Verification.Refused refused) {
        String name = refused.input().getName();
        return new Line(
                        name,
                        new Prose()
                                .bold(name)
                                .text("  cannot be verified", Hue.BAD)
                                .muted("  " + refused.reason()))
                .icon(Icon.WARNING)
                .detail(() -> new Prose().text(refused.reason()));
    }

    private static Line line(Verification.Verified verified) {
        Report report = verified.report();
        Prose text = new Prose()
                .bold(Wording.title(verified.program().procedure()))
                .text("  " + report.status().id(), hue(report.status()))
                .muted("  " + Phrases.count(report.scenarios(), "scenario")
                        + (report.complete() ? "" : "; stopped before the end"));
        return new Line(verified.input().name(), text)
                .icon(
                        report.status() == Status.OK
                                ? Icon.VERIFY
                                : report.status() == Status.KNOWN ? Icon.INFO : Icon.WARNING)
                .open(true)
                .addAll(report.breaches().stream()
                        .map(breach -> line(verified.input(), breach))
                        .toList());
    }

    private static Line line(ProcedureInput input, Breach breach) {
        Prose text = new Prose()
                .text(breach.status().id(), hue(breach.status()))
                .bold("  " + breach.rule().id())
                .text("  " + breach.detail());
        Prose detail = new Prose().append(text);
        if (breach.scenarios() > 0) {
            detail.line()
                    .muted("In " + Phrases.count(breach.scenarios(), "scenario")
                            + ". A double click opens the smallest: " + Wording.choices(breach.example()) + ".");
        }
        return new Line(breach.rule() + breach.subject() + breach.status(), text)
                .subject(new Target(input, breach.example(), breach.seq()))
                .detail(() -> detail);
    }

    private static Hue hue(Status status) {
        return switch (status) {
            case OK -> Hue.GOOD;
            case KNOWN, INCOMPLETE -> Hue.NOTICE;
            case ERROR -> Hue.BAD;
        };
    }
}
