package org.baton.ui;

import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.baton.diagram.Part;
import org.baton.diagram.chart.Event;
import org.baton.ui.editor.ProcedureEditor;
import org.baton.ui.editor.ProcedureInput;
import org.baton.ui.gef.DiagramViewer;
import org.baton.ui.gef.Mark;
import org.baton.ui.network.NetworkView;
import org.baton.ui.play.PlayPage;
import org.baton.ui.run.Playback;
import org.baton.ui.widgets.LineTree;
import org.baton.ui.widgets.Trees;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.XMLMemento;

/** The workbench with one freshly opened procedure and the first layout. Its methods are for the test's own thread. */
final class Desk {
    private static final int FIRST_VIEWS = 5;

    private final IEditorPart editor;

    private Desk(ProcedureInput input) {
        editor = Ui.call(() -> {
            page().closeAllEditors(false);
            page().setPerspective(
                            PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(Perspective.ID));
            if (page().getViewReferences().length != FIRST_VIEWS
                    || page().findViewReference(NetworkView.ID).getView(false) != null) {
                page().hideView(page().findViewReference(NetworkView.ID));
                page().resetPerspective();
            }
            ProcedureEditor.open(page(), input);
            return page().getActiveEditor();
        });
        Ui.flush();
    }

    static Desk with(String catalogId) {
        return new Desk(ProcedureInput.ofCatalog(catalogId)).focus();
    }

    static Desk with(Path file) {
        return new Desk(ProcedureInput.of(file));
    }

    static IWorkbenchPage page() {
        return Ui.window().getActivePage();
    }

    /** The widgets of a view that is open. */
    static Control view(String id) {
        Ui.waitUntil("the view " + id, () -> page().findView(id) != null && page().isPartVisible(page().findView(id)));
        return Ui.call(() -> controlOf(page().findView(id)));
    }

    static Control controlOf(IWorkbenchPart part) {
        return (Control) part.getSite().getService(MPart.class).getWidget();
    }

    /** Waits until the control shows each of the texts. */
    static void expect(Control control, String... texts) {
        try {
            Ui.waitUntil(List.of(texts).toString(), () -> Stream.of(texts).allMatch(Screen.text(control)::contains));
        } catch (AssertionError e) {
            throw new AssertionError(e.getMessage() + " in\n" + text(control), e);
        }
    }

    static String text(Control control) {
        return Ui.call(() -> Screen.text(control));
    }

    /** Chooses an item of the menu bar. */
    static void choose(String... path) {
        Ui.run(() -> Screen.choose(Ui.window().getShell().getMenuBar(), path));
        Ui.flush();
    }

    static void click(Control view, String... itemPath) {
        Hands.click(pointOn(view, itemPath));
    }

    static Point pointOn(Control view, String... itemPath) {
        Ui.settle();
        return Ui.call(() -> Trees.pointOn(Screen.first(view, LineTree.class), itemPath));
    }

    /** Closes all editors, and opens the active one again from the text that the platform would have saved. */
    static Control reopened(UnaryOperator<String> tamper) {
        return Ui.call(() -> {
            IEditorPart editor = page().getActiveEditor();
            IEditorReference[] reference = {(IEditorReference) page().getReference(editor)};
            StringWriter xml = new StringWriter();
            ((XMLMemento) page().getEditorState(reference, true)[0]).save(xml);
            IPersistableElement persistable = editor.getEditorInput().getPersistable();
            XMLMemento savedInput = XMLMemento.createWriteRoot("input");
            persistable.saveState(savedInput);
            IEditorInput[] input = {
                (IEditorInput) PlatformUI.getWorkbench()
                        .getElementFactory(persistable.getFactoryId())
                        .createElement(savedInput)
            };
            String[] id = {reference[0].getId()};
            page().closeAllEditors(false);
            IMemento[] state = {XMLMemento.createReadRoot(new StringReader(tamper.apply(xml.toString())))};
            return controlOf(page().openEditors(input, id, state, IWorkbenchPage.MATCH_INPUT, 0)[0]
                    .getEditor(true));
        });
    }

    Desk focus() {
        Ui.waitUntil("the diagram to have the focus", () -> {
            Ui.window().getShell().forceActive();
            page().activate(editor);
            editor.setFocus();
            return viewer().control().isFocusControl();
        });
        Ui.settle();
        return this;
    }

    IEditorPart editor() {
        return editor;
    }

    Control control() {
        return Ui.call(() -> controlOf(editor));
    }

    Playback playback() {
        return editor.getAdapter(Playback.class);
    }

    DiagramViewer viewer() {
        return editor.getAdapter(PlayPage.class).diagram().viewer();
    }

    /** The names of the diagram's rows. */
    List<String> rows() {
        return Ui.call(() -> viewer().diagram().rows().stream()
                .map(row -> row.subject().name())
                .toList());
    }

    /** The names of the rows that have a mark. For the UI thread. */
    List<String> marked(Mark mark) {
        return viewer().diagram().rows().stream()
                .filter(row -> viewer().marksOf(row).contains(mark))
                .map(row -> row.subject().name())
                .toList();
    }

    /** The first row of this name. For the UI thread. */
    Part<Event> row(String name) {
        return viewer().diagram().rows().stream()
                .filter(row -> row.subject().name().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("The diagram has no " + name));
    }

    /** Scrolls to a row, and gives a place in it: so far from the left, or from the right if negative. */
    Point pointOn(String rowName, int x) {
        Ui.settle();
        return Ui.call(() -> {
            viewer().reveal(row(rowName));
            Rectangle row = viewer().boundsOf(row(rowName));
            return viewer().control().toDisplay(x < 0 ? row.width + 16 + x : x, row.y + row.height / 2);
        });
    }

    Point pointOn(Part<?> part) {
        return Ui.call(() -> {
            Rectangle bounds = viewer().boundsOf(part);
            return viewer().control().toDisplay(bounds.x + bounds.width / 2, bounds.y + 8);
        });
    }

    void goTo(String rowName) {
        Hands.click(pointOn(rowName, 200));
        expectAt(rowName);
    }

    void expectAt(String rowName) {
        try {
            Ui.waitUntil(
                    "the cursor at " + rowName, () -> playback().row().name().equals(rowName));
        } catch (AssertionError e) {
            throw new AssertionError(
                    e.getMessage() + ", not " + playback().row().name(), e);
        }
    }

    void expectAtSeq(int seq) {
        Ui.waitUntil("the cursor at row " + seq, () -> playback().cursor() == seq);
    }

    /** Chooses from the diagram's context menu. */
    void chooseInDiagram(String... path) {
        Ui.run(() -> Screen.choose(viewer().control().getMenu(), path));
        Ui.flush();
    }
}
