package org.baton.ui.commands;

import java.util.Optional;
import org.baton.ui.run.ActivePlayback;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** Opens a view. As a handler, it opens the one that has its command's id. */
public final class Views extends AbstractHandler {
    public static Optional<IViewPart> show(String id) {
        try {
            Optional<IWorkbenchPage> page = ActivePlayback.page();
            return page.isEmpty() ? Optional.empty() : Optional.of(page.get().showView(id));
        } catch (PartInitException e) {
            ILog.of(Views.class).log(e.getStatus());
            return Optional.empty();
        }
    }

    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) {
        show(event.getCommand().getId()).ifPresent(IViewPart::setFocus);
        return null;
    }
}
