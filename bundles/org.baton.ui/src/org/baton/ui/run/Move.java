package org.baton.ui.run;

import java.util.stream.IntStream;
import org.baton.diagram.chart.Event;
import org.baton.diagram.chart.View;
import org.baton.engine.insight.Stepping;
import org.baton.engine.trace.Trace;

/** The ways of going through a run. */
public enum Move {
    FIRST,
    /** To the row above in the diagram, past what is folded or hidden. */
    BACK,
    /** To the row below in the diagram, past what is folded or hidden. */
    NEXT,
    LAST,
    PREVIOUS_PHASE,
    NEXT_PHASE,
    /** To the next row of the run, unfolding what it is in. */
    INTO,
    OVER,
    OUT,
    TO_BREAKPOINT;

    public void make(Playback playback) {
        int target = target(playback);
        if (this == INTO) {
            reveal(playback, target);
        } else {
            playback.moveTo(target);
        }
    }

    /** Goes to a row, and unfolds the phase and the calls that it is in. */
    public static void reveal(Playback playback, int seq) {
        View view = playback.view();
        for (String key : Folds.around(playback.trace(), seq)) {
            view = view.folding(key, false);
        }
        if (!view.equals(playback.view())) {
            playback.show(view);
        }
        playback.moveTo(seq);
    }

    public int target(Playback playback) {
        Trace trace = playback.trace();
        int seq = playback.cursor();
        int last = trace.last().seq();
        return switch (this) {
            case FIRST -> 0;
            case BACK -> shownRows(playback).filter(row -> row < seq).max().orElse(0);
            case NEXT ->
                shownRows(playback).filter(row -> row > seq).findFirst().orElse(last);
            case LAST -> last;
            case PREVIOUS_PHASE ->
                phaseStarts(trace).filter(row -> row < seq).max().orElse(0);
            case NEXT_PHASE ->
                phaseStarts(trace).filter(row -> row > seq).findFirst().orElse(last);
            case INTO -> Stepping.into(trace, seq);
            case OVER -> Stepping.over(trace, seq);
            case OUT -> Stepping.out(trace, seq);
            case TO_BREAKPOINT -> playback.breakpoints().next(trace, seq);
        };
    }

    private static IntStream shownRows(Playback playback) {
        return playback.showsAllBranches()
                ? IntStream.range(0, playback.trace().rows().size())
                : playback.chart().events().stream().mapToInt(Event::seq).filter(seq -> seq != Event.NO_ROW);
    }

    private static IntStream phaseStarts(Trace trace) {
        return IntStream.range(1, trace.rows().size())
                .filter(seq -> !phase(trace, seq).equals(phase(trace, seq - 1)));
    }

    private static String phase(Trace trace, int seq) {
        return trace.row(seq).position().phase();
    }
}
