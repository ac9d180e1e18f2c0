package org.baton.ui.views;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.baton.engine.insight.TimerStatus;
import org.baton.engine.trace.Lifeline;
import org.baton.lang.Program;
import org.baton.ui.run.Playback;
import org.baton.ui.run.PlaybackView;
import org.baton.ui.run.Wording;
import org.baton.ui.widgets.DetailedTree;
import org.baton.ui.widgets.Hue;
import org.baton.ui.widgets.Icon;
import org.baton.ui.widgets.Line;
import org.baton.ui.widgets.Prose;
import org.eclipse.swt.widgets.Composite;

/** The virtual time, and the timers that have been started. */
public final class TimersView extends PlaybackView {
    public static final String ID = "org.baton.ui.timers";

    public TimersView() {
        super(Playback.Change.CURSOR);
    }

    @Override
    protected Content createContent(Composite parent) {
        DetailedTree tree = new DetailedTree(parent);
        return new Content(tree, (playback, changes) -> tree.show(lines(playback)));
    }

    private static List<Line> lines(Playback playback) {
        List<Line> lines = new ArrayList<>();
        lines.add(Line.of("Virtual time", Wording.time(playback.row().timeMs()) + " (illustrative)"));
        Map<Lifeline, Line> nodes = new LinkedHashMap<>();
        for (TimerStatus timer : TimerStatus.at(playback.trace(), playback.cursor())) {
            nodes.computeIfAbsent(timer.node(), node -> Line.section(node.label()))
                    .add(line(playback.program(), timer));
        }
        lines.addAll(nodes.isEmpty() ? List.of(Line.of("No timer has been started.", "")) : nodes.values());
        return lines;
    }

    private static Line line(Program program, TimerStatus timer) {
        Hue hue =
                switch (timer.state()) {
                    case RUNNING -> Hue.GOOD;
                    case STOPPED -> Hue.MUTED;
                    case EXPIRED -> Hue.NOTICE;
                };
        String meaning = Values.meaning(Optional.ofNullable(program.timers().get(timer.name())));
        return new Line(timer.name(), new Prose().text(timer.describe(), hue).text("  " + timer.title()))
                .icon(Icon.TIMER)
                .detail(() -> new Prose()
                        .bold(timer.title())
                        .text("  " + timer.describe(), hue)
                        .line()
                        .text(meaning));
    }
}
