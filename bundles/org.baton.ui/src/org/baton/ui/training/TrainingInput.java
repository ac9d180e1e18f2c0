package org.baton.ui.training;

import org.baton.ui.widgets.Icon;
import org.baton.ui.widgets.LastingInput;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;

/** There is one Training tab. It keeps nothing of its own: all that lasts is in the progress files. */
public record TrainingInput() implements LastingInput {

    @Override
    public boolean exists() {
        return true;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Icon.TRAINING.descriptor();
    }

    @Override
    public String getName() {
        return "Training";
    }

    @Override
    public String getToolTipText() {
        return "Lessons, practice and exams";
    }

    @Override
    public String getFactoryId() {
        return "org.baton.ui.trainingInput";
    }

    @Override
    public void saveState(@Nullable IMemento memento) {
        // Being open is all that there is to save.
    }

    /** Opens the tab again after a restart. */
    @NonNullByDefault({})
    public static final class Factory implements IElementFactory {
        @Override
        public IAdaptable createElement(IMemento memento) {
            return new TrainingInput();
        }
    }
}
