package org.baton.ui.help;

import org.baton.catalog.Catalog;
import org.baton.lang.Program;
import org.baton.ui.run.ActivePlayback;
import org.baton.ui.run.Playback;
import org.baton.ui.widgets.ProseBox;
import org.baton.ui.widgets.Reading;
import org.baton.ui.widgets.Widgets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** The glossary, with a filter. */
@NonNullByDefault({})
public final class GlossaryWindow extends Reading {
    private static final int MEANING_COLUMN = 110;

    public GlossaryWindow(Shell parent) {
        super(parent, "Glossary");
    }

    @Override
    protected void fill(Composite column) {
        Program program = ActivePlayback.now().map(Playback::program).orElseGet(() -> Catalog.shipped()
                .procedure(Catalog.shipped().ids().get(0)));
        Glossary glossary = new Glossary(program.vocabulary());
        Text filter = Widgets.searchField(column, "Filter");
        ProseBox box = Widgets.filling(new ProseBox(column));
        box.setTabStops(new int[] {MEANING_COLUMN});
        box.setWrapIndent(MEANING_COLUMN);
        box.show(glossary.matching(""));
        filter.addModifyListener(event -> box.show(glossary.matching(filter.getText())));
    }
}
