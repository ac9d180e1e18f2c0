package org.baton.ui.capture;

import java.nio.file.Files;
import java.nio.file.Path;
import org.baton.ui.widgets.Icon;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;

/** A capture or a packet list. */
public record CaptureInput(Path file) implements IEditorInput, IPersistableElement {
    @Override
    public boolean exists() {
        return Files.exists(file);
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Icon.CAPTURE.descriptor();
    }

    @Override
    public String getName() {
        return String.valueOf(file.getFileName());
    }

    @Override
    public String getToolTipText() {
        return file.toString();
    }

    @Override
    public IPersistableElement getPersistable() {
        return this;
    }

    @Override
    public String getFactoryId() {
        return "org.baton.ui.captureInput";
    }

    @Override
    @NonNullByDefault({})
    public void saveState(IMemento memento) {
        memento.putString("file", file.toString());
    }

    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Class<T> type) {
        return null;
    }

    /** Reads what {@link CaptureInput#saveState} wrote. */
    @NonNullByDefault({})
    public static final class Factory implements IElementFactory {
        @Override
        public IAdaptable createElement(IMemento memento) {
            return new CaptureInput(Path.of(memento.getString("file")));
        }
    }
}
