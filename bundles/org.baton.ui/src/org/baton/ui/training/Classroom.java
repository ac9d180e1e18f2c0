package org.baton.ui.training;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.baton.lang.BadInputException;
import org.baton.training.Sitting;
import org.baton.training.lesson.Lesson;
import org.baton.training.progress.Mode;
import org.baton.training.progress.Progress;
import org.baton.training.progress.Register;
import org.baton.training.question.Run;
import org.baton.ui.Settings;
import org.baton.ui.run.ActivePlayback;
import org.baton.ui.widgets.Banner;
import org.baton.ui.widgets.FileChooser;
import org.baton.ui.widgets.Widgets;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Shows one page of the Training tab at a time, and knows whose turn it is. */
final class Classroom extends Composite {
    private final Banner notices;
    private final Register register;
    private Progress progress;
    private Optional<Run> offered = Optional.empty();
    private Control page;

    Classroom(Composite parent, Path folder) {
        super(parent, SWT.NONE);
        Widgets.column(this);
        notices = new Banner(this, Banner.Tone.WARNING, () -> {});
        register = new Register(folder, notices::say);
        progress = lastTrainee();
        page = Widgets.filling(new HomePage(this));
    }

    private Progress lastTrainee() {
        try {
            return register.open(Settings.trainee());
        } catch (BadInputException unusable) {
            return register.open("Trainee");
        }
    }

    Register trainees() {
        return register;
    }

    Progress progress() {
        return progress;
    }

    /** The run that was in the diagram when the trainee came here. */
    Optional<Run> offered() {
        return offered;
    }

    Optional<SittingPage> sittingPage() {
        return page instanceof SittingPage sitting ? Optional.of(sitting) : Optional.empty();
    }

    void offer(Run run) {
        offered = Optional.of(run);
        if (page instanceof HomePage) {
            replace(() -> new HomePage(this));
        }
    }

    void changeTrainee(String name) {
        attempt(() -> {
            progress = register.open(name);
            Settings.setTrainee(progress.trainee());
        });
    }

    void showHome() {
        if (mayLeave()) {
            replace(() -> new HomePage(this));
        }
    }

    /** Goes back to a sitting that is under way, or else to the choice of one. */
    void resume() {
        if (page instanceof ProgressPage
                || sittingPage().filter(it -> it.sitting().isFinished()).isPresent()) {
            showHome();
        }
    }

    void showProgress() {
        if (mayLeave()) {
            replace(() -> new ProgressPage(this));
        }
    }

    void practise(Run run) {
        begin(() -> Sitting.practice(List.of(run), PracticeForm.QUESTIONS, System.nanoTime(), progress));
    }

    void openLesson() {
        FileChooser.open(getShell(), "Open a Lesson", "Lessons (*.lesson)", "*.lesson")
                .ifPresent(file -> begin(() -> Sitting.lesson(Lesson.read(file), progress)));
    }

    void begin(Supplier<Sitting> maker) {
        if (mayLeave()) {
            attempt(() -> BusyIndicator.showWhile(getDisplay(), () -> {
                Sitting sitting = maker.get();
                replace(() -> new SittingPage(this, sitting));
            }));
        }
    }

    /** Shows a user's mistake above the page. */
    void attempt(Runnable action) {
        notices.clear();
        try {
            action.run();
        } catch (BadInputException e) {
            notices.say(String.valueOf(e.getMessage()));
        }
    }

    private boolean mayLeave() {
        boolean inExam = sittingPage()
                .map(SittingPage::sitting)
                .filter(it -> it.mode() == Mode.EXAM && !it.isFinished())
                .isPresent();
        return !inExam
                || MessageDialog.openConfirm(
                        getShell(),
                        "Leave the Exam",
                        "An exam that is not finished gets no marks, and its answers are not kept.");
    }

    private void replace(Supplier<Control> next) {
        Control last = page;
        page = Widgets.filling(next.get());
        last.dispose();
        layout(true, true);
        ActivePlayback.replaced();
        page.setFocus();
    }

    @Override
    public boolean setFocus() {
        return Parts.focus(page);
    }
}
