package org.baton.ui.export;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.baton.diagram.shape.Palette;
import org.baton.export.Export;
import org.baton.export.Format;
import org.baton.export.Preview;
import org.baton.lang.BadInputException;
import org.baton.ui.widgets.Widgets;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;

/** Shows what the file will look like. A long run is laid out away from the UI thread. */
final class PreviewPane {
    private final PagesCanvas pages;
    private final StyledText text;
    private final Label summary;
    private final ExecutorService worker = Executors.newSingleThreadExecutor();
    private final AtomicInteger latest = new AtomicInteger();

    PreviewPane(Composite parent) {
        Composite column = Widgets.column(Widgets.filling(new Composite(parent, SWT.NONE)));
        pages = Widgets.filling(new PagesCanvas(column));
        text = Widgets.filling(new StyledText(column, SWT.READ_ONLY | SWT.BORDER | SWT.V_SCROLL | SWT.H_SCROLL));
        text.setFont(JFaceResources.getTextFont());
        text.setMargins(6, 4, 6, 4);
        Widgets.show(text, false);
        summary = Widgets.remark(Widgets.padded(column), "");
        column.addDisposeListener(event -> worker.shutdownNow());
    }

    void show(Export export, Format format) {
        int request = latest.incrementAndGet();
        Display display = pages.getDisplay();
        say("Preparing the preview…");
        worker.execute(() -> {
            if (request == latest.get()) {
                Preview preview = make(export, format);
                display.asyncExec(() -> {
                    if (request == latest.get() && !pages.isDisposed()) {
                        show(preview, export.palette());
                    }
                });
            }
        });
    }

    private static Preview make(Export export, Format format) {
        try {
            return Preview.of(export, format);
        } catch (BadInputException e) {
            return new Preview(List.of(), "", ExportDialog.sentence(e.getMessage()));
        } catch (RuntimeException e) {
            ILog.of(PreviewPane.class).error("The preview failed", e);
            return new Preview(List.of(), "", "The preview failed: " + e);
        }
    }

    private void show(Preview preview, Palette palette) {
        Widgets.show(pages, preview.text().isEmpty());
        Widgets.show(text, !preview.text().isEmpty());
        pages.show(preview.pages(), palette);
        text.setText(preview.text());
        say(preview.summary());
    }

    void say(String remark) {
        summary.setText(Widgets.literal(remark));
        summary.requestLayout();
    }
}
