package org.baton.ui.editor;

import java.util.Arrays;
import java.util.Optional;
import org.baton.engine.Scenario;
import org.baton.lang.BadInputException;
import org.baton.ui.play.PlayPage;
import org.baton.ui.run.ActivePlayback;
import org.baton.ui.run.Move;
import org.baton.ui.run.Playback;
import org.baton.ui.run.Wording;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableEditor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.MultiPageEditorPart;

/**
 * One procedure. It owns the {@link Playback}, which views reach through {@link #getAdapter}. Its first page plays it,
 * or says why it cannot be played; the page tabs show only when there are more pages.
 */
public final class ProcedureEditor extends MultiPageEditorPart implements IPersistableEditor {
    public static final String ID = "org.baton.ui.editor";

    private Optional<IMemento> saved = Optional.empty();
    private Optional<PlayPage> playPage = Optional.empty();

    /** Opens it, or brings it to the front. Gives nothing if it cannot be played, which the editor then explains. */
    public static Optional<Playback> open(IWorkbenchPage page, ProcedureInput input) {
        try {
            return Optional.ofNullable(page.openEditor(input, ID).getAdapter(Playback.class));
        } catch (PartInitException e) {
            ILog.of(ProcedureEditor.class).log(e.getStatus());
            return Optional.empty();
        }
    }

    /**
     * Opens it in a scenario, at a row of that run.
     *
     * @throws BadInputException if it does not have the scenario
     */
    public static void openAt(IWorkbenchPage page, ProcedureInput input, Scenario scenario, int seq) {
        open(page, input).ifPresent(playback -> {
            playback.replay(scenario);
            Move.reveal(playback, Math.min(seq, playback.trace().last().seq()));
        });
    }

    public ProcedureInput input() {
        return (ProcedureInput) getEditorInput();
    }

    @Override
    protected void createPages() {
        Composite holder = new Composite(getContainer(), SWT.NONE);
        holder.setLayout(new FillLayout());
        setPageText(addPage(holder), "Play");
        if (getPageCount() == 1 && getContainer() instanceof CTabFolder tabs) {
            tabs.setTabHeight(0);
        }
        setPartName(input().getName());
        load(holder);
    }

    private void load(Composite holder) {
        Arrays.stream(holder.getChildren()).forEach(Control::dispose);
        try {
            Playback playback = new Playback(input().load(), Scenario.DEFAULT);
            if (input().shipped()) {
                setPartName(Wording.title(playback.program().procedure()));
            }
            PlayPage page = new PlayPage(holder, playback);
            playPage = Optional.of(page);
            saved.ifPresent(page::restoreState);
        } catch (BadInputException e) {
            new ProblemPage(holder, input(), e, () -> {
                load(holder);
                ActivePlayback.replaced();
                setFocus();
            });
        }
        holder.layout();
    }

    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Class<T> type) {
        if (playPage.isPresent() && (type == Playback.class || type == PlayPage.class)) {
            return type.cast(type == Playback.class ? playPage.get().playback() : playPage.get());
        }
        return super.getAdapter(type);
    }

    @Override
    @NonNullByDefault({})
    public void saveState(IMemento memento) {
        playPage.ifPresent(page -> page.saveState(memento.createChild("play")));
    }

    @Override
    @NonNullByDefault({})
    public void restoreState(IMemento memento) {
        saved = Optional.ofNullable(memento.getChild("play"));
    }

    @Override
    public void doSave(@Nullable IProgressMonitor monitor) {
        // Playing changes nothing in the procedure.
    }

    @Override
    public void doSaveAs() {
        // Not allowed.
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }
}
