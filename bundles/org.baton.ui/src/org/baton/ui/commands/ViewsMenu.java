package org.baton.ui.commands;

import java.util.Arrays;
import java.util.Comparator;
import org.baton.ui.widgets.Theme;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.IViewCategory;
import org.eclipse.ui.views.IViewDescriptor;

/** The views of the category {@code org.baton.ui.views}, and the choice of theme. */
public final class ViewsMenu extends DynamicMenu {
    @Override
    protected void fill(IContributionManager menu) {
        for (IViewCategory category :
                PlatformUI.getWorkbench().getViewRegistry().getCategories()) {
            if (category.getId().equals(Commands.PREFIX + "views")) {
                Arrays.stream(category.getViews())
                        .sorted(Comparator.comparing(IViewDescriptor::getLabel))
                        .forEach(view -> menu.add(item(view)));
            }
        }
        menu.add(new Separator());
        menu.add(Commands.check("darkTheme", Theme.current() == Theme.DARK));
    }

    private static IAction item(IViewDescriptor view) {
        IAction item = Items.push(view.getLabel(), () -> Views.show(view.getId()));
        item.setImageDescriptor(view.getImageDescriptor());
        // A command with the id of a view opens that view.
        item.setActionDefinitionId(view.getId());
        return item;
    }
}
