package org.baton.ui.views;

import org.baton.engine.insight.Summary;
import org.baton.ui.run.Playback;
import org.baton.ui.run.PlaybackView;
import org.baton.ui.widgets.Prose;
import org.baton.ui.widgets.ProseBox;
import org.eclipse.swt.widgets.Composite;

/** How the whole run ends. */
public final class SummaryView extends PlaybackView {
    public static final String ID = "org.baton.ui.summary";

    public SummaryView() {
        super(Playback.Change.RUN);
    }

    @Override
    protected Content createContent(Composite parent) {
        ProseBox box = new ProseBox(parent);
        return new Content(box, (playback, changes) -> {
            Prose prose = new Prose();
            Summary.of(playback.trace()).lines().forEach((heading, lines) -> {
                prose.line().bold(heading);
                lines.forEach(line -> prose.line().text(line));
            });
            box.show(prose);
        });
    }
}
