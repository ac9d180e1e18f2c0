package org.baton.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.baton.ui.commands.Views;
import org.baton.ui.network.NetworkView;
import org.baton.ui.views.ContextView;
import org.baton.ui.views.PropertiesView;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.IViewCategory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Prints figures, and so is not named as a test. {@code releng/benchmarks/step} runs it. */
@ExtendWith(WorkbenchExtension.class)
class WorkbenchBenchmark {
    private static final int WARM_UP = 200;
    private static final int MEASURED = 400;
    private static final int QUIET_MS = 40;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    @Test
    void stepsOfTheS1Handover() {
        measure("S1 handover", Desk.with("s1-handover"), 0, 16);
    }

    @Test
    void stepsOfALongRun(@TempDir Path folder) throws IOException {
        StringBuilder text = new StringBuilder("baton 1\nprocedure long\n");
        for (int node = 0; node < 8; node++) {
            text.append("node n%d: MME\n".formatted(node));
        }
        for (int step = 1; step <= 4000; step++) {
            text.append(
                    "%d n%d -> n%d \"Echo Request\" {\n session.local = new tunnel\n <Cause> = session.local -> session.peer\n}\n"
                            .formatted(step, step % 8, (step + 3) % 8));
        }
        measure("4,000 rows", Desk.with(Files.writeString(folder.resolve("long.baton"), text)), 3000, 50);
    }

    @Test
    void leaks() {
        Map<String, Long> leaked = LeakTest.leaked(1000, 50);
        System.out.println(
                "BENCHMARK leaked by 1,000 steps and 50 editors: " + (leaked.isEmpty() ? "nothing" : leaked));
        assertEquals(Map.of(), leaked);
    }

    private static void measure(String name, Desk desk, int from, int goalMs) {
        measure(name + ", Context in front", ContextView.ID, desk, from, goalMs);
        measure(name + ", Network in front", NetworkView.ID, desk, from, goalMs);
    }

    private static void measure(String name, String beside, Desk desk, int from, int goalMs) {
        Ui.run(() -> {
            for (IViewCategory category :
                    PlatformUI.getWorkbench().getViewRegistry().getCategories()) {
                if (category.getId().equals("org.baton.ui.views")) {
                    Stream.of(category.getViews()).forEach(view -> Views.show(view.getId()));
                }
            }
            // Of the views that share a place, those with the most to do at each step are in front.
            List.of(beside, PropertiesView.ID).forEach(Views::show);
            desk.playback().moveTo(from);
        });
        desk.focus();
        double[] wall = new double[MEASURED];
        double[] cpu = new double[MEASURED];
        for (int i = -WARM_UP; i < MEASURED; i++) {
            long[] times = Ui.call(() -> step(desk));
            wall[Math.max(0, i)] = times[0] / 1e6;
            cpu[Math.max(0, i)] = times[1] / 1e6;
        }
        Arrays.sort(wall);
        Arrays.sort(cpu);
        System.out.printf(
                Locale.ROOT,
                "BENCHMARK step, %s: median %.1f ms, 95th percentile %.1f ms (goal %d); of the UI thread's CPU %.1f and %.1f ms; load %.1f%n",
                name,
                wall[MEASURED / 2],
                wall[MEASURED * 95 / 100],
                goalMs,
                cpu[MEASURED / 2],
                cpu[MEASURED * 95 / 100],
                ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage());
    }

    /** From the key event to the end of the last frame that paints anything, after which the window is left in peace. */
    private static long[] step(Desk desk) {
        Display display = Ui.display();
        AtomicBoolean painted = new AtomicBoolean();
        AtomicBoolean over = new AtomicBoolean();
        Runnable quiet = () -> over.set(true);
        Listener listener = event -> painted.set(true);
        display.addFilter(SWT.Paint, listener);
        int before = desk.playback().cursor();
        Event key = new Event();
        key.keyCode = desk.playback().isAtEnd() ? SWT.HOME : SWT.ARROW_DOWN;
        long[] start = clocks();
        long[] end = start;
        desk.viewer().control().notifyListeners(SWT.KeyDown, key);
        assertNotEquals(before, desk.playback().cursor());
        while (!over.get()) {
            boolean busy = display.readAndDispatch();
            if (painted.getAndSet(false)) {
                end = clocks();
                display.timerExec(QUIET_MS, quiet);
            } else if (!busy && !over.get()) {
                display.sleep();
            }
        }
        display.removeFilter(SWT.Paint, listener);
        return new long[] {end[0] - start[0], end[1] - start[1]};
    }

    private static long[] clocks() {
        return new long[] {System.nanoTime(), THREADS.getCurrentThreadCpuTime()};
    }
}
