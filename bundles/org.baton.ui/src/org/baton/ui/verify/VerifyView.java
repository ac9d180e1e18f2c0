package org.baton.ui.verify;

import org.baton.ui.commands.Views;
import org.baton.ui.run.ActivePlayback;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** Verifies the procedure that is open, or the whole catalogue. */
@NonNullByDefault({})
public final class VerifyView extends ViewPart {
    public static final String ID = "org.baton.ui.verification";

    private VerifyPane pane;

    @Override
    public void createPartControl(Composite parent) {
        pane = new VerifyPane(parent, getSite().getPage());
    }

    @Override
    public void setFocus() {
        pane.setFocus();
    }

    /** Opens the view and starts: on the active procedure or, if none is playing, on the catalogue. */
    public static final class Start extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            Views.show(ID).map(VerifyView.class::cast).ifPresent(view -> {
                if (ActivePlayback.now().isPresent()) {
                    view.pane.verifyActive();
                } else {
                    view.pane.verifyCatalogue();
                }
            });
            return null;
        }
    }
}
