package org.baton.ui.export;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.baton.export.Export;
import org.baton.export.Exporter;
import org.baton.export.Format;
import org.baton.lang.BadInputException;
import org.baton.ui.widgets.Banner;
import org.baton.ui.widgets.Widgets;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.osgi.service.prefs.Preferences;

/** The choices, a preview of them, and the buttons that save, copy or print it. */
@NonNullByDefault({})
final class ExportDialog extends Dialog {
    private static final int COPY_ID = IDialogConstants.CLIENT_ID;
    private static final int PRINT_ID = COPY_ID + 1;

    private final Preferences last = InstanceScope.INSTANCE.getNode("org.baton.ui.export");
    private final Export shown;
    private final int cursor;
    private final Optional<Path> source;
    private ExportForm form;
    private PreviewPane preview;
    private FileField file;
    private Banner problem;

    /** @param source the file of the procedure, unless it is shipped or not saved yet */
    ExportDialog(Shell parent, Export shown, int cursor, Optional<Path> source) {
        super(parent);
        this.source = source;
        this.shown = shown;
        this.cursor = cursor;
    }

    /** A message of the core, which starts in lower case, as a window shows it. */
    static @NonNull String sentence(String message) {
        return Character.toUpperCase(message.charAt(0)) + message.substring(1) + ".";
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Export");
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Point getInitialSize() {
        return new Point(1080, Math.max(680, super.getInitialSize().y));
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite column = Widgets.column(Widgets.filling(new Composite(parent, SWT.NONE)));
        problem = new Banner(column, Banner.Tone.WARNING, () -> {});
        Composite area = Widgets.filling(new Composite(column, SWT.NONE));
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(12, 12, 12, 0)
                .spacing(14, 4)
                .applyTo(area);
        form = new ExportForm(area, shown, cursor, last, this::update);
        preview = new PreviewPane(area);
        file = new FileField(area, folder(), shown.program().procedure().getName(), form.format(), form::setFormat);
        return column;
    }

    private Path folder() {
        return source.map(it -> it.toAbsolutePath().getParent())
                .filter(Files::isDirectory)
                .orElseGet(this::lastFolder);
    }

    private Path lastFolder() {
        String home = System.getProperty("user.home");
        File remembered = new File(last.get("folder", home));
        return remembered.isDirectory() ? remembered.toPath() : Path.of(home);
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, COPY_ID, "&Copy as Image", false);
        createButton(parent, PRINT_ID, "&Print…", false);
        createButton(parent, IDialogConstants.OK_ID, "&Export", true);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, false);
        update();
    }

    private void update() {
        problem.clear();
        file.follow(form.format());
        getButton(COPY_ID).setEnabled(form.format().isDiagram());
        getButton(PRINT_ID).setEnabled(form.format().isDiagram());
        preview.show(form.export(), form.format());
    }

    @Override
    protected void buttonPressed(int id) {
        try {
            if (id == COPY_ID) {
                Images.copy(getShell().getDisplay(), form.export());
                preview.say("The image is on the clipboard.");
            } else if (id == PRINT_ID) {
                if (Printout.ask(getShell(), form.export())) {
                    preview.say("Sent to the printer.");
                }
            } else {
                super.buttonPressed(id);
            }
        } catch (BadInputException e) {
            problem.say(sentence(e.getMessage()));
        }
    }

    @Override
    protected void okPressed() {
        Path target = file.file();
        if (Files.isRegularFile(target) && !mayReplace(target)) {
            return;
        }
        Export export = form.export();
        Format format = form.format();
        List<String> warnings = new ArrayList<>();
        BusyIndicator.showWhile(getShell().getDisplay(), () -> Exporter.save(export, format, target, warnings::add));
        form.remember(last);
        last.put("folder", target.getParent().toString());
        for (String warning : warnings) {
            MessageDialog.openWarning(
                    getShell(), "Exported", Widgets.literal(sentence("the file is written, but " + warning)));
        }
        super.okPressed();
    }

    private boolean mayReplace(Path target) {
        String question = Widgets.literal(target + " exists already.");
        return MessageDialog.open(
                        MessageDialog.QUESTION,
                        getShell(),
                        "Replace the File?",
                        question,
                        SWT.NONE,
                        "&Replace",
                        IDialogConstants.CANCEL_LABEL)
                == 0;
    }
}
