package org.baton.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.baton.ui.widgets.Line;
import org.baton.ui.widgets.LineTree;
import org.baton.ui.widgets.Trees;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The hand-drawn tree answers a real mouse and keyboard as the system's own would. */
@ExtendWith(WorkbenchExtension.class)
class TreeTest {
    private final List<Object> opened = new CopyOnWriteArrayList<>();
    private Shell shell;
    private LineTree tree;
    private Text next;

    @BeforeEach
    void openATree() {
        Ui.run(() -> {
            shell = new Shell(Ui.window().getShell(), SWT.SHELL_TRIM);
            shell.setText("A tree");
            shell.setLayout(new GridLayout());
            tree = new LineTree(shell);
            next = new Text(shell, SWT.BORDER);
            tree.onOpen(line -> opened.add(Trees.text(line)));
            tree.show(nodes("1"));
            shell.setSize(300, 260);
            shell.open();
        });
        Hands.awaitWindow("A tree");
        Ui.waitUntil("the tree to have the focus", () -> tree.setFocus() && tree.isFocusControl());
    }

    @AfterEach
    void closeIt() {
        Ui.run(shell::dispose);
    }

    @Test
    void theArrowsWalkUnfoldAndFold() {
        Hands.press("Down", "Right", "Right");
        expectSelected("teid");
        Hands.press("Return");
        Ui.poll("Enter to open the line", () -> opened.size() == 1);
        assertTrue(opened.get(0).toString().startsWith("teid"));

        Hands.press("Left", "Left", "Down");
        expectSelected("SGW");
        assertFalse(Desk.text(tree).contains("teid"));
    }

    @Test
    void aClickOnTheTriangleUnfoldsWithoutSelecting() {
        Hands.click(Ui.call(() -> tree.toDisplay(8, tree.rowHeight() / 2)));
        Desk.expect(tree, "teid");
        assertEquals(Optional.empty(), Ui.call(tree::selection));
    }

    @Test
    void newLinesKeepWhatWasUnfoldedAndSelected() {
        Hands.press("Down", "Right", "Down");
        expectSelected("teid");
        Ui.run(() -> tree.show(nodes("2")));
        assertTrue(Ui.call(() -> Screen.selectedLine(tree)).orElseThrow().endsWith("2"));
    }

    @Test
    void aLongListScrollsToTheSelection() {
        Ui.run(() -> tree.show(
                IntStream.range(0, 200).mapToObj(i -> Line.section("row " + i)).toList()));
        Hands.press("End");
        expectSelected("row 199");
        Hands.click(
                Ui.call(() -> tree.toDisplay(new Point(60, tree.getClientArea().height - tree.rowHeight() * 3 / 2))));
        expectSelected("row 198");
        Hands.press("Home");
        expectSelected("row 0");
    }

    @Test
    void aSelectionMadeBeforeTheLayoutLeavesTheLinesAboveItInSight() {
        Ui.run(() -> {
            tree.dispose();
            tree = new LineTree(shell);
            tree.show(IntStream.range(0, 200)
                    .mapToObj(i -> Line.section("row " + i).subject(i))
                    .toList());
            tree.select(1);
            shell.layout();
        });
        Hands.click(Ui.call(() -> tree.toDisplay(60, tree.rowHeight() / 2)));
        expectSelected("row 0");
    }

    @Test
    void aShortenedValueEndsBeforeTheStripOfTheScrollBar() {
        AtomicBoolean painted = new AtomicBoolean();
        Ui.run(() -> {
            tree.addListener(SWT.Paint, event -> painted.set(true));
            tree.show(List.of(Line.of("teid", "i".repeat(200) + " 0x0000a708")));
        });
        Ui.waitUntil("the line to be painted", painted::get);
        ImageData pixels = Ui.call(() -> Screen.pixels(tree));
        int strip = 6;
        long colours = IntStream.range(0, strip * Ui.call(tree::rowHeight))
                .map(i -> pixels.getPixel(pixels.width - 1 - i % strip, i / strip))
                .distinct()
                .count();
        assertEquals(1, colours);
    }

    @Test
    void tabLeavesTheTree() {
        Hands.press("Tab");
        Ui.waitUntil("the next field to have the focus", next::isFocusControl);
    }

    private static List<Line> nodes(String teid) {
        return List.of(Line.section("MME").open(false).add(Line.of("teid", teid)), Line.section("SGW"));
    }

    private void expectSelected(String start) {
        Ui.waitUntil(start + " to be selected", () -> Screen.selectedLine(tree)
                .filter(it -> it.startsWith(start))
                .isPresent());
    }
}
