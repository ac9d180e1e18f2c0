package org.baton.ui.commands;

import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.ui.actions.CompoundContributionItem;

/** Part of the menu bar that is made when it opens. */
public abstract class DynamicMenu extends CompoundContributionItem {
    protected abstract void fill(IContributionManager menu);

    @Override
    protected final IContributionItem[] getContributionItems() {
        MenuManager menu = new MenuManager();
        fill(menu);
        return menu.getItems();
    }
}
