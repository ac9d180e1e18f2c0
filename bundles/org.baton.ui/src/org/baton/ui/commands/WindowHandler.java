package org.baton.ui.commands;

import java.util.Optional;
import org.baton.ui.Settings;
import org.baton.ui.editor.ProcedureEditor;
import org.baton.ui.editor.ProcedureInput;
import org.baton.ui.help.GlossaryWindow;
import org.baton.ui.help.KeyList;
import org.baton.ui.widgets.FileChooser;
import org.baton.ui.widgets.Theme;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** The commands that need no procedure, told apart by their ids. */
@NonNullByDefault({})
public final class WindowHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        String id = event.getCommand().getId().substring(Commands.PREFIX.length());
        switch (id) {
            case "open" -> open(window);
            case "close" -> close(window.getActivePage());
            case "resetLayout" -> window.getActivePage().resetPerspective();
            case "darkTheme" -> Settings.setTheme(Theme.current() == Theme.DARK ? Theme.LIGHT : Theme.DARK);
            case "keyList" -> KeyList.open(window.getShell());
            case "glossary" -> new GlossaryWindow(window.getShell()).open();
            default -> throw new ExecutionException("No such command: " + id);
        }
        return null;
    }

    /** The platform's own Close does nothing while a view has the focus. */
    private static void close(IWorkbenchPage page) {
        Optional.ofNullable(page.getActiveEditor()).ifPresent(editor -> page.closeEditor(editor, true));
    }

    private static void open(IWorkbenchWindow window) {
        FileChooser.open(window.getShell(), "Open a Procedure", "Procedures (*.baton)", "*.baton")
                .ifPresent(file -> ProcedureEditor.open(window.getActivePage(), ProcedureInput.of(file)));
    }
}
