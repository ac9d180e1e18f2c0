package org.baton.ui.design;

import java.util.stream.Stream;
import org.baton.edit.document.ProcedureDocument;
import org.baton.ui.commands.Commands;
import org.baton.ui.commands.Items;
import org.baton.ui.widgets.Icon;
import org.baton.ui.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** The buttons above the diagram. */
final class DesignBar {
    private final ToolBar bar;
    private final ToolItem undo;
    private final ToolItem redo;
    private final DesignActions actions;

    DesignBar(Composite parent, DesignActions actions) {
        this.actions = actions;
        bar = Widgets.wide(new ToolBar(parent, SWT.FLAT));
        bar.setFont(Widgets.denseFont());
        for (DesignActions.Tool tool : actions.tools()) {
            button(tool.name(), tool.tip(), tool.action()).setImage(tool.icon().image());
        }
        Menu more = Items.popUp(bar, actions::fillMore);
        Runnable open = () -> {
            Rectangle area = bar.getItem(actions.tools().size()).getBounds();
            more.setLocation(bar.toDisplay(area.x, area.y + area.height));
            more.setVisible(true);
        };
        button("More", "", open).setImage(Icon.MORE.image());
        new ToolItem(bar, SWT.SEPARATOR);
        undo = button("Undo", "Undo (" + Commands.keys("undo") + ")", () -> Commands.run("undo"));
        undo.setImage(Icon.UNDO.image());
        redo = button("Redo", "Redo (" + Commands.keys("redo") + ")", () -> Commands.run("redo"));
        redo.setImage(Icon.REDO.image());
    }

    private ToolItem button(String text, String tip, Runnable action) {
        ToolItem item = new ToolItem(bar, SWT.PUSH);
        item.setText(text);
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> {
            bar.getParent().setFocus();
            action.run();
        });
        return item;
    }

    void refresh(ProcedureDocument document) {
        Stream.of(bar.getItems()).forEach(item -> item.setEnabled(actions.isAvailable()));
        undo.setEnabled(document.undoLabel().isPresent());
        redo.setEnabled(document.redoLabel().isPresent());
    }
}
