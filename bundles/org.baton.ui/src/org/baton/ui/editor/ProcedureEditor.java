package org.baton.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.baton.edit.Captions;
import org.baton.edit.Span;
import org.baton.edit.document.ProcedureDocument;
import org.baton.edit.document.Unsaved;
import org.baton.engine.Scenario;
import org.baton.lang.BadInputException;
import org.baton.model.Procedure;
import org.baton.ui.files.FileLists;
import org.baton.ui.files.Recoveries;
import org.baton.ui.files.Saving;
import org.baton.ui.play.PlayPage;
import org.baton.ui.run.ActivePlayback;
import org.baton.ui.run.Move;
import org.baton.ui.run.Playback;
import org.baton.ui.session.Session;
import org.baton.ui.widgets.Editors;
import org.baton.ui.widgets.Widgets;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableEditor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.MultiPageEditorPart;

/**
 * One document as three pages: Play, Design and Source. It owns the {@link Session} and the {@link Playback}, which
 * views reach through {@link #getAdapter}. A file that cannot be read has one page, which says why.
 */
public final class ProcedureEditor extends MultiPageEditorPart implements IPersistableEditor {
    public static final String ID = "org.baton.ui.editor";

    public enum Page {
        PLAY,
        DESIGN,
        SOURCE
    }

    private Optional<IMemento> saved = Optional.empty();
    private Optional<Pages> pages = Optional.empty();

    private static Optional<ProcedureEditor> editor(IWorkbenchPage page, ProcedureInput input) {
        return Editors.open(page, input, ID, ProcedureEditor.class);
    }

    /** Opens it, or brings it to the front. Gives nothing if it cannot be played, which the editor then explains. */
    public static Optional<Playback> open(IWorkbenchPage page, ProcedureInput input) {
        input.file().filter(Files::exists).ifPresent(FileLists::opened);
        return editor(page, input).map(editor -> editor.getAdapter(Playback.class));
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

    /** Opens a text that has no file yet, on the Design page. */
    static void openUntitled(IWorkbenchPage page, String name, String text) {
        editor(page, ProcedureInput.untitled(name, text)).ifPresent(editor -> editor.show(Page.DESIGN));
    }

    /** Opens its text at a place. */
    public static void openSource(ProcedureInput input, Span place) {
        ActivePlayback.page().flatMap(page -> editor(page, input)).ifPresent(editor -> {
            editor.show(Page.SOURCE);
            editor.pages.ifPresent(it -> it.source().select(place));
        });
    }

    /** In the editor of its file; in one of its own if that is gone, or has other edits. */
    public static void recover(IWorkbenchPage page, Unsaved unsaved) {
        Optional<Session> session = unsaved.file()
                .filter(Files::exists)
                .flatMap(file -> editor(page, ProcedureInput.of(file)))
                .filter(editor -> !editor.isDirty())
                .flatMap(editor -> editor.pages.map(Pages::session));
        session.ifPresentOrElse(
                it -> {
                    it.document().restore(unsaved);
                    it.settle();
                },
                () -> openUntitled(
                        page,
                        unsaved.file().map(it -> it.getFileName().toString()).orElse(unsaved.name()),
                        unsaved.text()));
    }

    public ProcedureInput input() {
        return (ProcedureInput) getEditorInput();
    }

    @Override
    protected void createPages() {
        setPartName(input().getName());
        Widgets.styled(getContainer(), "pages");
        try {
            connect(new Session(input().open(), getContainer()));
        } catch (BadInputException e) {
            setPageText(addPage(new ProblemPage(getContainer(), input(), Optional.empty(), e, this::reopen)), "Play");
            ((CTabFolder) getContainer()).setTabHeight(0);
        }
    }

    private void connect(Session session) {
        ProcedureDocument document = session.document();
        Pages made = new Pages(getContainer(), session, this, saved.map(it -> it.getChild("play")));
        made.holders()
                .forEach((page, holder) -> setPageText(
                        addPage(holder),
                        "  " + page.name().charAt(0) + page.name().substring(1).toLowerCase(Locale.ROOT) + "  "));
        pages = Optional.of(made);
        if (document.isReadOnly()) {
            setPartName(Captions.of(document.source().program().root()));
        } else {
            Recoveries.shared().watch(document);
            document.addListener(edit -> firePropertyChange(PROP_DIRTY));
            session.onTyping(() -> firePropertyChange(PROP_DIRTY));
            session.follow(getContainer(), news -> session.shown().ifPresent(input()::setEdited));
            Shell shell = getSite().getShell();
            Listener returning = event -> shell.getDisplay().asyncExec(made::checkDisk);
            shell.addListener(SWT.Activate, returning);
            getContainer().addDisposeListener(event -> {
                shell.removeListener(SWT.Activate, returning);
                Recoveries.shared().forget(document);
                input().forgetEdited();
            });
        }
        boolean library = session.shown()
                .filter(it -> !(it.program().root() instanceof Procedure))
                .isPresent();
        int first = saved.map(it -> it.getInteger("page")).orElse(library ? Page.SOURCE.ordinal() : 0);
        setActivePage(Math.floorMod(first, getPageCount()));
    }

    private void reopen() {
        IWorkbenchPage page = getSite().getPage();
        ProcedureInput again = input();
        Display.getCurrent().asyncExec(() -> {
            page.closeEditor(this, false);
            open(page, again);
        });
    }

    public Page page() {
        return Page.values()[Math.max(0, getActivePage())];
    }

    public void show(Page page) {
        if (pages.isPresent() && page != page()) {
            setActivePage(page.ordinal());
        }
    }

    @Override
    protected void pageChange(int index) {
        pages.ifPresent(it -> it.turnTo(Page.values()[index]));
        super.pageChange(index);
        Layouts.suit(getSite().getPage());
    }

    @Override
    public void setFocus() {
        pages.ifPresentOrElse(it -> it.focus(page()), super::setFocus);
    }

    /** The Design and the Source page answer only while they are in front. */
    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Class<T> type) {
        Optional<T> part = pages.stream()
                .flatMap(it -> it.parts(page()))
                .filter(it -> it.getClass() == type)
                .map(type::cast)
                .findFirst();
        return part.isPresent() ? part.get() : super.getAdapter(type);
    }

