package org.baton.ui.sheet;

import org.baton.ui.session.Session;
import org.baton.ui.session.SessionView;
import org.eclipse.swt.widgets.Composite;

/** The property sheet of whatever is selected on the Design or the Source page. */
public final class SheetView extends SessionView {
    public static final String ID = "org.baton.ui.sheet";

    @Override
    protected void createContent(Composite column, Session session) {
        new SheetPane(column, session);
    }
}
