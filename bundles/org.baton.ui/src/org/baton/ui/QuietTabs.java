package org.baton.ui;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;

/** GTK has a folder paint its tabs again whenever anything inside it is painted. This spares it that. */
final class QuietTabs {
    private static final Listener SPARE = QuietTabs::spare;

    private QuietTabs() {}

    /** Not by a filter of paint events, for which SWT would make a graphics context for every container. */
    static void install(Display display) {
        display.addFilter(SWT.Resize, resize -> {
            if (resize.widget instanceof CTabFolder folder) {
                List<Listener> painters = List.of(folder.getListeners(SWT.Paint));
                if (!painters.contains(SPARE)) {
                    painters.forEach(painter -> folder.removeListener(SWT.Paint, painter));
                    folder.addListener(SWT.Paint, SPARE);
                    painters.forEach(painter -> folder.addListener(SWT.Paint, painter));
                }
            }
        });
    }

    private static void spare(Event paint) {
        if (paint.widget instanceof CTabFolder folder && folder.getSelection() != null) {
            // Not the folder's client area: working that out makes its tool bar ask for another paint.
            Control page = folder.getSelection().getControl();
            Rectangle damage = paint.getBounds();
            if (page != null
                    && !page.isDisposed()
                    && page.getBounds().intersection(damage).equals(damage)) {
                paint.type = SWT.None;
            }
        }
    }
}
