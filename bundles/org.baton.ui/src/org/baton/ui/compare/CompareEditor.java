package org.baton.ui.compare;

import java.util.Optional;
import java.util.stream.Stream;
import org.baton.lang.BadInputException;
import org.baton.ui.editor.ProcedureInput;
import org.baton.ui.run.Playback;
import org.baton.ui.widgets.Hue;
import org.baton.ui.widgets.Prose;
import org.baton.ui.widgets.ProseBox;
import org.baton.ui.widgets.ReadOnlyEditor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableEditor;

/** Two runs side by side. The views show the side that is ticked, so the Scenario view is how a side is changed. */
@NonNullByDefault({})
public final class CompareEditor extends ReadOnlyEditor implements IPersistableEditor {
    public static final String ID = "org.baton.ui.compareEditor";

    private Optional<IMemento> saved = Optional.empty();
    private Optional<ComparePage> page = Optional.empty();

    @Override
    public void createPartControl(Composite parent) {
        try {
            ComparePage made = new ComparePage(
                    parent, getSite().getPage(), (CompareInput) getEditorInput(), this::setInputWithNotify);
            page = Optional.of(made);
            saved.ifPresent(made::restoreState);
        } catch (BadInputException e) {
            Stream.of(parent.getChildren()).forEach(child -> child.dispose());
            new ProseBox(parent)
                    .show(new Prose()
                            .bold("The two cannot be compared", Hue.BAD)
                            .line()
                            .text(String.valueOf(e.getMessage())));
        }
    }

    /** None if one of the procedures cannot be played. */
    Optional<ComparePage> page() {
        return page;
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        if (page.isPresent() && (type == Playback.class || type == ProcedureInput.class)) {
            Side side = page.get().ticked();
            return type.cast(type == Playback.class ? side.playback() : side.input());
        }
        return super.getAdapter(type);
    }

    @Override
    public void setFocus() {
        page.ifPresent(ComparePage::setFocus);
    }

    @Override
    public void saveState(IMemento memento) {
        page.ifPresent(it -> it.saveState(memento.createChild("compare")));
    }

    @Override
    public void restoreState(IMemento memento) {
        saved = Optional.ofNullable(memento.getChild("compare"));
    }
}
