package org.baton.ui.commands;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.baton.ui.design.DesignPage;
import org.baton.ui.editor.ProcedureEditor;
import org.baton.ui.gef.Zoom;
import org.baton.ui.play.PlayPage;
import org.baton.ui.run.Playback;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;

/** The commands for the widgets of the active {@link PlayPage}. The argument names which. */
public final class PageHandler extends PlaybackHandler {
    private static final Map<String, UnaryOperator<Zoom>> ZOOMS =
            Map.of("ZOOM_IN", Zoom::in, "ZOOM_OUT", Zoom::out, "ZOOM_FIT", zoom -> Zoom.FIT);

    private enum Verb {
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
        page.activate(editor);
        Optional<PlayPage> play = Optional.ofNullable(editor.getAdapter(PlayPage.class));
        if (ZOOMS.containsKey(argument())) {
            UnaryOperator<Zoom> zoom = ZOOMS.get(argument());
            Optional.ofNullable(editor.getAdapter(DesignPage.class))
                    .flatMap(DesignPage::viewer)
                    .ifPresentOrElse(
                            design -> design.diagram()
                                    .setZoom(zoom.apply(design.diagram().zoom())),
                            () -> play.ifPresent(it -> it.diagram().zoom(zoom)));
        } else if (play.isPresent()) {
            if (editor instanceof ProcedureEditor pages) {
                pages.show(ProcedureEditor.Page.PLAY);
            }
            Verb.valueOf(argument()).action.accept(play.get());
        }
    }
}
