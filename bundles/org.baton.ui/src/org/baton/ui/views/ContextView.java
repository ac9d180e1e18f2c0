package org.baton.ui.views;

import org.baton.ui.run.Playback;
import org.baton.ui.run.PlaybackView;
import org.baton.ui.run.Subject;
import org.baton.ui.widgets.LineTree;
import org.eclipse.swt.widgets.Composite;

/** What each node holds at the current step. */
public final class ContextView extends PlaybackView {
    public static final String ID = "org.baton.ui.context";

    public ContextView() {
        super(Playback.Change.CURSOR, Playback.Change.SELECTION);
    }

    @Override
    protected Content createContent(Composite parent) {
        LineTree tree = new LineTree(parent);
        ValueTree.connect(tree, this::playback);
        return new Content(tree, (playback, changes) -> {
            Subject selection = playback.selection();
            if (!(selection instanceof Subject.Held || selection instanceof Subject.Node)) {
                tree.deselect();
            }
            if (changes.contains(Playback.Change.CURSOR)) {
                tree.show(ContextLines.of(playback.trace(), playback.cursor()));
            }
            if (selection instanceof Subject.Node) {
                tree.select(selection);
            }
        });
    }
}
