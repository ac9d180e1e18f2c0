package org.baton.ui.play;

import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.baton.diagram.chart.Event;
import org.baton.engine.insight.Breakpoint;
import org.baton.ui.gef.Mark;
import org.baton.ui.run.Playback;
import org.baton.ui.run.Subject;

/** The marks of the diagram's rows at one moment of a playback. */
final class RowMarks {
    private final Playback playback;
    private final IntFunction<Optional<Event>> eventOf;
    private final Set<Integer> branches;
    private final Map<Event, Set<Mark>> special = new IdentityHashMap<>();

    /** @param eventOf finds what shows a row of the run, or stands in for it */
    RowMarks(Playback playback, IntFunction<Optional<Event>> eventOf, Set<Integer> branches) {
        this.playback = playback;
        this.eventOf = eventOf;
        this.branches = branches;
        add(playback.cursor(), Mark.CURRENT);
        playback.lit().ifPresent(way -> {
            way.created().forEach(seq -> addUnlessHidden(seq, Mark.ORIGIN));
            way.carried().forEach(seq -> addUnlessHidden(seq, Mark.CARRIER));
        });
        List<Breakpoint> stops = playback.breakpoints().all();
        for (int seq = 0; !stops.isEmpty() && seq < playback.trace().rows().size(); seq++) {
            if (stops.contains(Breakpoint.OnStep.of(playback.trace().row(seq)))) {
                addUnlessHidden(seq, Mark.BREAKPOINT);
            }
        }
        if (playback.selection() instanceof Subject.Unplayed step) {
            special.put(step.event(), EnumSet.of(Mark.SELECTED));
        }
    }

    Set<Mark> of(Event event) {
        Set<Mark> marks = EnumSet.noneOf(Mark.class);
        marks.addAll(special.getOrDefault(event, Set.of()));
        if (event.seq() > playback.cursor()) {
            marks.add(Mark.FUTURE);
        }
        if (branches.contains(event.seq())) {
            marks.add(Mark.BRANCH);
        }
        return marks;
    }

    private void add(int seq, Mark mark) {
        eventOf.apply(seq).ifPresent(event -> special.computeIfAbsent(event, it -> EnumSet.noneOf(Mark.class))
                .add(mark));
    }

    /** A fold takes the marks of the rows in it, but a hidden row does not pass its own to the row above. */
    private void addUnlessHidden(int seq, Mark mark) {
        if (eventOf.apply(seq)
                .filter(event -> event.seq() == seq || event.seq() == Event.NO_ROW || isFold(event))
                .isPresent()) {
            add(seq, mark);
        }
    }

    private boolean isFold(Event event) {
        return event.kind() == Event.Kind.FOLD
                || playback.view()
                        .folded()
                        .contains(playback.trace().row(event.seq()).position().toString());
    }
}
