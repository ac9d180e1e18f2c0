package org.baton.ui.widgets;

import java.util.Optional;
import org.baton.ui.widgets.LineRows.Row;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Rectangle;

/** Tells a screen reader what a {@link LineTree} shows. The id of a child is the index of its row. */
@NonNullByDefault({})
final class LineSpeech extends AccessibleControlAdapter {
    private final LineTree tree;
    private final LineRows rows;

    private LineSpeech(LineTree tree, LineRows rows) {
        this.tree = tree;
        this.rows = rows;
    }

    static void connect(LineTree tree, LineRows rows) {
        tree.getAccessible().addAccessibleControlListener(new LineSpeech(tree, rows));
        tree.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> rows.at(event.childID)
                .ifPresent(row -> event.result = row.line().words(", "))));
    }

    @Override
    public void getRole(AccessibleControlEvent event) {
        event.detail = event.childID == ACC.CHILDID_SELF ? ACC.ROLE_TREE : ACC.ROLE_TREEITEM;
    }

    @Override
    public void getChildCount(AccessibleControlEvent event) {
        event.detail = event.childID == ACC.CHILDID_SELF ? rows.all().size() : 0;
    }

    @Override
    public void getChildren(AccessibleControlEvent event) {
        if (event.childID == ACC.CHILDID_SELF) {
            event.children = rows.all().stream().map(Row::index).toArray();
        }
    }

    @Override
    public void getChildAtPoint(AccessibleControlEvent event) {
        event.childID =
                tree.rowAt(tree.toControl(event.x, event.y).y).map(Row::index).orElse(ACC.CHILDID_SELF);
    }

    @Override
    public void getLocation(AccessibleControlEvent event) {
        Rectangle bounds = tree.getDisplay()
                .map(tree, null, rows.at(event.childID).map(tree::boundsOf).orElseGet(tree::getClientArea));
        event.x = bounds.x;
        event.y = bounds.y;
        event.width = bounds.width;
        event.height = bounds.height;
    }

    @Override
    public void getSelection(AccessibleControlEvent event) {
        event.childID = rows.selection().map(Row::index).orElse(ACC.CHILDID_NONE);
    }

    @Override
    public void getFocus(AccessibleControlEvent event) {
        event.childID =
                tree.isFocusControl() ? rows.selection().map(Row::index).orElse(ACC.CHILDID_SELF) : ACC.CHILDID_NONE;
    }

    @Override
    public void getState(AccessibleControlEvent event) {
        int focused = tree.isFocusControl() ? ACC.STATE_FOCUSED : 0;
        event.detail = ACC.STATE_FOCUSABLE
                | rows.at(event.childID).map(row -> stateOf(row, focused)).orElse(focused);
    }

    private int stateOf(Row row, int focused) {
        int fold = row.open() ? ACC.STATE_EXPANDED : ACC.STATE_COLLAPSED;
        return ACC.STATE_SELECTABLE
                | (rows.selection().equals(Optional.of(row)) ? ACC.STATE_SELECTED | focused : 0)
                | (row.line().isLeaf() ? 0 : fold);
    }
}
