package org.baton.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.baton.ui.commands.Views;
import org.baton.ui.network.NetworkView;
import org.baton.ui.views.ContextView;
import org.baton.ui.views.PropertiesView;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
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
    private static final long BETWEEN_KEYS_NS = 40_000_000;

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
            LockSupport.parkNanos(BETWEEN_KEYS_NS);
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

    /** From the key event to the end of the frame that paints the diagram, and with it the rest of the window. */
    private static long[] step(Desk desk) {
        Control canvas = desk.viewer().control();
        AtomicBoolean painted = new AtomicBoolean();
        Listener listener = event -> painted.set(true);
        canvas.addListener(SWT.Paint, listener);
        int before = desk.playback().cursor();
        Event key = new Event();
        key.keyCode = desk.playback().isAtEnd() ? SWT.HOME : SWT.ARROW_DOWN;
        long cpu = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        long start = System.nanoTime();
        canvas.notifyListeners(SWT.KeyDown, key);
        assertNotEquals(before, desk.playback().cursor());
        while (!painted.get()) {
            if (!Ui.display().readAndDispatch() && !painted.get()) {
                Ui.display().sleep();
            }
        }
        canvas.removeListener(SWT.Paint, listener);
        return new long[] {
            System.nanoTime() - start, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - cpu
        };
    }
}
