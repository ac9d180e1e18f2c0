package org.baton.ui;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.baton.ui.widgets.Line;
import org.baton.ui.widgets.LineTree;
import org.baton.ui.widgets.Trees;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** Reads what the widgets show. Every method is for the UI thread. */
final class Screen {
    private Screen() {}

    /** The widgets of a type at or below a control, hidden ones left out. */
    static <T> List<T> all(Control root, Class<T> type) {
        List<T> found = new ArrayList<>();
        if (type.isInstance(root)) {
            found.add(type.cast(root));
        }
        if (root instanceof Composite composite) {
            Stream.of(composite.getChildren())
                    .filter(Control::getVisible)
                    .forEach(child -> found.addAll(all(child, type)));
        }
        return found;
    }

    static <T> T first(Control root, Class<T> type) {
        return all(root, type).stream().findFirst().orElseThrow(() -> new AssertionError("No " + type.getSimpleName()));
    }

    /** All the text, with a line for each label and each line of a tree that is not folded away. */
    static String text(Control root) {
        StringJoiner text = new StringJoiner("\n");
        for (Control control : all(root, Control.class)) {
            if (control instanceof LineTree tree) {
                Trees.texts(tree).forEach(text::add);
            } else if (control instanceof StyledText box) {
                text.add(box.getText());
            } else if (control instanceof Label label) {
                text.add(label.getText());
            } else if (control instanceof Link link) {
                text.add(link.getText().replaceAll("</?a[^>]*>", ""));
            } else if (control instanceof Button button) {
                text.add(button.getText());
            } else if (control instanceof Combo combo) {
                text.add(combo.getText());
            }
        }
        return text.toString();
    }

    /** Where on the screen the link with this text begins. */
    static Point pointOnLink(Control root, String link) {
        StyledText box = all(root, StyledText.class).stream()
                .filter(it -> it.getText().contains(link))
                .findFirst()
                .orElseThrow(() -> new AssertionError("There is no link " + link));
        Point corner = box.getLocationAtOffset(box.getText().indexOf(link) + 1);
        return box.toDisplay(corner.x, corner.y + box.getLineHeight() / 2);
    }

    /** As {@link Trees#line}, in the first tree. */
    static Line line(Control root, String... starts) {
        return Trees.line(first(root, LineTree.class), starts);
    }

    static Optional<String> selectedLine(Control root) {
        return first(root, LineTree.class).selection().map(Trees::text);
    }

    /** The item at the end of a path of texts, each menu being filled as if it had been opened. */
    static MenuItem menuItem(Menu menu, String... path) {
        List<MenuItem> items = opened(menu);
        MenuItem found = items.stream()
                .filter(item -> label(item).startsWith(path[0]))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No '" + path[0] + "' in " + labels(menu)));
        return path.length == 1 ? found : menuItem(found.getMenu(), Arrays.copyOfRange(path, 1, path.length));
    }

    static void choose(Menu menu, String... path) {
        MenuItem item = menuItem(menu, path);
        assertTrue(item.isEnabled(), label(item) + " is disabled");
        item.setSelection(!item.getSelection());
        item.notifyListeners(SWT.Selection, new Event());
    }

    static List<String> labels(Menu menu) {
        return opened(menu).stream()
                .map(Screen::label)
                .filter(label -> !label.isEmpty())
                .toList();
    }

    /** What is on the screen there now. */
    static ImageData pixels(Control control) {
        Point size = control.getSize();
        Image image = new Image(control.getDisplay(), size.x, size.y);
        GC gc = new GC(control.getDisplay());
        Point corner = control.toDisplay(0, 0);
        gc.copyArea(image, corner.x, corner.y);
        gc.dispose();
        ImageData pixels = image.getImageData();
        image.dispose();
        return pixels;
    }

    private static List<MenuItem> opened(Menu menu) {
        menu.notifyListeners(SWT.Show, new Event());
        return List.of(menu.getItems());
    }

    private static String label(MenuItem item) {
        return item.getText().replace("&", "").replaceAll("\t.*", "");
    }
}
