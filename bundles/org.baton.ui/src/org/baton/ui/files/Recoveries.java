package org.baton.ui.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.baton.edit.document.Recovery;
import org.baton.ui.editor.ProcedureEditor;
import org.baton.ui.sheet.Dialogs;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;

/** The workbench's copies of unsaved text, and the offer to take back those of a crash. */
public final class Recoveries {
    private static Optional<Recovery> shared = Optional.empty();

    private Recoveries() {}

    public static Recovery shared() {
        if (shared.isEmpty()) {
            shared = Optional.of(in(Platform.getLocation().toPath()));
            Display.getCurrent().disposeExec(shared.get()::close);
        }
        return shared.get();
    }

    /** @param settings the folder of a Baton's settings */
    static Recovery in(Path settings) {
        return new Recovery(settings.resolve("recovery"), cause -> ILog.of(Recoveries.class)
                .warn("Unsaved edits cannot be kept", cause));
    }

    /** They are kept until the user takes or discards them. */
    public static void offer(IWorkbenchPage page, Recovery from) {
        List<Recovery.Orphan> orphans = from.orphans();
        if (orphans.isEmpty()) {
            return;
        }
        String names = orphans.stream().map(it -> "\n• " + it.unsaved().name()).collect(Collectors.joining());
        int choice = Dialogs.choose(
                page.getWorkbenchWindow().getShell(),
                "Unsaved Edits",
                "Baton ended before these were saved:\n" + names,
                "&Recover",
                "&Later",
                "&Discard");
        for (Recovery.Orphan orphan : orphans) {
            if (choice == 0) {
                ProcedureEditor.recover(page, orphan.unsaved());
            }
            if (choice == 0 && shared().flush() || choice == 2) {
                from.discard(orphan);
            }
        }
    }
}
