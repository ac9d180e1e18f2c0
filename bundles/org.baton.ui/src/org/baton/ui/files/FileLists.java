package org.baton.ui.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.baton.ui.Settings;
import org.baton.ui.commands.DynamicMenu;
import org.baton.ui.commands.Items;
import org.baton.ui.editor.ProcedureEditor;
import org.baton.ui.editor.ProcedureInput;
import org.baton.ui.run.ActivePlayback;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** The files that were opened last, and the user's folders of procedures. */
public final class FileLists {
    private static final String RECENT = "recentFiles";
    private static final String FOLDERS = "folders";
    private static final int MOST_RECENT = 10;
    private static final List<Runnable> LISTENERS = new ArrayList<>();

    private FileLists() {}

    /** The latest first. */
    public static List<Path> recent() {
        return Settings.paths(RECENT);
    }

    public static void opened(Path file) {
        Settings.setPaths(
                RECENT,
                Stream.concat(Stream.of(file), recent().stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .toList());
    }

    public static List<Path> folders() {
        return Settings.paths(FOLDERS);
    }

    public static void showFolder(Path folder, boolean shown) {
        Set<Path> all = new LinkedHashSet<>(folders());
        if (shown) {
            all.add(folder);
        } else {
            all.remove(folder);
        }
        Settings.setPaths(FOLDERS, List.copyOf(all));
        List.copyOf(LISTENERS).forEach(Runnable::run);
    }

    /** Runs the action whenever the folders or their files may have changed, for as long as the control exists. */
    static void onChange(Control control, Runnable action) {
        LISTENERS.add(action);
        Shell shell = control.getShell();
        org.eclipse.swt.widgets.Listener returning = event -> action.run();
        shell.addListener(SWT.Activate, returning);
        control.addDisposeListener(event -> {
            LISTENERS.remove(action);
            shell.removeListener(SWT.Activate, returning);
        });
    }

    /** Lists the recent files in the File menu. */
    public static final class RecentMenu extends DynamicMenu {
        @Override
        protected void fill(org.eclipse.jface.action.IContributionManager menu) {
            List<Path> files = recent().stream().filter(Files::exists).toList();
            for (Path file : files) {
                menu.add(Items.push(file.getFileName() + "   (" + file.getParent() + ")", () -> ActivePlayback.page()
                        .ifPresent(page -> ProcedureEditor.open(page, ProcedureInput.of(file)))));
            }
            if (files.isEmpty()) {
                menu.add(Items.notice("No file has been opened yet"));
            }
        }
    }
}
