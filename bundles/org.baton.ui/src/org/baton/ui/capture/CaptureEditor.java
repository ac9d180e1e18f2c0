package org.baton.ui.capture;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.baton.ui.editor.ProcedureInput;
import org.baton.ui.play.PlayPage;
import org.baton.ui.widgets.Editors;
import org.baton.ui.widgets.FileChooser;
import org.baton.ui.widgets.ReadOnlyEditor;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** A capture. The views follow the attempt that is laid over the diagram. */
@NonNullByDefault({})
public final class CaptureEditor extends ReadOnlyEditor {
    private static final String ID = "org.baton.ui.captureEditor";

    private CapturePage page;

    public static void open(IWorkbenchPage page, Path file) {
        Editors.open(page, new CaptureInput(file.toAbsolutePath()), ID, CaptureEditor.class);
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
            FileChooser.open(
                            window.getShell(),
                            "Open Capture",
                            "Captures and packet lists",
                            "*.pcap;*.pcapng;*.cap;*.gz;*.zst;*.lz4;*.csv;*.txt")
                    .ifPresent(file -> open(window.getActivePage(), file));
            return null;
        }
    }
}
