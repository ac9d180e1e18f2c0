package org.baton.ui.verify;

import java.util.List;
import java.util.Optional;
import org.baton.catalog.Catalog;
import org.baton.engine.verify.Coverage;
import org.baton.lang.BadInputException;
import org.baton.ui.editor.ProcedureEditor;
import org.baton.ui.editor.ProcedureInput;
import org.baton.ui.run.ActivePlayback;
import org.baton.ui.run.Playback;
import org.baton.ui.widgets.DetailedTree;
import org.baton.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.IWorkbenchPage;

/** The buttons that start and cancel a verification, its progress, and what it has found so far. */
final class VerifyPane extends Composite {
    private static final int REFRESH_MS = 150;
    private static final int BAR_STEPS = 1000;

    private final IWorkbenchPage page;
    private final Button one;
    private final Button exhaustive;
    private final ProgressBar bar;
    private final Button cancel;
    private final Label status;
    private final DetailedTree findings;
    private final Runnable refresh = this::refresh;
    private Optional<Verification> verification = Optional.empty();
    private int listed;

    VerifyPane(Composite parent, IWorkbenchPage page) {
        super(parent, SWT.NONE);
        this.page = page;
        Widgets.column(this);
        Composite head = Widgets.padded(this);
        Composite buttons = Widgets.wide(new Composite(head, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(5).applyTo(buttons);
        one = Widgets.button(buttons, SWT.PUSH, "This Procedure", this::verifyActive);
        Widgets.button(buttons, SWT.PUSH, "Whole Catalogue", this::verifyCatalogue);
        exhaustive = Widgets.button(buttons, SWT.CHECK, "Exhaustive", () -> {});
        exhaustive.setToolTipText("Play " + Coverage.EXHAUSTIVE.meaning() + ". That takes much longer.");
        bar = Widgets.wide(new ProgressBar(buttons, SWT.SMOOTH));
        bar.setMaximum(BAR_STEPS);
        cancel = Widgets.button(buttons, SWT.PUSH, "Cancel", this::cancel);
        status = Widgets.remark(head, "Plays every branch, and looks for leaks, broken paths and other faults.");
        Widgets.rule(this);
        findings = Widgets.filling(new DetailedTree(this));
        findings.lines().onOpen(line -> {
            if (line.subject() instanceof FindingLines.Target target) {
                open(target);
            }
        });
        showProgress(false);
        ActivePlayback.follow(page, this, (playback, changes) -> one.setEnabled(playback.isPresent()));
        addDisposeListener(event -> {
            cancel();
            getDisplay().timerExec(-1, refresh);
        });
    }

    @Override
    public boolean setFocus() {
        return listed > 0 ? findings.setFocus() : super.setFocus();
    }

    /** As it plays, and so with the changes that are not saved yet. */
    void verifyActive() {
        ActivePlayback.input(page).ifPresent(input -> ActivePlayback.of(page)
                .map(Playback::program)
                .ifPresent(program -> start(List.of(new Verification.Task(input, () -> program)))));
    }

    void verifyCatalogue() {
        start(Catalog.shipped().ids().stream()
                .map(ProcedureInput::ofCatalog)
                .map(input -> new Verification.Task(input, input::load))
                .toList());
    }

    private void start(List<Verification.Task> tasks) {
        cancel();
        verification = Optional.of(
                new Verification(tasks, exhaustive.getSelection() ? Coverage.EXHAUSTIVE : Coverage.PAIRWISE));
        listed = 0;
        findings.show(List.of());
        refresh();
    }

    private void cancel() {
        verification.ifPresent(Verification::cancel);
    }

    private void refresh() {
        Verification shown = verification.orElseThrow();
        // Asked first, so that the last refresh has all the results.
        boolean running = shown.isRunning();
        List<Verification.Result> results = shown.results();
        if (results.size() != listed) {
            listed = results.size();
            findings.show(FindingLines.of(results));
        }
        bar.setSelection((int) (BAR_STEPS * shown.progress()));
        showProgress(running);
        say(shown.describe());
        if (running) {
            getDisplay().timerExec(REFRESH_MS, refresh);
        }
    }

    private void showProgress(boolean running) {
        bar.setVisible(running);
        cancel.setVisible(running);
    }

    private void say(String text) {
        if (!status.getText().equals(Widgets.literal(text))) {
            status.setText(Widgets.literal(text));
            status.requestLayout();
        }
    }

    private void open(FindingLines.Target target) {
        try {
            ProcedureEditor.openAt(page, target.input(), target.scenario(), target.seq());
        } catch (BadInputException e) {
            say("The procedure has changed since it was verified: " + e.getMessage());
        }
    }
}
