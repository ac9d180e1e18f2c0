package org.baton.ui.views;

import java.util.Optional;
import org.baton.ui.run.Playback;
import org.baton.ui.run.PlaybackView;
import org.baton.ui.widgets.Banner;
import org.baton.ui.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The options of the run. A change replays it at once. */
public final class ScenarioView extends PlaybackView {
    public static final String ID = "org.baton.ui.scenario";

    public ScenarioView() {
        super(Playback.Change.RUN);
    }

    @Override
    protected Content createContent(Composite parent) {
        Composite column = Widgets.column(new Composite(parent, SWT.NONE));
        Banner refusal = new Banner(column, Banner.Tone.WARNING, () -> {});
        ScrolledComposite scroller = Widgets.filling(new ScrolledComposite(column, SWT.V_SCROLL));
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.addListener(SWT.Resize, event -> {
            if (scroller.getContent() instanceof ScenarioForm form) {
                form.resized();
            }
        });
        return new Content(column, (playback, changes) -> {
            refusal.clear();
            if (scroller.getContent() instanceof ScenarioForm form && form.isFor(playback)) {
                form.refresh();
            } else {
                Optional.ofNullable(scroller.getContent()).ifPresent(Control::dispose);
                new ScenarioForm(scroller, playback, refusal::say).refresh();
            }
        });
    }
}
