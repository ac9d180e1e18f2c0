package org.baton.ui.training;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.baton.lang.Phrases;
import org.baton.training.Sitting;
import org.baton.training.lesson.Page;
import org.baton.training.progress.Mode;
import org.baton.training.question.Question;
import org.baton.training.question.Run;
import org.baton.ui.play.Beat;
import org.baton.ui.play.RunDiagram;
import org.baton.ui.run.ActivePlayback;
import org.baton.ui.run.Following;
import org.baton.ui.run.Playback;
import org.baton.ui.widgets.ProseBox;
import org.baton.ui.widgets.Widgets;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A lesson, a practice or an exam: the diagram, and below it the words or the question of the page. */
final class SittingPage extends Composite {
    private static final int READING_LINES = 8;

    private final Classroom room;
    private final Sitting sitting;
    private Optional<Playback> playback = Optional.empty();
    private Optional<Control> focus = Optional.empty();

    SittingPage(Classroom room, Sitting sitting) {
        super(room, SWT.NONE);
        this.room = room;
        this.sitting = sitting;
        Widgets.column(this);
        build();
    }

    Sitting sitting() {
        return sitting;
    }

    /** The rows that have been played; none while a question is open. */
    Optional<Playback> playback() {
        return playback;
    }

    private void act(Runnable change) {
        change.run();
        setRedraw(false);
        Stream.of(getChildren()).forEach(Control::dispose);
        build();
        layout(true, true);
        setRedraw(true);
        ActivePlayback.replaced();
        setFocus();
    }

    private void build() {
        playback = sitting.page().flatMap(page -> sitting.visible()
                .map(trace -> Playback.excerpt(shownRun(page).scenario(), trace)));
        header();
        Widgets.rule(this);
        if (sitting.open().isPresent()) {
            ask(sitting.open().get());
        } else if (playback.isPresent()) {
            explain(sitting.page().orElseThrow(), playback.get());
        } else {
            showMarks();
        }
    }

    private static Run shownRun(Page page) {
        return page.question().map(question -> question.reason().run()).orElse(page.run());
    }

    private void header() {
        Composite bar = Parts.bar(this, 3);
        String mode =
                switch (sitting.mode()) {
                    case LESSON -> "Lesson";
                    case PRACTICE -> "Practice";
                    case EXAM -> "Exam";
                };
        Composite titles = Widgets.column(Widgets.wide(new Composite(bar, SWT.NONE)));
        Parts.heading(titles, mode + ": " + sitting.title());
        sitting.page()
                .map(page -> playback.isPresent() ? shownRun(page) : page.run())
                .ifPresent(run -> {
                    String procedure = sitting.mode() == Mode.LESSON ? run.title() : "";
                    Widgets.remark(titles, Phrases.join(": ", procedure, run.premise()));
                });
        Parts.label(
                bar,
                sitting.page().isEmpty()
                        ? ""
                        : sitting.index() + 1 + " of " + sitting.pages().size());
        Parts.button(bar, "Leave", room::showHome);
    }

    private void ask(Question question) {
        Board board = new Board(this, question);
        Widgets.rule(this);
        Parts.heading(Parts.bar(this, 1), question.text());
        AnswerForm form = Widgets.wide(new AnswerForm(this, question, board));
        Composite bar = footer(4, form.hint());
        Parts.button(bar, "Pass", () -> act(() -> sitting.answer(List.of())));
        Runnable submit = () -> form.answer().ifPresent(answer -> act(() -> sitting.answer(answer)));
        Button check = Parts.button(bar, sitting.mode() == Mode.EXAM ? "Answer" : "Check", submit);
        form.connect(() -> check.setEnabled(form.answer().isPresent()), submit);
        focus = Optional.of(form);
    }

    private void explain(Page page, Playback played) {
        Widgets.filling(new RunDiagram(this, played).viewer().control());
        Widgets.rule(this);
        ProseBox words = Widgets.wide(new ProseBox(this));
        words.setFont(JFaceResources.getDefaultFont());
        ((GridData) words.getLayoutData()).heightHint = words.heightOf(READING_LINES);
        words.show(page.question()
                .map(it -> Feedback.answered(it, sitting.given(sitting.index())))
                .orElseGet(() -> Feedback.stop(page)));
        new Beat(played, words);
        page.question()
                .ifPresentOrElse(
                        question -> play(played, question.reason().row().seq(), words),
                        () -> played.moveTo(page.seq()));
        boolean last = sitting.index() == sitting.pages().size() - 1;
        Composite bar = footer(sitting.isFinished() ? 4 : 3, "Click a step to see it in the views.");
        if (sitting.isFinished()) {
            Parts.button(
                    bar, "Marks", () -> act(() -> sitting.review(sitting.pages().size())));
        }
        focus = Optional.of(
                Parts.button(bar, last && !sitting.isFinished() ? "Finish" : "Continue", () -> act(sitting::next)));
    }

    /** Takes the one step that explains the answer, and stops there. */
    private static void play(Playback played, int seq, Control owner) {
        played.moveTo(seq - 1);
        played.setPlaying(seq > 0);
        Following.attach(played, owner, new Playback.Listener() {
            private boolean arrived;

            @Override
            public void changed(Set<Playback.Change> changes) {
                if (!arrived && played.cursor() >= seq) {
                    arrived = true;
                    Parts.later(owner, () -> played.setPlaying(false));
                }
            }
        });
    }

    private void showMarks() {
        ProseBox marks = Widgets.filling(new ProseBox(this));
        marks.setFont(JFaceResources.getDefaultFont());
        marks.show(Feedback.marks(sitting, page -> Parts.later(marks, () -> act(() -> sitting.review(page)))));
        Widgets.rule(this);
        Composite bar = footer(4, "");
        Parts.button(bar, "Progress", room::showProgress);
        focus = Optional.of(Parts.button(bar, "Done", room::showHome));
    }

    private Composite footer(int widgets, String hint) {
        Composite bar = Parts.bar(this, widgets);
        Parts.button(bar, "Back", () -> act(() -> sitting.review(sitting.index() - 1)))
                .setEnabled(sitting.canGoBack());
        Widgets.remark(bar, hint);
        return bar;
    }

    @Override
    public boolean setFocus() {
        return focus.filter(Parts::focus).isPresent();
    }
}
