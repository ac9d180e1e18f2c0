package org.baton.ui.commands;

import java.util.function.Consumer;
import org.baton.ui.widgets.Widgets;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;

/** Items for a menu that is filled anew each time it opens. Their texts are taken literally. */
public final class Items {
    private Items() {}

    public static IAction push(String text, Runnable action) {
        return item(text, IAction.AS_PUSH_BUTTON, action);
    }

    public static IAction check(String text, boolean checked, Runnable action) {
        IAction item = item(text, IAction.AS_CHECK_BOX, action);
        item.setChecked(checked);
        return item;
    }

    /** Says why a menu has nothing to offer. */
    public static IAction notice(String text) {
        IAction item = push(text, () -> {});
        item.setEnabled(false);
        return item;
    }

    /** A menu that calls the filler whenever it opens. It goes when the control does. */
    public static Menu popUp(Control owner, Consumer<IMenuManager> filler) {
        MenuManager manager = new MenuManager();
        manager.setRemoveAllWhenShown(true);
        manager.addMenuListener(filler::accept);
        owner.addDisposeListener(event -> manager.dispose());
        return manager.createContextMenu(owner);
    }

    private static IAction item(String text, int style, Runnable action) {
        // The tab keeps JFace from taking what follows an @ for a key.
        return new Action(Widgets.literal(text) + (text.contains("@") ? "\t" : ""), style) {
            @Override
            public void run() {
                action.run();
            }
        };
    }
}
