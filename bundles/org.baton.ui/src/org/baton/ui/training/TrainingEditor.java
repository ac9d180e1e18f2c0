package org.baton.ui.training;

import java.util.Optional;
import org.baton.ui.run.Playback;
import org.baton.ui.run.Veil;
import org.baton.ui.widgets.Editors;
import org.baton.ui.widgets.ReadOnlyEditor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;

/** The Training tab. It gives the views only what a trainee may see. */
@NonNullByDefault({})
public final class TrainingEditor extends ReadOnlyEditor {
    private static final String ID = "org.baton.ui.trainingEditor";
    private static final Veil VEIL = new Veil(
            "In training, the views show nothing that is still to come, and nothing while a question is open.");

    private Classroom classroom;

    static Optional<Classroom> open(IWorkbenchPage page) {
        return Editors.open(page, new TrainingInput(), ID, TrainingEditor.class).map(editor -> editor.classroom);
    }

    @Override
    public void createPartControl(Composite parent) {
        classroom = new Classroom(parent, Platform.getLocation().toPath().resolve("progress"));
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        if (type == Veil.class) {
            return type.cast(VEIL);
        }
        Optional<SittingPage> page = Optional.ofNullable(classroom).flatMap(Classroom::sittingPage);
        Optional<?> adapter =
                type == Playback.class ? page.flatMap(SittingPage::playback) : page.map(SittingPage::sitting);
        return adapter.filter(type::isInstance).isPresent() ? type.cast(adapter.get()) : super.getAdapter(type);
    }

    @Override
    public void setFocus() {
        classroom.setFocus();
    }
}
