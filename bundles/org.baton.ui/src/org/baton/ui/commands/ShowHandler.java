package org.baton.ui.commands;

import org.baton.diagram.chart.Show;
import org.baton.ui.run.Playback;
import org.eclipse.ui.IWorkbenchPage;

/** Switches what the diagram shows: the {@link Show} that its argument names, or all branches if there is none. */
public final class ShowHandler extends PlaybackHandler {
    @Override
    protected void run(Playback playback, IWorkbenchPage page) {
        if (argument().isEmpty()) {
            playback.show(playback.view(), !playback.showsAllBranches());
        } else {
            Show what = Show.valueOf(argument());
            playback.show(playback.view().with(what, !playback.view().shows(what)));
        }
    }
}
