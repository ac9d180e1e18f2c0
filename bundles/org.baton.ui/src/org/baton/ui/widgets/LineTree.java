package org.baton.ui.widgets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;

/**
 * A tree of {@link Line}s, like Wireshark's packet details. Newer lines reuse the items that are there, and keep what
 * the user selected and opened, so it can be refilled at every step.
 */
public final class LineTree {
    private final Tree tree;
    private final LinePainter painter;
    private final Set<String> openedByUser = new HashSet<>();
    private String selectedPath = "";
    private final List<TreeItem> notable = new ArrayList<>();

    public LineTree(Composite parent) {
        tree = Widgets.filling(new Tree(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.NO_SCROLL));
        tree.setFont(Widgets.denseFont());
        TreeColumn column = new TreeColumn(tree, SWT.LEFT);
        painter = new LinePainter(tree);
        tree.addListener(SWT.Resize, event -> column.setWidth(painter.area().width));
        tree.addListener(SWT.Expand, event -> opened((TreeItem) event.item));
        tree.addListener(SWT.Collapse, event -> openedByUser.remove(pathOf((TreeItem) event.item)));
        tree.addListener(
                SWT.Selection, event -> selectedPath = event.item instanceof TreeItem item ? pathOf(item) : "");
        tree.addListener(SWT.MouseMove, this::updateToolTip);
        tree.addListener(SWT.KeyDown, this::openOrClose);
    }

    public Tree control() {
        return tree;
    }

    public void onSelect(Consumer<Line> action) {
        tree.addListener(SWT.Selection, event -> selection().ifPresent(action));
    }

    /** On a double click or Enter. */
    public void onOpen(Consumer<Line> action) {
        tree.addListener(SWT.DefaultSelection, event -> selection().ifPresent(action));
    }

    /** On a single click or Enter, but not on the way through the lines by key. */
    public void onClickOrEnter(Consumer<Line> action) {
        onOpen(action);
        tree.addListener(SWT.MouseUp, mouse -> {
            TreeItem item = tree.getItem(new Point(mouse.x, mouse.y));
            if (mouse.button == 1 && item != null && mouse.x >= item.getBounds(0).x) {
                action.accept((Line) item.getData());
            }
        });
    }

    /** Lets Down and Enter lead from a search field to the first line that has a subject. */
    public void leadFrom(Text field) {
        field.addListener(SWT.KeyDown, key -> {
            if (key.keyCode == SWT.ARROW_DOWN || key.character == SWT.CR) {
                key.doit = false;
                inSight(tree.getItems())
                        .filter(item -> ((Line) item.getData()).subject() != null)
                        .findFirst()
                        .ifPresent(item -> {
                            tree.setSelection(item);
                            tree.setFocus();
                            Event selected = new Event();
                            selected.item = item;
                            tree.notifyListeners(SWT.Selection, selected);
                        });
            }
        });
    }

    public Optional<Line> selection() {
        return Arrays.stream(tree.getSelection()).findFirst().map(item -> (Line) item.getData());
    }

    /** Shows these lines in place of the last ones. */
    public void show(List<Line> lines) {
        notable.clear();
        tree.deselectAll();
        fill(null, "", lines);

        if (tree.getSelectionCount() > 0) {
            tree.showSelection();
        } else {
            revealNotable();
        }
        tree.redraw();
    }

    /** Selects, without telling the listeners, the first line in sight that has this subject. */
    public void select(Object subject) {
        inSight(tree.getItems())
                .filter(item -> subject.equals(((Line) item.getData()).subject()))
                .findFirst()
                .ifPresent(item -> {
                    tree.setSelection(item);
                    selectedPath = pathOf(item);
                });
    }

    private static Stream<TreeItem> inSight(TreeItem[] items) {
        return Stream.of(items)
                .flatMap(item -> item.getExpanded()
                        ? Stream.concat(Stream.of(item), inSight(item.getItems()))
                        : Stream.of(item));
    }

