package org.baton.ui.widgets;

import java.util.Optional;
import org.baton.ui.widgets.LineRows.Row;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;

/** Makes a {@link LineTree} answer the mouse and the keys as the system's trees do. */
final class LineInput {
    private final LineTree tree;
    private final LineRows rows;

    private LineInput(LineTree tree, LineRows rows) {
        this.tree = tree;
        this.rows = rows;
    }

    static void connect(LineTree tree, LineRows rows) {
        LineInput input = new LineInput(tree, rows);
        tree.addListener(SWT.MouseDown, input::press);
        tree.addListener(SWT.MouseDoubleClick, input::doubleClick);
        tree.addListener(SWT.MouseMove, input::updateToolTip);
        tree.addListener(SWT.MenuDetect, input::placeMenu);
        tree.addListener(SWT.KeyDown, input::key);
        tree.addListener(
                SWT.Traverse,
                event -> event.doit |= event.detail != SWT.TRAVERSE_ARROW_NEXT
                        && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS
                        && event.detail != SWT.TRAVERSE_RETURN);
    }

    private void press(Event mouse) {
        tree.setFocus();
        tree.rowAt(mouse.y).ifPresent(row -> {
            if (mouse.button == 1 && isOnTwistie(row, mouse)) {
                tree.setOpen(row, !row.open());
            } else if (mouse.button == 1 && mouse.count == 1) {
                tree.choose(row);
            }
        });
    }

    private static boolean isOnTwistie(Row row, Event mouse) {
        return !row.line().isLeaf() && mouse.x < LinePainter.indent(row);
    }

    /** The first click may have moved the lines, so it is the selected one that is meant. */
    private void doubleClick(Event mouse) {
        if (mouse.button == 1
                && tree.rowAt(mouse.y).filter(row -> isOnTwistie(row, mouse)).isEmpty()) {
            rows.selection().ifPresent(this::open);
        }
    }

    private void open(Row row) {
        if (row.line().subject() == null && !row.line().isLeaf()) {
            tree.setOpen(row, !row.open());
        }
        tree.notifyListeners(SWT.DefaultSelection, new Event());
    }

    private void placeMenu(Event menu) {
        if (menu.detail == SWT.MENU_MOUSE) {
            tree.rowAt(tree.toControl(menu.x, menu.y).y).ifPresent(tree::choose);
        } else {
            rows.selection().ifPresent(row -> {
                tree.reveal(row);
                Rectangle bounds = tree.boundsOf(row);
                Point below = tree.toDisplay(LinePainter.indent(row), bounds.y + bounds.height);
                menu.x = below.x;
                menu.y = below.y;
            });
        }
    }

    private void key(Event key) {
        if ((key.stateMask & SWT.MODIFIER_MASK) != 0) {
            return;
        }
        Optional<Row> selected = rows.selection();
        int at = selected.map(Row::index).orElse(-1);
        switch (key.keyCode) {
            case SWT.ARROW_DOWN -> moveTo(at + 1);
            case SWT.ARROW_UP -> moveTo(at - 1);
            case SWT.PAGE_DOWN -> moveTo(at + tree.page());
            case SWT.PAGE_UP -> moveTo(at - tree.page());
            case SWT.HOME -> moveTo(0);
            case SWT.END -> moveTo(Integer.MAX_VALUE);
            case SWT.ARROW_RIGHT -> selected.ifPresent(this::inwards);
            case SWT.ARROW_LEFT -> selected.ifPresent(this::outwards);
            case SWT.CR, SWT.KEYPAD_CR -> selected.ifPresent(this::open);
            default -> {
                return;
            }
        }
        key.doit = false;
    }

    private void moveTo(int index) {
        rows.at(Math.max(0, Math.min(index, rows.all().size() - 1)))
                .filter(row -> !rows.selection().equals(Optional.of(row)))
                .ifPresent(tree::choose);
    }

    private void inwards(Row row) {
        if (row.open()) {
            moveTo(row.index() + 1);
        } else if (!row.line().isLeaf()) {
            tree.setOpen(row, true);
        }
    }

    private void outwards(Row row) {
        if (row.open()) {
            tree.setOpen(row, false);
        } else {
            rows.at(row.parent()).ifPresent(tree::choose);
        }
    }

    private void updateToolTip(Event mouse) {
        String tip = Widgets.literal(tree.rowAt(mouse.y)
                .map(Row::line)
                .map(line -> line.detail().isEmpty()
                        ? line.words("\n").strip()
                        : line.detail().toString())
                .orElse(""));
        if (!tip.equals(tree.getToolTipText())) {
            tree.setToolTipText(tip);
        }
    }
}
