package org.baton.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.baton.catalog.Catalog;
import org.baton.lang.Phrases;
import org.baton.ui.editor.Layouts;
import org.baton.ui.editor.ProcedureEditor;
import org.baton.ui.editor.ProcedureInput;
import org.baton.ui.files.Recoveries;
import org.baton.ui.run.ActivePlayback;
import org.baton.ui.run.Playback;
import org.baton.ui.run.Wording;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

final class BatonWindowAdvisor extends WorkbenchWindowAdvisor {
    private static final Point LARGEST_FIRST_SIZE = new Point(1600, 1000);

    private final List<Path> files;

    BatonWindowAdvisor(IWorkbenchWindowConfigurer configurer, List<Path> files) {
        super(configurer);
        this.files = files;
    }

    @Override
    public void preWindowOpen() {
        Settings.theme().apply();
        IWorkbenchWindowConfigurer window = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setTitle("Baton");
        window.setInitialSize(
                new Point(Math.min(screen.width, LARGEST_FIRST_SIZE.x), Math.min(screen.height, LARGEST_FIRST_SIZE.y)));
        window.setShowCoolBar(false);
        window.setShowPerspectiveBar(false);
        window.setShowStatusLine(false);
    }

    @Override
    public void postWindowCreate() {
        Shell shell = getWindowConfigurer().getWindow().getShell();
        Rectangle screen = shell.getMonitor().getClientArea();
        if (shell.getSize().x >= screen.width && shell.getSize().y >= screen.height) {
            shell.setMaximized(true);
        }
    }

    @Override
    public void postWindowOpen() {
        IWorkbenchWindow window = getWindowConfigurer().getWindow();
        if (StartBenchmark.wantsEmptyWindow()) {
            StartBenchmark.reportPaint(window.getShell());
            return;
        }
        IWorkbenchPage page = window.getActivePage();
        files.forEach(file -> ProcedureEditor.open(page, ProcedureInput.of(file)));
        if (page.getEditorReferences().length == 0) {
            ProcedureEditor.open(
                    page, ProcedureInput.ofCatalog(Catalog.shipped().ids().get(0)));
        }
        Optional.ofNullable(page.getActiveEditor()).ifPresent(page::activate);
        StartBenchmark.reportDiagram(page);
        Layouts.follow(page);
        Display.getCurrent().asyncExec(() -> Recoveries.offer(page, Recoveries.shared()));
        ActivePlayback.follow(page, window.getShell(), (playback, changes) -> {
            if (changes.contains(Playback.Change.RUN)) {
                String title = playback.map(it -> Wording.title(it.program().procedure()))
                        .orElse("");
                getWindowConfigurer().setTitle(Phrases.join(" – ", title, "Baton"));
            }
        });
    }
}
