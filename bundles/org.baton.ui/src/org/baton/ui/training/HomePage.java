package org.baton.ui.training;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.baton.training.Sitting;
import org.baton.training.lesson.Course;
import org.baton.training.lesson.Lesson;
import org.baton.training.progress.Mode;
import org.baton.training.progress.Progress;
import org.baton.training.progress.Result;
import org.baton.ui.widgets.Icon;
import org.baton.ui.widgets.Line;
import org.baton.ui.widgets.LineTree;
import org.baton.ui.widgets.Prose;
import org.baton.ui.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Where a trainee says who they are, and picks a lesson, a practice or an exam. */
final class HomePage extends Composite {
    private final Classroom room;
    private final List<Lesson> course = Course.shipped();
    private final Combo trainee;
    private final LineTree lessons;
    private final Label about;

    HomePage(Classroom room) {
        super(room, SWT.NONE);
        this.room = room;
        Widgets.column(this);
        Composite top = Parts.bar(this, 3);
        trainee = Parts.combo(top, "Trainee", SWT.DROP_DOWN);
        trainee.setToolTipText("Type a new name, or pick one. Each has its own progress.");
        trainee.setItems(room.trainees().names().toArray(String[]::new));
        trainee.setText(room.progress().trainee());
        Parts.button(top, "Progress", () -> asTrainee(room::showProgress));
        Widgets.rule(this);

        Parts.heading(Parts.bar(this, 1), "Lessons");
        lessons = new LineTree(this);
        Composite below = Parts.bar(this, 3);
        about = Widgets.remark(below, "");
        Parts.button(below, "Start Lesson", this::startLesson);
        Parts.button(below, "Open Lesson…", () -> asTrainee(room::openLesson));
        Widgets.rule(this);
        Widgets.wide(new PracticeForm(this, room, this::asTrainee));

        lessons.onSelect(line -> describe());
        lessons.onOpen(line -> Parts.later(this, this::startLesson));
        trainee.addListener(SWT.Selection, event -> asTrainee(() -> {}));
        trainee.addListener(SWT.DefaultSelection, event -> asTrainee(lessons::setFocus));
        trainee.addListener(SWT.FocusOut, event -> Parts.later(this, () -> asTrainee(() -> {})));
        listLessons();
    }

    /** Takes the name as it has been typed, and goes on only if it will do. */
    private void asTrainee(Runnable action) {
        String typed = trainee.getText();
        Progress before = room.progress();
        if (!typed.equals(before.trainee())) {
            room.changeTrainee(typed);
            if (room.progress() == before) {
                return;
            }
            trainee.setText(room.progress().trainee());
            listLessons();
        }
        action.run();
    }

    private void listLessons() {
        Map<String, Result> finished = new HashMap<>();
        room.progress().results().stream()
                .filter(result -> result.isTotal() && result.mode() == Mode.LESSON)
                .forEach(result -> finished.put(result.title(), result));
        Optional<Lesson> selected = selected();
        List<Line> lines = new ArrayList<>();
        for (Lesson lesson : course) {
            Result result = finished.get(lesson.title());
            lines.add(new Line(lesson.title(), new Prose().text(lines.size() + 1 + ".  " + lesson.title()))
                    .icon(result == null ? Icon.TRAINING : Icon.VERIFY)
                    .beside(new Prose()
                            .muted(result == null ? "Not finished" : "Finished, " + ProgressLines.marks(result)))
                    .subject(lesson));
        }
        lessons.show(lines);
        lessons.select(selected.orElseGet(() -> course.stream()
                .filter(it -> !finished.containsKey(it.title()))
                .findFirst()
                .orElse(course.get(0))));
        describe();
    }

    private Optional<Lesson> selected() {
        return lessons.selection().flatMap(line -> course.stream()
                .filter(lesson -> lesson == line.subject())
                .findFirst());
    }

    private void describe() {
        about.setText(Widgets.literal(selected().map(Lesson::about).orElse("")));
        about.requestLayout();
    }

    private void startLesson() {
        asTrainee(() -> selected().ifPresent(lesson -> room.begin(() -> Sitting.lesson(lesson, room.progress()))));
    }

    @Override
    public boolean setFocus() {
        return Parts.focus(lessons);
    }
}
