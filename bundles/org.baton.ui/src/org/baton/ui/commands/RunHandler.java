package org.baton.ui.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.baton.engine.insight.Breakpoints;
import org.baton.ui.run.Folds;
import org.baton.ui.run.Playback;
import org.baton.ui.run.Stops;
import org.baton.ui.run.Subject;
import org.eclipse.ui.IWorkbenchPage;

/** The commands that change the playback in one call. The argument names which. */
public final class RunHandler extends PlaybackHandler {
    private enum Verb {
        PLAY(playback -> playback.setPlaying(!playback.isPlaying())),
        BREAKPOINT(Stops::toggleAtSelection),
        CLEAR_BREAKPOINTS(playback -> playback.setBreakpoints(Breakpoints.NONE)),
        FOLD(Folds::toggleAtCursor),
        FOLD_CALLS(Folds::foldCalls),
        UNFOLD_ALL(Folds::unfoldAll),
        NEXT_NODE(playback -> selectNode(playback, 1)),
        PREVIOUS_NODE(playback -> selectNode(playback, -1)),
        TRACE(playback -> {
            if (playback.selection() instanceof Subject.Datum datum) {
                playback.setTraced(datum);
            }
        }),
        DESELECT(playback -> {
            playback.select(Subject.STEP);
            playback.setTraced(null);
        });

        private final Consumer<Playback> action;

        Verb(Consumer<Playback> action) {
            this.action = action;
        }
    }

    @Override
    protected void run(Playback playback, IWorkbenchPage page) {
        Verb.valueOf(argument()).action.accept(playback);
    }

    private static void selectNode(Playback playback, int direction) {
        List<Subject> ring = new ArrayList<>(List.of(Subject.STEP));
        playback.trace().lifelines().forEach(node -> ring.add(new Subject.Node(node.id())));
        int at = Math.max(0, ring.indexOf(playback.selection()));
        playback.select(ring.get(Math.floorMod(at + direction, ring.size())));
    }
}
