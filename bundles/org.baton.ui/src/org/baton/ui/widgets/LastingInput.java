package org.baton.ui.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;

/** The input of an editor that is open again after a restart. */
@NonNullByDefault({})
public interface LastingInput extends IEditorInput, IPersistableElement {
    @Override
    default IPersistableElement getPersistable() {
        return this;
    }

    @Override
    default <T> T getAdapter(Class<T> type) {
        return null;
    }
}
