package org.baton.ui;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** A test's way to the UI thread. Nothing here waits for longer than {@link #TIMEOUT}. */
final class Ui {
    static final Duration TIMEOUT = Duration.ofSeconds(Long.getLong("baton.ui.timeout", 60));
    private static final Duration POLL_INTERVAL = Duration.ofMillis(10);

    private Ui() {}

    static Display display() {
        return PlatformUI.getWorkbench().getDisplay();
    }

    static IWorkbenchWindow window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    }

    /** Evaluates on the UI thread. What it throws fails the test. */
    static <T> T call(Callable<T> query) {
        FutureTask<T> task = new FutureTask<>(query);
        display().asyncExec(task);
        try {
            return task.get(TIMEOUT.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            throw new AssertionError(e.getCause().getMessage(), e.getCause());
        } catch (InterruptedException | TimeoutException e) {
            throw new AssertionError("The UI thread did not answer", e);
        }
    }

    static void run(Runnable action) {
        call(() -> {
            action.run();
            return null;
        });
    }

    /** Returns once the UI thread has handled the events that are waiting. */
    static void flush() {
        run(() -> {
            while (display().readAndDispatch()) {
                // Dispatching is the work.
            }
        });
    }

    /** Returns once what has been asked for is laid out and painted, so that widgets are where they say they are. */
    static void settle() {
        flush();
        AtomicBoolean painted = new AtomicBoolean();
        Shell shell = call(() -> window().getShell());
        Listener listener = event -> painted.set(true);
        run(() -> {
            display().addFilter(SWT.Paint, listener);
            shell.redraw(0, 0, shell.getSize().x, shell.getSize().y, true);
        });
        poll("a paint", painted::get);
        run(() -> display().removeFilter(SWT.Paint, listener));
        flush();
    }

    /** Waits until the condition, evaluated on the UI thread, holds. */
    static void waitUntil(String what, BooleanSupplier condition) {
        poll(what, () -> call(condition::getAsBoolean));
    }

    static void poll(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + TIMEOUT.toNanos();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - deadline > 0) {
                throw new AssertionError("Gave up waiting for " + what);
            }
            LockSupport.parkNanos(POLL_INTERVAL.toNanos());
        }
    }
}
