package org.baton.ui.commands;

import org.baton.ui.run.Move;
import org.baton.ui.run.Playback;
import org.eclipse.ui.IWorkbenchPage;

/** Makes the {@link Move} that its argument names. */
public final class MoveHandler extends PlaybackHandler {
    @Override
    protected void run(Playback playback, IWorkbenchPage page) {
        playback.setPlaying(false);
        Move.valueOf(argument()).make(playback);
    }
}
