package org.baton.ui.export;

import org.baton.diagram.chart.Show;
import org.baton.export.Export;
import org.baton.lang.BadInputException;
import org.baton.ui.commands.PlaybackHandler;
import org.baton.ui.editor.ProcedureInput;
import org.baton.ui.run.ActivePlayback;
import org.baton.ui.run.Playback;
import org.baton.ui.widgets.Widgets;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;

/** Exports, copies or prints what the diagram shows. The argument names which. */
public final class ExportHandler extends PlaybackHandler {
    @Override
    protected void run(Playback playback, IWorkbenchPage page) {
        Shell shell = page.getWorkbenchWindow().getShell();
        Export shown = Export.of(playback.trace())
                .showing(
                        playback.showsAllBranches() ? Export.Subject.ALL_BRANCHES : Export.Subject.RUN,
                        playback.view().with(Show.CONTROLS, false).with(Show.CAPTION, true));
        try {
            switch (argument()) {
                case "COPY" -> Images.copy(shell.getDisplay(), shown);
                case "PRINT" -> Printout.ask(shell, shown);
                default ->
                    new ExportDialog(
                                    shell,
                                    shown,
                                    playback.cursor(),
                                    ActivePlayback.input(page).flatMap(ProcedureInput::file))
                            .open();
            }
        } catch (BadInputException e) {
            MessageDialog.openWarning(shell, "Baton", Widgets.literal(ExportDialog.sentence(e.getMessage())));
        }
    }
}
