package org.baton.ui.capture;

import java.util.List;
import org.baton.capture.Attempt;
import org.baton.capture.Verdict;
import org.baton.lang.Phrases;
import org.baton.ui.run.Wording;
import org.baton.ui.widgets.Hue;
import org.baton.ui.widgets.Line;
import org.baton.ui.widgets.Prose;

/** The words for attempts. */
final class AttemptLines {
    /** A tree of more is slow to open, so a long capture is listed in groups. */
    private static final int GROUP = 200;

    private AttemptLines() {}

    static List<Line> of(List<Attempt> attempts) {
        Line all = Line.section(Verdict.tally(attempts));
        if (attempts.size() <= GROUP) {
            return List.of(all.addAll(lines(attempts)));
        }
        for (Verdict verdict : List.of(Verdict.DEVIATES, Verdict.INCOMPLETE, Verdict.CONFORMS)) {
            List<Attempt> alike =
                    attempts.stream().filter(it -> it.verdict() == verdict).toList();
            for (int from = 0; from < alike.size(); from += GROUP) {
                List<Attempt> group = alike.subList(from, Math.min(alike.size(), from + GROUP));
                String range =
                        "  " + group.size() + ", from frame " + group.get(0).firstFrame();
                all.add(new Line(verdict + range, verdict(verdict).muted(range)).addLater(() -> lines(group)));
            }
        }
        return List.of(all);
    }

    private static List<Line> lines(List<Attempt> attempts) {
        return attempts.stream()
                .map(it -> new Line(
                                "#" + it.number(),
                                new Prose()
                                        .muted(it.number() + "  ")
                                        .append(verdict(it.verdict()))
                                        .text("  "
                                                + Phrases.join(
                                                        ", ",
                                                        Wording.title(
                                                                it.program().procedure()),
                                                        it.outcome()))
                                        .muted("  frames " + it.firstFrame() + " to " + it.lastFrame()))
                        .subject(it.number()))
                .toList();
    }

    private static Prose verdict(Verdict verdict) {
        return switch (verdict) {
            case CONFORMS -> new Prose().bold("Conforms", Hue.GOOD);
            case DEVIATES -> new Prose().bold("Deviates", Hue.BAD);
            case INCOMPLETE -> new Prose().bold("Incomplete", Hue.NOTICE);
        };
    }

    static Prose reason(Attempt attempt) {
        String reason = attempt.reason();
        return verdict(attempt.verdict())
                .text(
                        reason.isEmpty()
                                ? ": every message on the captured links is as the clause has it."
                                : ": " + reason + ".");
    }

    static Prose withDoubts(Prose prose, Attempt attempt) {
        if (!attempt.fitsEqually().isEmpty()) {
            prose.line().muted("Fits equally: " + String.join(", ", attempt.fitsEqually()) + ".");
        }
        if (!attempt.untold().isEmpty()) {
            prose.line().muted("The capture cannot tell: " + String.join(", ", attempt.untold()) + ".");
        }
        return prose;
    }
}
