package org.baton.ui.help;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.baton.ui.commands.Commands;
import org.baton.ui.widgets.Hue;
import org.baton.ui.widgets.Prose;
import org.baton.ui.widgets.ProseBox;
import org.baton.ui.widgets.Reading;
import org.baton.ui.widgets.Widgets;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.common.NotDefinedException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;

/** The keys, read from the bindings themselves. */
public final class KeyList {
    private static final int KEYS_COLUMN = 330;

    private KeyList() {}

    public static void open(Shell parent) {
        new Reading(parent, "Keys") {
            @Override
            protected void fill(@Nullable Composite column) {
                ProseBox box = Widgets.filling(new ProseBox(Objects.requireNonNull(column)));
                box.setTabStops(new int[] {KEYS_COLUMN});
                box.show(prose());
            }
        }.open();
    }

    private static Prose prose() {
        Set<Command> bound = Commands.bindings().stream()
                .map(binding -> binding.getParameterizedCommand().getCommand())
                .collect(Collectors.toSet());
        ICommandService service = PlatformUI.getWorkbench().getService(ICommandService.class);
        Map<String, Prose> groups = new LinkedHashMap<>();
        // The registry has the commands in the order of plugin.xml, which is that of the menus.
        for (IConfigurationElement element :
                Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.ui.commands")) {
            if (element.getName().equals("command") && bound.contains(service.getCommand(element.getAttribute("id")))) {
                Command command = service.getCommand(element.getAttribute("id"));
                groups.computeIfAbsent(category(command), it -> new Prose())
                        .text(Commands.name(command) + "\t")
                        .text(Commands.keys(command), Hue.ACCENT)
                        .line();
            }
        }
        Prose prose = new Prose()
                .text("Keys without Ctrl or Alt, other than the F keys, work while the diagram has the focus.");
        groups.entrySet().stream()
                .sorted(Comparator.comparing(group -> group.getKey().equals(WINDOW)))
                .forEach(group -> prose.heading(group.getKey()).append(group.getValue()));
        return prose.heading("Mouse")
                .text("Go to a step\tClick it\n")
                .text("What else can happen at a step\tRight-click it\n")
                .text("Set a breakpoint\tClick left of the step\n")
                .text("Fold a phase or a call\tClick its heading\n")
                .text("Where a value came from\tClick it; double-click to keep it lit\n")
                .text("Zoom\tCtrl and the wheel");
    }

    private static final String WINDOW = "Window";

    /** The platform's own commands are listed together. */
    private static String category(Command command) {
        try {
            return command.getId().startsWith(Commands.PREFIX)
                    ? command.getCategory().getName()
                    : WINDOW;
        } catch (NotDefinedException e) {
            return WINDOW;
        }
    }
}
