package org.baton.ui.compare;

import org.baton.ui.editor.ProcedureInput;
import org.baton.ui.widgets.Icon;
import org.baton.ui.widgets.LastingInput;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;

/** The two procedures of a comparison, which may be the same. Their scenarios are the editor's state. */
public record CompareInput(ProcedureInput left, ProcedureInput right) implements LastingInput {
    @Override
    public boolean exists() {
        return left.exists() && right.exists();
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Icon.COMPARE.descriptor();
    }

    @Override
    public String getName() {
        return "Compare";
    }

    @Override
    public String getToolTipText() {
        return left.getName() + " against " + right.getName();
    }

    @Override
    public String getFactoryId() {
        return "org.baton.ui.compareInput";
    }

    @Override
    @NonNullByDefault({})
    public void saveState(IMemento memento) {
        left.saveState(memento.createChild("left"));
        right.saveState(memento.createChild("right"));
    }

    /** Reads what {@link CompareInput#saveState} wrote. */
    @NonNullByDefault({})
    public static final class Factory implements IElementFactory {
        @Override
        public IAdaptable createElement(IMemento memento) {
            IElementFactory sides = new ProcedureInput.Factory();
            return new CompareInput((ProcedureInput) sides.createElement(memento.getChild("left")), (ProcedureInput)
                    sides.createElement(memento.getChild("right")));
        }
    }
}
