package org.baton.ui;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ExtensionContext.Store.CloseableResource;

/**
 * Starts the real application once for the whole run, on a thread of its own, and fails a test during which an error
 * or an exception was logged. What is logged at start-up fails the first test.
 */
public final class WorkbenchExtension implements BeforeAllCallback, BeforeEachCallback, AfterEachCallback {
    private static final Queue<IStatus> LOGGED = new ConcurrentLinkedQueue<>();
    private static final Point ON_THE_TITLE_BAR = new Point(300, 8);

    @Override
    public void beforeAll(ExtensionContext context) {
        context.getRoot().getStore(Namespace.GLOBAL).getOrComputeIfAbsent(RunningWorkbench.class);
    }

    /** Where the last test left the pointer, a tooltip could come up over what this one looks at. */
    @Override
    public void beforeEach(ExtensionContext context) {
        Hands.hover(ON_THE_TITLE_BAR);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        // A dialog that a failed test leaves open would take the keys and clicks of all the rest.
        if (context.getExecutionException().isPresent()) {
            Ui.run(() -> Stream.of(Ui.window().getShell().getShells())
                    .filter(it -> !it.isDisposed() && it.isVisible())
                    .forEach(Shell::close));
        }
        Ui.flush();
        failIfLogged();
    }

    /** Throws for the problems logged since the last call, and forgets them. */
    static void failIfLogged() {
        IStatus first = LOGGED.poll();
        if (first != null) {
            AssertionError failure = failure(first);
            for (IStatus next = LOGGED.poll(); next != null; next = LOGGED.poll()) {
                failure.addSuppressed(failure(next));
            }
            throw failure;
        }
    }

    private static AssertionError failure(IStatus status) {
        return new AssertionError("In the platform log: " + status, status.getException());
    }

    static final class RunningWorkbench implements CloseableResource {
        private final Thread thread = new Thread(() -> new Application().start(null), "Workbench");

        RunningWorkbench() {
            Platform.addLogListener((status, plugin) -> {
                if (status.matches(IStatus.ERROR) || status.getException() != null) {
                    LOGGED.add(status);
                }
            });
            thread.setDaemon(true);
            thread.start();
            Ui.poll("the workbench to start", this::started);
            Ui.flush();
        }

        private boolean started() {
            if (!thread.isAlive()) {
                failIfLogged();
                throw new AssertionError("The workbench did not start. Is there a display?");
            }
            return Display.findDisplay(thread) != null
                    && PlatformUI.isWorkbenchRunning()
                    && !PlatformUI.getWorkbench().isStarting();
        }

        @Override
        public void close() throws InterruptedException {
            // Asynchronous, since a question on closing would otherwise block the run for ever.
            Ui.display().asyncExec(PlatformUI.getWorkbench()::close);
            thread.join(Ui.TIMEOUT.toMillis());
            failIfLogged();
        }
    }
}