    /** Forgets the selection, so that newer lines do not get it back. */
    public void deselect() {
        selectedPath = "";
        tree.deselectAll();
    }

    private void fill(@Nullable TreeItem parent, String parentPath, List<Line> lines) {
        TreeItem[] items = parent == null ? tree.getItems() : parent.getItems();
        for (int i = items.length - 1; i >= lines.size(); i--) {
            items[i].dispose();
        }
        for (int i = 0; i < lines.size(); i++) {
            update(i < items.length ? items[i] : newItem(parent), parentPath, lines.get(i));
        }
    }

    private TreeItem newItem(@Nullable TreeItem parent) {
        return parent == null ? new TreeItem(tree, SWT.NONE) : new TreeItem(parent, SWT.NONE);
    }

    private void update(TreeItem item, String parentPath, Line line) {
        String path = line.pathBelow(parentPath);
        item.setData(line);
        // The text is not what is drawn, but what a screen reader says.
        item.setText(line.words(" | "));
        if (path.equals(selectedPath) && !path.equals(parentPath)) {
            tree.select(item);
        }
        if (line.isNotable()) {
            notable.add(item);
        }
        boolean open = line.isOpen() || openedByUser.contains(path);
        if (open || line.isLeaf()) {
            fill(item, path, line.children());
        } else if (item.getItemCount() == 0) {
            // Stands for the children, which are made when they are asked for.
            newItem(item);
        }
        if (item.getExpanded() != open && !line.isLeaf()) {
            item.setExpanded(open);
            if (open) {
                openBelow(item);
            }
        }
    }

    /** GTK does not open an item while its parent is closed. */
    private static void openBelow(TreeItem parent) {
        for (TreeItem item : parent.getItems()) {
            if (item.getData() instanceof Line line && line.isOpen() && !line.isLeaf()) {
                item.setExpanded(true);
                openBelow(item);
            }
        }
    }

    private void opened(TreeItem item) {
        String path = pathOf(item);
        openedByUser.add(path);
        fill(item, path, ((Line) item.getData()).children());
    }

    /** Scrolls no further down than it takes, and never past the top-level line of the first. */
    private void revealNotable() {
        List<TreeItem> items = inSight(tree.getItems()).toList();
        int top = 0;
        if (!notable.isEmpty()) {
            TreeItem root = notable.get(0);
            while (root.getParentItem() != null) {
                root = root.getParentItem();
            }
            int room = painter.area().height / Math.max(1, tree.getItemHeight());
            top = Math.max(0, Math.min(items.indexOf(root), items.indexOf(notable.get(notable.size() - 1)) + 1 - room));
        }
        if (!items.isEmpty() && tree.getTopItem() != items.get(top)) {
            tree.setTopItem(items.get(top));
        }
    }

    private static String pathOf(TreeItem item) {
        TreeItem parent = item.getParentItem();
        return ((Line) item.getData()).pathBelow(parent == null ? "" : pathOf(parent));
    }

    /** GTK leaves the plain arrow keys unused. */
    private void openOrClose(Event key) {
        if (key.stateMask != 0 || tree.getSelectionCount() == 0) {
            return;
        }
        TreeItem item = tree.getSelection()[0];
        if (key.keyCode == SWT.ARROW_RIGHT && !item.getExpanded() && item.getItemCount() > 0) {
            opened(item);
            item.setExpanded(true);
            key.doit = false;
        } else if (key.keyCode == SWT.ARROW_LEFT && item.getExpanded()) {
            openedByUser.remove(pathOf(item));
            item.setExpanded(false);
            key.doit = false;
        }
    }

    private void updateToolTip(Event mouse) {
        TreeItem item = tree.getItem(new Point(mouse.x, mouse.y));
        String tip = "";
        if (item != null && item.getData() instanceof Line line) {
            tip = Widgets.literal(
                    line.detail().isEmpty()
                            ? line.words("\n").strip()
                            : line.detail().toString());
        }
        if (!tip.equals(tree.getToolTipText())) {
            tree.setToolTipText(tip);
        }
    }
}
