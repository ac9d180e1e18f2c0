package org.baton.ui;

import org.baton.ui.play.PlayPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;

/**
 * For releng/benchmarks/start, which sets {@code baton.start} to {@code diagram} or {@code empty}: says on standard
 * output when the first paint is done. The empty window is what the platform alone costs.
 */
final class StartBenchmark {
    private static final String MODE = System.getProperty("baton.start", "");

    private StartBenchmark() {}

    static boolean wantsEmptyWindow() {
        return MODE.equals("empty");
    }

    static void reportDiagram(IWorkbenchPage page) {
        if (MODE.equals("diagram")) {
            reportPaint(page.getActiveEditor()
                    .getAdapter(PlayPage.class)
                    .diagram()
                    .viewer()
                    .control());
        }
    }

    static void reportPaint(Control control) {
        control.addListener(SWT.Paint, event -> control.getDisplay().asyncExec(() -> System.out.println("painted")));
        control.redraw();
    }
}
