package org.baton.ui.widgets;

import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** Opens an editor, or brings it to the front. */
public final class Editors {
    private Editors() {}

    /** Empty if it could not be opened, and then the log says why. */
    public static <T> Optional<T> open(IWorkbenchPage page, IEditorInput input, String id, Class<T> type) {
        try {
            return Optional.ofNullable(page.openEditor(input, id))
                    .filter(type::isInstance)
                    .map(type::cast);
        } catch (PartInitException e) {
            ILog.of(type).log(e.getStatus());
            return Optional.empty();
        }
    }
}
