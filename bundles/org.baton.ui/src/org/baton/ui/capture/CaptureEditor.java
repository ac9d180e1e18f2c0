package org.baton.ui.capture;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.baton.ui.editor.ProcedureInput;
import org.baton.ui.play.PlayPage;
import org.baton.ui.widgets.ReadOnlyEditor;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;

/** A capture. The views follow the attempt that is laid over the diagram. */
@NonNullByDefault({})
public final class CaptureEditor extends ReadOnlyEditor {
    private static final String ID = "org.baton.ui.captureEditor";

    private CapturePage page;

    public static void open(IWorkbenchPage page, Path file) {
        try {
            page.openEditor(new CaptureInput(file.toAbsolutePath()), ID);
        } catch (PartInitException e) {
            ILog.of(CaptureEditor.class).log(e.getStatus());
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        setPartName(getEditorInput().getName());
        page = new CapturePage(parent, ((CaptureInput) getEditorInput()).file());
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        Optional<PlayPage> shown = page == null ? Optional.empty() : page.playPage();
        return shown.stream()
                .flatMap(it -> Stream.of(
                        it,
                        it.playback(),
                        ProcedureInput.ofCatalog(
                                it.playback().program().procedure().getName())))
                .filter(it -> it.getClass() == type)
                .map(type::cast)
                .findFirst()
                .orElseGet(() -> super.getAdapter(type));
    }

    @Override
    public void setFocus() {
        page.setFocus();
    }

    /** Asks for a file. */
    public static final class Open extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
            FileDialog dialog = new FileDialog(window.getShell(), SWT.OPEN);
            dialog.setText("Open Capture");
            dialog.setFilterNames("Captures and packet lists", "All files");
            dialog.setFilterExtensions("*.pcap;*.pcapng;*.cap;*.gz;*.csv;*.txt", "*");
            Optional.ofNullable(dialog.open()).ifPresent(file -> open(window.getActivePage(), Path.of(file)));
            return null;
        }
    }
}
