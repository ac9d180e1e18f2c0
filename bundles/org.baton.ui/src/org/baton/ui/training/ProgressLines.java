package org.baton.ui.training;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.baton.catalog.Catalog;
import org.baton.training.progress.Mode;
import org.baton.training.progress.Result;
import org.baton.training.progress.Schedule;
import org.baton.training.progress.Standing;
import org.baton.training.question.Kind;
import org.baton.ui.widgets.Hue;
import org.baton.ui.widgets.Line;
import org.baton.ui.widgets.Prose;

/** The lines of the progress page. */
final class ProgressLines {
    private static final int BAR = 10;
    private static final int LATEST_SITTINGS = 50;
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm", Locale.ENGLISH);

    private ProgressLines() {}

    static List<Line> of(List<Result> results) {
        if (results.isEmpty()) {
            return List.of(Line.of("Nothing has been answered yet. Begin with a lesson.", ""));
        }
        Schedule schedule = new Schedule(results, Instant.now());
        Line procedures = Line.section("Procedures, the weakest first");
        for (Standing standing : Standing.of(results, Result::procedure)) {
            Optional<Catalog.Entry> entry = Catalog.shipped().entries().stream()
                    .filter(it -> it.id().equals(standing.subject()))
                    .findFirst();
            long missed = schedule.countMissed(standing.subject());
            Line line = line(
                    entry.map(Catalog.Entry::title).orElse(standing.subject()),
                    standing,
                    missed == 0 ? "" : ", " + missed + " to repeat");
            entry.ifPresent(line::subject);
            procedures.add(line);
        }
        Line kinds = Line.section("Kinds of question");
        Standing.of(results, ProgressLines::kind)
                .forEach(standing -> kinds.add(line(standing.subject(), standing, "")));
        return Stream.of(
                        procedures,
                        kinds,
                        sittings(results, Mode.EXAM, "Exams"),
                        sittings(results, Mode.LESSON, "Lessons"))
                .filter(section -> !section.children().isEmpty())
                .toList();
    }

    static String marks(Result total) {
        return total.marks() + " of " + total.outOf() + " right";
    }

    private static String kind(Result result) {
        return Stream.of(Kind.values())
                .filter(kind -> kind.id().equals(result.kind()))
                .map(Kind::title)
                .findFirst()
                .orElse(result.kind());
    }

    private static Line line(String name, Standing standing, String remark) {
        Hue hue =
                switch (standing.level()) {
                    case WEAK -> Hue.BAD;
                    case FAIR -> Hue.NOTICE;
                    case STRONG -> Hue.GOOD;
                    case BEGUN -> Hue.MUTED;
                };
        int filled = standing.percent() * BAR / 100;
        return new Line(standing.subject(), new Prose().text(name))
                .beside(new Prose()
                        .text("●".repeat(filled) + "○".repeat(BAR - filled), hue)
                        .bold("  " + standing.level().name().toLowerCase(Locale.ROOT), hue)
                        .muted("  " + standing.right() + " of " + standing.asked() + remark));
    }

    private static Line sittings(List<Result> results, Mode mode, String title) {
        List<Result> totals =
                results.stream().filter(it -> it.isTotal() && it.mode() == mode).toList();
        Line section = Line.section(title);
        for (int i = totals.size() - 1; i >= Math.max(0, totals.size() - LATEST_SITTINGS); i--) {
            Result total = totals.get(i);
            section.add(new Line(String.valueOf(i), new Prose().text(total.title()))
                    .beside(new Prose()
                            .text(marks(total))
                            .muted("  " + DAY.format(total.time().atZone(ZoneId.systemDefault())))));
        }
        return section;
    }
}
