package org.baton.ui.editor;

import java.nio.file.Path;
import java.util.Optional;
import org.baton.edit.Source;
import org.baton.edit.Span;
import org.baton.edit.TextEdit;
import org.baton.edit.design.Spot;
import org.baton.edit.document.ProcedureDocument;
import org.baton.edit.document.Templates;
import org.baton.edit.form.FileForms;
import org.baton.edit.gesture.Numbers;
import org.baton.engine.Scenario;
import org.baton.lang.BadInputException;
import org.baton.lang.Phrases;
import org.baton.lang.Printer;
import org.baton.lang.Problem;
import org.baton.ui.commands.Commands;
import org.baton.ui.commands.DynamicMenu;
import org.baton.ui.commands.Items;
import org.baton.ui.design.DesignActions;
import org.baton.ui.design.DesignPage;
import org.baton.ui.editor.ProcedureEditor.Page;
import org.baton.ui.files.FileLists;
import org.baton.ui.files.ImportWizard;
import org.baton.ui.run.ActivePlayback;
import org.baton.ui.run.Playback;
import org.baton.ui.session.Session;
import org.baton.ui.session.SessionView;
import org.baton.ui.sheet.Dialogs;
import org.baton.ui.sheet.Edits;
import org.baton.ui.source.SourcePage;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;

/** The commands of the File and the Edit menu. What follows the class name and a colon in plugin.xml says which. */
public final class EditHandler extends AbstractHandler implements IExecutableExtension {
    private String name = "";

