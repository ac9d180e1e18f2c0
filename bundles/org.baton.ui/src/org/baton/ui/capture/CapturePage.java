package org.baton.ui.capture;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.baton.capture.Checker;
import org.baton.capture.wire.Tshark;
import org.baton.ui.Settings;
import org.baton.ui.play.PlayPage;
import org.baton.ui.run.ActivePlayback;
import org.baton.ui.widgets.Prose;
import org.baton.ui.widgets.ProseBox;
import org.baton.ui.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;

/** First the progress of the check, then its attempts or why there are none. */
final class CapturePage extends Composite {
    private static final int REFRESH_MS = 100;
    private static final int BAR_STEPS = 1000;

    private final Path file;
    private Optional<AttemptsPane> attempts = Optional.empty();

    CapturePage(Composite parent, Path file) {
        super(parent, SWT.NONE);
        this.file = file;
        Widgets.column(this);
        start();
    }

    Optional<PlayPage> playPage() {
        return attempts.flatMap(AttemptsPane::playPage);
    }

    @Override
    public boolean setFocus() {
        return playPage().map(PlayPage::setFocus).orElseGet(super::setFocus);
    }

    private void start() {
        clear();
        Checking checking =
                new Checking(file, Settings.tshark().isEmpty() ? Tshark.installed() : new Tshark(Settings.tshark()));
        Composite box = Widgets.padded(this);
        Label status = Widgets.remark(box, "");
        ProgressBar bar = Widgets.wide(new ProgressBar(box, SWT.SMOOTH));
        bar.setMaximum(BAR_STEPS);
        Button cancel = new Button(box, SWT.PUSH);
        cancel.setText("Cancel");
        cancel.addListener(SWT.Selection, event -> checking.cancel());
        box.addDisposeListener(event -> checking.cancel());
        follow(checking, status, bar);
        layout(true, true);
    }

    private void follow(Checking checking, Label status, ProgressBar bar) {
        status.setText(Widgets.literal(checking.describe()));
        bar.setSelection((int) (BAR_STEPS * checking.progress()));
        getDisplay().timerExec(REFRESH_MS, () -> {
            if (!bar.isDisposed()) {
                checking.result().ifPresentOrElse(this::show, () -> follow(checking, status, bar));
            }
        });
    }

    private void show(Checking.Result result) {
        clear();
        if (result instanceof Checking.Refused refused) {
            explain("The capture was not checked", refused.reason());
        } else if (result instanceof Checking.Checked checked
                && checked.attempts().isEmpty()) {
            explain(
                    "Nothing to check",
                    "There is " + Checker.whyNone(checked.capture()) + ".\n"
                            + String.join("\n", checked.capture().warnings()));
        } else if (result instanceof Checking.Checked checked) {
            attempts = Optional.of(Widgets.filling(new AttemptsPane(this, checked)));
        }
        layout(true, true);
        ActivePlayback.replaced();
    }

    private void explain(String title, String reason) {
        Prose prose = new Prose().bold(title).line().text(reason).line().link("Try again", this::restart);
        if (reason.contains(Tshark.VARIABLE)) {
            prose.text("    ").link("Say where tshark is…", this::locateTshark);
        }
        Widgets.filling(new ProseBox(this)).show(prose);
    }

    private void locateTshark() {
        FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
        dialog.setText("Where is tshark?");
        Optional.ofNullable(dialog.open()).ifPresent(path -> {
            Settings.setTshark(path);
            restart();
        });
    }

    /** Later, since the link that asks for it is about to go. */
    private void restart() {
        getDisplay().asyncExec(this::start);
    }

    private void clear() {
        Stream.of(getChildren()).forEach(Control::dispose);
    }
}
