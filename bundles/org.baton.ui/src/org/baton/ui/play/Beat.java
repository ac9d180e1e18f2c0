package org.baton.ui.play;

import org.baton.ui.run.Following;
import org.baton.ui.run.Move;
import org.baton.ui.run.Playback;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Steps a playback that is playing, until a breakpoint or the end. */
public final class Beat implements Runnable {
    private static final int STEP_MS = 1100;
    private static final int FIRST_STEP_MS = 150;

    private final Playback playback;
    private final Display display;

    public Beat(Playback playback, Control owner) {
        this.playback = playback;
        display = owner.getDisplay();
        Following.attach(playback, owner, changes -> {
            if (changes.contains(Playback.Change.PLAYING)) {
                display.timerExec(playback.isPlaying() ? FIRST_STEP_MS : -1, this);
            }
        });
        owner.addDisposeListener(event -> display.timerExec(-1, this));
    }

    @Override
    public void run() {
        if (playback.isAtEnd()) {
            playback.moveTo(0);
        } else {
            // A breakpoint holds inside what is folded or hidden too.
            playback.moveTo(Math.min(Move.NEXT.target(playback), Move.TO_BREAKPOINT.target(playback)));
        }
        if (playback.isAtEnd()
                || playback.breakpoints()
                        .hit(playback.trace(), playback.cursor())
                        .isPresent()) {
            playback.setPlaying(false);
        } else {
            display.timerExec(STEP_MS, this);
        }
    }
}
