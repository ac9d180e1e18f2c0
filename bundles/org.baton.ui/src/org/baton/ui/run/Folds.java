package org.baton.ui.run;

import java.util.ArrayList;
import java.util.List;
import org.baton.diagram.chart.View;
import org.baton.engine.trace.Position;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.RowKind;
import org.baton.engine.trace.Trace;

/** The names by which a {@link View} folds the phases and calls of a run. */
public final class Folds {
    private Folds() {}

    /** Of the calls that a row is inside, the innermost first, and then of its phase. */
    static List<String> around(Trace trace, int seq) {
        List<String> keys = new ArrayList<>();
        Position at = trace.row(seq).position();
        for (int before = seq - 1; at.depth() > 0 && before > 0; before--) {
            Position earlier = trace.row(before).position();
            if (earlier.depth() < at.depth()) {
                at = earlier;
                keys.add(at.toString());
            }
        }
        if (!at.phase().isEmpty()) {
            keys.add(at.phase());
        }
        return keys;
    }

    /** Opens the outermost fold that hides the cursor; if there is none, folds the call or phase that it is in. */
    public static void toggleAtCursor(Playback playback) {
        List<String> keys = around(playback.trace(), playback.cursor());
        if (playback.row().kind() == RowKind.CALL) {
            keys.add(0, playback.row().position().toString());
        }
        View view = playback.view();
        keys.stream()
                .filter(view.folded()::contains)
                .reduce((inner, outer) -> outer)
                .or(() -> keys.stream().findFirst())
                .ifPresent(key -> toggle(playback, key));
    }

    public static void toggle(Playback playback, String key) {
        playback.show(playback.view().folding(key, !playback.view().folded().contains(key)));
    }

    public static void foldCalls(Playback playback) {
        View view = playback.view();
        for (Row row : playback.trace().rows()) {
            if (row.kind() == RowKind.CALL) {
                view = view.folding(row.position().toString(), true);
            }
        }
        playback.show(view);
    }

    public static void unfoldAll(Playback playback) {
        View view = playback.view();
        for (String key : view.folded()) {
            view = view.folding(key, false);
        }
        playback.show(view);
    }
}
