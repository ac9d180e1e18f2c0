package org.baton.ui.commands;

import java.util.Optional;
import java.util.function.Consumer;
import org.baton.ui.gef.Zoom;
import org.baton.ui.play.PlayPage;
import org.baton.ui.run.Playback;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;

/** The commands for the widgets of the active {@link PlayPage}. The argument names which. */
public final class PageHandler extends PlaybackHandler {
    private enum Verb {
        ZOOM_IN(page -> page.diagram().zoom(Zoom::in)),
        ZOOM_OUT(page -> page.diagram().zoom(Zoom::out)),
        ZOOM_FIT(page -> page.diagram().zoom(zoom -> Zoom.FIT)),
        SLIDER(PlayPage::focusSlider),
        DIAGRAM(PlayPage::setFocus),
        BRANCH(PlayPage::offerBranches);

        private final Consumer<PlayPage> action;

        Verb(Consumer<PlayPage> action) {
            this.action = action;
        }
    }

    @Override
    protected void run(Playback playback, IWorkbenchPage page) {
        IEditorPart editor = page.getActiveEditor();
        Optional.ofNullable(editor.getAdapter(PlayPage.class)).ifPresent(play -> {
            page.activate(editor);
            Verb.valueOf(argument()).action.accept(play);
        });
    }
}