    @Override
    @NonNullByDefault({})
    public void saveState(IMemento memento) {
        memento.putInteger("page", page().ordinal());
        Optional.ofNullable(getAdapter(PlayPage.class)).ifPresent(page -> page.saveState(memento.createChild("play")));
    }

    @Override
    @NonNullByDefault({})
    public void restoreState(IMemento memento) {
        saved = Optional.of(memento);
    }

    @Override
    public boolean isDirty() {
        return pages.filter(
                        it -> it.session().document().isDirty() || it.session().isTyping())
                .isPresent();
    }

    @Override
    public void doSave(@Nullable IProgressMonitor monitor) {
        if (!save(Saving::save) && monitor != null) {
            monitor.setCanceled(true);
        }
    }

    @Override
    public void doSaveAs() {
        save(Saving::saveAs);
    }

    @Override
    public boolean isSaveAsAllowed() {
        return pages.isPresent() && !input().shipped();
    }

    private boolean save(Predicate<Saving> how) {
        Session session = pages.orElseThrow().session();
        session.commitEntry();
        Predicate<Path> openElsewhere = file -> !ProcedureInput.of(file).equals(input())
                && getSite().getPage().findEditors(ProcedureInput.of(file), ID, IWorkbenchPage.MATCH_INPUT).length > 0;
        if (!how.test(new Saving(getSite().getShell(), session.document(), openElsewhere))) {
            return false;
        }
        ProcedureInput now = ProcedureInput.of(session.document().file().orElseThrow());
        if (!now.equals(input())) {
            input().forgetEdited();
            setInputWithNotify(now);
            setPartName(now.getName());
        }
        session.settle();
        pages.get().checkDisk();
        return true;
    }
}
