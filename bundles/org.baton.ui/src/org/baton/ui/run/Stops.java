package org.baton.ui.run;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.baton.engine.insight.Breakpoint;

/** Breakpoints, as the user sets them and looks for them. */
public final class Stops {
    private Stops() {}

    /** On a change of a context value, or of anything in a node. */
    public static Optional<Breakpoint> watching(Subject subject) {
        if (subject instanceof Subject.Held held) {
            return Optional.of(new Breakpoint.OnChange(held.node(), held.path()));
        }
        return subject instanceof Subject.Node node
                ? Optional.of(new Breakpoint.OnChange(node.id(), ""))
                : Optional.empty();
    }

    public static void toggleAtSelection(Playback playback) {
        playback.toggle(watching(playback.selection()).orElseGet(() -> Breakpoint.OnStep.of(playback.row())));
    }

    /** The next row at which it stops, going round from the end to the start. */
    public static OptionalInt next(Playback playback, Breakpoint stop) {
        int rows = playback.trace().rows().size();
        return IntStream.rangeClosed(1, rows)
                .map(ahead -> (playback.cursor() + ahead) % rows)
                .filter(seq -> stop.stopsAt(playback.trace(), seq))
                .findFirst();
    }
}
