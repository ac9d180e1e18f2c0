package org.baton.ui.network;

import org.baton.ui.run.Playback;
import org.baton.ui.run.PlaybackView;
import org.eclipse.swt.widgets.Composite;

/** The nodes, the tunnels and the packets at the current step. */
public final class NetworkView extends PlaybackView {
    public static final String ID = "org.baton.ui.network";

    /** With less, the TEIDs of a handover are drawn too small to read. */
    private static final int LEAST_WIDTH = 440;

    private static final int LEAST_HEIGHT = 530;

    public NetworkView() {
        super(Playback.Change.CURSOR, Playback.Change.SELECTION);
    }

    @Override
    protected Content createContent(Composite parent) {
        NetworkPane pane = new NetworkPane(parent, this::playback);
        Room.claim(this, pane, LEAST_WIDTH, LEAST_HEIGHT);
        return new Content(pane, pane::refresh);
    }
}
