package org.baton.ui.sheet;

import java.util.ArrayList;
import java.util.List;
import org.baton.ui.widgets.Prose;
import org.baton.ui.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;

/** Text with links, which takes no room while it is empty. */
final class LinkLine {
    private final Link link;
    private final List<Runnable> actions = new ArrayList<>();

    LinkLine(Composite parent) {
        link = Widgets.wide(new Link(parent, SWT.WRAP));
        link.setFont(Widgets.denseFont());
        link.addListener(
                SWT.Selection, event -> link.getDisplay().asyncExec(actions.get(Integer.parseInt(event.text))));
    }

    Control control() {
        return link;
    }

    void show(Prose prose) {
        link.setText(prose.markup(actions));
        Widgets.show(link, !prose.isEmpty());
    }
}
