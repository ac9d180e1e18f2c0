package org.baton.ui.capture;

import java.nio.file.Files;
import java.nio.file.Path;
import org.baton.ui.widgets.Icon;
import org.baton.ui.widgets.LastingInput;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;

/** A capture or a packet list. */
public record CaptureInput(Path file) implements LastingInput {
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
    public String getFactoryId() {
        return "org.baton.ui.captureInput";
    }

    @Override
    @NonNullByDefault({})
    public void saveState(IMemento memento) {
        memento.putString("file", file.toString());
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
