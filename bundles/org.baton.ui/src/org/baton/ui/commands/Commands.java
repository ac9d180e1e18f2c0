package org.baton.ui.commands;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.commands.common.NotDefinedException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.bindings.Binding;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandImageService;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.keys.IBindingService;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/** Runs and describes the commands of plugin.xml, by their id without the {@code org.baton.ui.} in front. */
public final class Commands {
    public static final String PREFIX = "org.baton.ui.";

    private Commands() {}

    public static void run(String id) {
        try {
            PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(PREFIX + id, null);
        } catch (CommandException e) {
            ILog.of(Commands.class).error("The command " + id + " failed", e);
        }
    }

    /** An item for a menu. */
    public static IContributionItem item(String id) {
        return new CommandContributionItem(new CommandContributionItemParameter(
                PlatformUI.getWorkbench(), null, PREFIX + id, CommandContributionItem.STYLE_PUSH));
    }

    /** A button with the command's icon, whose tool tip gives its name and keys. */
    public static ToolItem button(ToolBar bar, String id) {
        ToolItem button = new ToolItem(bar, SWT.PUSH);
        ImageDescriptor icon =
                PlatformUI.getWorkbench().getService(ICommandImageService.class).getImageDescriptor(PREFIX + id);
        button.setImage(JFaceResources.managerFor(bar).create(icon));
        button.setToolTipText(name(command(id)) + " (" + keys(id) + ")");
        button.addListener(SWT.Selection, event -> run(id));
        return button;
    }

    /** A ticked or unticked item, for a menu that is filled when it opens. */
    public static IAction check(String id, boolean checked) {
        IAction item = Items.check(name(command(id)), checked, () -> run(id));
        item.setActionDefinitionId(PREFIX + id);
        return item;
    }

    private static Command command(String id) {
        return PlatformUI.getWorkbench().getService(ICommandService.class).getCommand(PREFIX + id);
    }

    public static String name(Command command) {
        try {
            return command.getName();
        } catch (NotDefinedException e) {
            throw new IllegalArgumentException(command.getId(), e);
        }
    }

    /** All of Baton's, whether or not their context is active. */
    public static List<Binding> bindings() {
        return Arrays.stream(PlatformUI.getWorkbench()
                        .getService(IBindingService.class)
                        .getBindings())
                .filter(binding ->
                        binding.getSchemeId().equals(PREFIX + "keys") && binding.getParameterizedCommand() != null)
                .toList();
    }

    public static String keys(String id) {
        return keys(command(id));
    }

    public static String keys(Command command) {
        return bindings().stream()
                .filter(binding ->
                        binding.getParameterizedCommand().getCommand().equals(command))
                .map(binding -> binding.getTriggerSequence().format())
                .sorted(Comparator.comparingInt(String::length))
                .collect(Collectors.joining(", "));
    }
}
