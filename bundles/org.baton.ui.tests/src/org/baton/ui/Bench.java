package org.baton.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.baton.diagram.Part;
import org.baton.diagram.chart.Event;
import org.baton.diagram.shape.Bounds;
import org.baton.edit.Captions;
import org.baton.edit.Elements;
import org.baton.edit.design.Board;
import org.baton.ui.design.DesignPage;
import org.baton.ui.editor.ProcedureEditor;
import org.baton.ui.editor.ProcedureEditor.Page;
import org.baton.ui.files.FileLists;
import org.baton.ui.gef.design.DesignViewer;
import org.baton.ui.session.Session;
import org.baton.ui.sheet.SheetView;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;

/** Edits in whichever editor is in front, with the real mouse and keys. Its methods are for the test's own thread. */
final class Bench {
    static final String SKETCH =
            """
            baton 1
            procedure sketch "Sketch"

            node mme: MME "MME"
            node sgw: S-GW "S-GW"
            node pgw: P-GW "P-GW"

            # The MME asks.
            1 mme -> sgw "Create Session Request"
            2 sgw -> mme "Create Session Response"
            """;

    private Bench() {}

    static Path open(Path folder, String text, Page page) throws IOException {
        Path file = Files.writeString(folder.resolve("sketch.baton"), text);
        Desk.with(file).focus();
        turnTo(page);
        return file;
    }

    /** Leaves nothing that the next test, or the end of the run, would be asked about. */
    static void clear() {
        Ui.run(() -> Stream.of(Ui.window().getShell().getShells())
                .filter(it -> !it.isDisposed() && it.isVisible())
                .forEach(Shell::close));
        Ui.run(() -> {
            Desk.page().closeAllEditors(false);
            FileLists.folders().forEach(folder -> FileLists.showFolder(folder, false));
        });
        Ui.waitUntil(
                "the layout for playing",
                () -> Desk.page().getPerspective().getId().equals(Perspective.ID));
    }

    /** For the UI thread. */
    static ProcedureEditor editor() {
        return (ProcedureEditor) Desk.page().getActiveEditor();
    }

    /** For the UI thread. */
    static Session session() {
        return editor().getAdapter(Session.class);
    }

    /** For the UI thread. */
    static DesignViewer design() {
        return editor().getAdapter(DesignPage.class).viewer().orElseThrow();
    }

    static Control control() {
        return Ui.call(() -> Desk.controlOf(editor()));
    }

    static String text() {
        return Ui.call(() -> session().document().text());
    }

    static void turnTo(Page page) {
        Hands.press("alt+" + (page.ordinal() + 1));
        expectPage(page);
    }

    static void expectPage(Page page) {
        Ui.waitUntil(
                "the page " + page,
                () -> editor() != null
                        && editor().page() == page
                        && Desk.page().getPerspective().getId().equals(Perspective.ID) == (page == Page.PLAY));
        Ui.settle();
    }

    /** Waits until the text has these lines, and everything shows that version. */
    static void expectText(String lines) {
        try {
            Ui.waitUntil(
                    lines,
                    () -> session().document().text().contains(lines)
                            && session().analysed() == session().document().source());
        } catch (AssertionError e) {
            throw new AssertionError(e.getMessage() + " in\n" + text(), e);
        }
        Hands.awaitWindow("Baton");
        Ui.settle();
    }

    static void expectSelected(String caption) {
        Ui.waitUntil(caption + " to be selected", () -> Captions.of(session().selected())
                .equals(caption));
        Ui.settle();
    }

    static Shell dialog(String title) {
        Hands.awaitWindow(title);
        Ui.waitUntil(
                "the dialog " + title,
                () -> Ui.display().getActiveShell() != null
                        && Ui.display().getActiveShell().getText().equals(title));
        return Ui.call(() -> Ui.display().getActiveShell());
    }

    /** Types into the dialog's fields, from the one that has the focus on, and presses Enter. */
    static void answer(String title, String... answers) {
        dialog(title);
        Hands.type(String.join("\t", answers));
        Hands.press("Return");
    }

    static void press(Shell dialog, String button) {
        Ui.settle();
        Hands.click(Ui.<Control>call(() -> Screen.all(dialog, Button.class).stream()
                .filter(it -> it.getText().replace("&", "").equals(button))
                .findFirst()
                .orElseThrow()));
        Ui.waitUntil("the dialog to close", dialog::isDisposed);
    }

    static void clickTool(String name) {
        Hands.click(Ui.call(() -> {
            ToolBar bar = Screen.first(editor().getAdapter(DesignPage.class), ToolBar.class);
            Rectangle item = Stream.of(bar.getItems())
                    .filter(it -> it.getText().equals(name))
                    .findFirst()
                    .orElseThrow()
                    .getBounds();
            return bar.toDisplay(item.x + item.width / 2, item.y + item.height / 2);
        }));
    }

    static void clickLink(Control root, String link) {
        Desk.expect(root, link);
        Ui.settle();
        Hands.click(Ui.call(() -> {
            Link line = Screen.all(root, Link.class).stream()
                    .filter(it -> it.getText().contains(">" + link + "<"))
                    .findFirst()
                    .orElseThrow();
            String text = line.getText().replaceAll("</?a[^>]*>", "");
            GC ruler = new GC(line);
            Point before = ruler.textExtent(text.substring(0, text.indexOf(link) + 2));
            ruler.dispose();
            return line.toDisplay(before.x, before.y / 2);
        }));
    }

    /** The field of the property sheet that has this label. */
    static Control field(String label) {
        Control sheet = Desk.view(SheetView.ID);
        Supplier<Optional<Control>> found = () -> Screen.all(sheet, Control.class).stream()
                .filter(it -> label.equals(it.getData("question")))
                .findFirst();
        Ui.waitUntil("the field " + label, () -> found.get().isPresent());
        Ui.settle();
        return Ui.call(() -> found.get().orElseThrow());
    }

    /** For the UI thread. */
    static Part<Event> row(String name) {
        return design().board().diagram().rows().stream()
                .filter(it -> it.subject().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** A place on a node's lifeline, at a height of the diagram that the UI thread works out. */
    static Point on(String node, DoubleSupplier height) {
        return Ui.call(() ->
                onScreen(design().board().xOf(Elements.nodeAt(session().selected(), node)), height.getAsDouble()));
    }

    static Point onRow(String name) {
        return Ui.call(() -> {
            Bounds drawn = Board.outline(row(name));
            return onScreen(drawn.centerX(), drawn.centerY());
        });
    }

    private static Point onScreen(double x, double y) {
        Rectangle at = design().toControl(new Bounds(x, y, 0, 0));
        return design().diagram().control().toDisplay(at.x, at.y);
    }

    /** Types over the label that is being edited on the diagram. */
    static void typeLabel(String text, String... keys) {
        Ui.waitUntil(
                "a label to type",
                () -> Ui.display().getFocusControl() instanceof Text field
                        && Screen.all(Desk.controlOf(editor()), Text.class).contains(field));
        Hands.type(text);
        Hands.press(keys);
    }

    /** Types a name into the system's own file dialog. */
    static void chooseFile(String title, Path file) {
        Hands.awaitWindow(title);
        Hands.press("ctrl+a");
        Hands.type(file.toString());
        Hands.press("Return");
    }
}
