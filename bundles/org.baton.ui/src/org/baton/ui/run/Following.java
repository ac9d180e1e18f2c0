package org.baton.ui.run;

import java.util.EnumSet;
import org.eclipse.swt.widgets.Control;

/** Ties a widget to one playback. */
public final class Following {
    private Following() {}

    /** Tells the listener that everything has changed, and then of each change until the control is disposed. */
    public static void attach(Playback playback, Control control, Playback.Listener listener) {
        playback.addListener(listener);
        control.addDisposeListener(event -> playback.removeListener(listener));
        listener.changed(EnumSet.allOf(Playback.Change.class));
    }
}
