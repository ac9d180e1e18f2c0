package org.baton.ui.views;

import org.baton.engine.trace.Row;
import org.baton.ui.run.Move;
import org.baton.ui.run.Playback;
import org.baton.ui.run.PlaybackView;
import org.baton.ui.run.Subject;
import org.baton.ui.widgets.DetailedTree;
import org.eclipse.swt.widgets.Composite;

/** The property sheet of the selected step, node or context entry. */
public final class PropertiesView extends PlaybackView {
    public static final String ID = "org.baton.ui.properties";

    public PropertiesView() {
        super(Playback.Change.CURSOR, Playback.Change.SELECTION);
    }

    @Override
    protected Content createContent(Composite parent) {
        DetailedTree sheet = new DetailedTree(parent);
        ValueTree.connect(sheet.lines(), this::playback);
        sheet.lines().onOpen(line -> playback().ifPresent(playback -> {
            if (line.subject() instanceof Row row && playback.selection() instanceof Subject.Datum datum) {
                playback.setTraced(datum);
                Move.reveal(playback, row.seq());
            }
        }));
        return new Content(sheet, (playback, changes) -> {
            // An IE is selected in this very sheet, which stays as it is.
            if (changes.contains(Playback.Change.CURSOR) || !(playback.selection() instanceof Subject.Carried)) {
                sheet.lines().deselect();
                sheet.show(Sheets.of(playback));
            }
        });
    }
}