    @Override
    @NonNullByDefault({})
    public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
        name = String.valueOf(data);
    }

    @Override
    public boolean isEnabled() {
        return action().isPresent();
    }

    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) {
        action().ifPresent(Runnable::run);
        return null;
    }

    /** What the command would do now; nothing while it is disabled. */
    private Optional<Runnable> action() {
        return ActivePlayback.page().flatMap(page -> switch (name) {
            case "new" -> Optional.of(() -> ProcedureEditor.openUntitled(page, "Untitled", Templates.EMPTY));
            case "import" -> Optional.of(() -> ImportWizard.open(page));
            case "addFolder" -> Optional.of(() -> addFolder(page));
            default ->
                page.getActiveEditor() instanceof ProcedureEditor editor
                        ? SessionView.active(page).flatMap(session -> inEditor(editor, session))
                        : Optional.<Runnable>empty();
        });
    }

    private static void addFolder(IWorkbenchPage page) {
        DirectoryDialog dialog = new DirectoryDialog(page.getWorkbenchWindow().getShell());
        dialog.setText("Add a Folder of Procedures");
        Optional.ofNullable(dialog.open()).ifPresent(folder -> FileLists.showFolder(Path.of(folder), true));
    }

    private static Optional<Runnable> when(boolean enabled, Runnable action) {
        return enabled ? Optional.of(action) : Optional.empty();
    }

    private Optional<Runnable> inEditor(ProcedureEditor editor, Session session) {
        ProcedureDocument document = session.document();
        Optional<Playback> playback = Optional.ofNullable(editor.getAdapter(Playback.class));
        return switch (name) {
            case "save" -> when(!document.isReadOnly(), () -> editor.doSave(null));
            case "saveAs" -> when(!document.isReadOnly(), editor::doSaveAs);
            case "editCopy" -> when(document.isReadOnly(), () -> editCopy(editor));
            case "undo" -> when(document.undoLabel().isPresent(), () -> undo(editor, session, true));
            case "redo" -> when(document.redoLabel().isPresent(), () -> undo(editor, session, false));
            case "format" -> when(!document.isReadOnly(), () -> format(editor, session));
            case "renumber" -> when(!session.isBroken(), () -> Edits.perform(session, Numbers::renumber));
            case "saveScenario" -> playback.map(it -> () -> saveScenario(session, it.scenario()));
            case "PLAY", "DESIGN", "SOURCE" -> Optional.of(() -> show(editor, Page.valueOf(name)));
            case "replace" ->
                Optional.of(() -> {
                    show(editor, Page.SOURCE);
                    // The window gives the focus to the text when it changes its layout.
                    Display.getCurrent().asyncExec(editor.getAdapter(SourcePage.class)::find);
                });
            default ->
                Optional.ofNullable(editor.getAdapter(SourcePage.class))
                        .flatMap(this::inSource)
                        .or(() -> Optional.ofNullable(editor.getAdapter(DesignPage.class))
                                .flatMap(page -> inDesign(page.actions())));
        };
    }

    private Optional<Runnable> inSource(SourcePage page) {
        int operation =
                switch (name) {
                    case "cut" -> ITextOperationTarget.CUT;
                    case "copy" -> ITextOperationTarget.COPY;
                    case "paste" -> ITextOperationTarget.PASTE;
                    case "delete" -> ITextOperationTarget.DELETE;
                    case "selectAll" -> ITextOperationTarget.SELECT_ALL;
                    case "complete" -> ISourceViewer.CONTENTASSIST_PROPOSALS;
                    default -> 0;
                };
        return operation == 0
                ? when(name.equals("definition"), page::goToDefinition)
                : when(page.viewer().canDoOperation(operation), () -> page.viewer()
                        .doOperation(operation));
    }

    private Optional<Runnable> inDesign(DesignActions actions) {
        boolean steps = actions.hasSelection() && !actions.steps().isEmpty();
        return switch (name) {
            case "cut" -> when(steps, actions::cut);
            case "copy" -> when(steps, actions::copy);
            case "paste" -> when(actions.isAvailable(), actions::paste);
            case "delete" -> when(actions.hasSelection(), actions::delete);
            case "rename" -> when(actions.hasSelection(), actions::rename);
            case "moveUp", "moveDown" -> when(actions.hasSelection(), () -> actions.move(name.equals("moveDown")));
            default -> Optional.empty();
        };
    }

    private static void show(ProcedureEditor editor, Page page) {
        editor.getSite().getPage().activate(editor);
        editor.show(page);
    }

    /** The copy opens on the same page, at the same element. */
    private static void editCopy(ProcedureEditor editor) {
        IWorkbenchPage page = editor.getSite().getPage();
        String id = editor.input().name();
        Session from = editor.getAdapter(Session.class);
        Optional<Span> place = from.selection().stream().findFirst().flatMap(from::placeOf);
        ProcedureEditor.openUntitled(page, "my-" + id, Templates.copyOf(id));
        SessionView.active(page)
                .ifPresent(copy -> place.ifPresent(span -> {
                    int offset = TextEdit.between(
                                    from.document().text(), copy.document().text())
                            .follow(span.start());
                    copy.reveal(Spot.of(copy.analysed().elementAt(offset)));
                }));
        if (editor.page() == Page.SOURCE && page.getActiveEditor() instanceof ProcedureEditor copy) {
            copy.show(Page.SOURCE);
        }
    }

    private static void undo(ProcedureEditor editor, Session session, boolean back) {
        session.undo(back).ifPresent(edit -> Optional.ofNullable(editor.getAdapter(SourcePage.class))
                .ifPresent(page -> {
                    int end = edit.offset() + edit.inserted().length();
                    page.select(new Span(end, end));
                }));
    }

    private static void format(ProcedureEditor editor, Session session) {
        Source source = session.document().source();
        try {
            String formatted = Printer.format(source.fileName(), source.text());
            Runnable replace = () -> session.document().replace("Format", formatted);
            Optional.ofNullable(editor.getAdapter(SourcePage.class))
                    .ifPresentOrElse(page -> page.keepingPlace(replace), replace);
            session.settle();
        } catch (BadInputException e) {
            Problem first = e.problems().get(0);
            Dialogs.refuse(
                    session.shell(),
                    "Not Formatted",
                    "Line " + first.location().line() + " must be mended first: " + first.message());
        }
    }

    private static void saveScenario(Session session, Scenario scenario) {
        Edits.perform(session, source -> FileForms.scenario(source, "Save This Scenario", scenario));
    }

    /** The part of the Edit menu that depends on what is selected on the Design page. */
    public static final class DesignMenu extends DynamicMenu {
        @Override
        protected void fill(IContributionManager menu) {
            ActivePlayback.page()
                    .map(IWorkbenchPage::getActiveEditor)
                    .map(editor -> editor.getAdapter(DesignPage.class))
                    .ifPresent(page -> page.actions().fillAdding(menu));
        }
    }

    /** Undo and Redo, which say what they would take back or do again. */
    public static final class HistoryMenu extends DynamicMenu {
        @Override
        protected void fill(IContributionManager menu) {
            Optional<ProcedureDocument> document =
                    ActivePlayback.page().flatMap(SessionView::active).map(Session::document);
            add(menu, "undo", "Undo", document.flatMap(ProcedureDocument::undoLabel));
            add(menu, "redo", "Redo", document.flatMap(ProcedureDocument::redoLabel));
        }

        private static void add(IContributionManager menu, String id, String verb, Optional<String> what) {
            org.eclipse.jface.action.IAction item =
                    Items.push(Phrases.join(" ", verb, what.orElse("")), () -> Commands.run(id));
            item.setActionDefinitionId(Commands.PREFIX + id);
            item.setEnabled(what.isPresent());
            menu.add(item);
        }
    }
}
