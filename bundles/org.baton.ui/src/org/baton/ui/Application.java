package org.baton.ui;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** Runs the workbench until its window closes. */
public final class Application implements IApplication {
    private static final Integer EXIT_FAILURE = 2;

    @Override
    public Object start(@Nullable IApplicationContext context) {
        Display display;
        try {
            display = PlatformUI.createDisplay();
        } catch (SWTError e) {
            System.err.println("baton: cannot open a window on this display: " + e.getMessage());
            return EXIT_FAILURE;
        }
        try {
            int result = PlatformUI.createAndRunWorkbench(display, new BatonWorkbenchAdvisor());
            return result == PlatformUI.RETURN_OK ? EXIT_OK : EXIT_FAILURE;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            IWorkbench workbench = PlatformUI.getWorkbench();
            workbench.getDisplay().syncExec(workbench::close);
        }
    }
}
