package org.baton.ui.training;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.baton.catalog.Catalog;
import org.baton.lang.UserFiles;
import org.baton.training.Sitting;
import org.baton.training.progress.Progress;
import org.baton.training.progress.Register;
import org.baton.training.progress.Standing;
import org.baton.training.question.Run;
import org.baton.ui.files.Saving;
import org.baton.ui.widgets.Banner;
import org.baton.ui.widgets.FileChooser;
import org.baton.ui.widgets.LineTree;
import org.baton.ui.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** What a trainee is strong and weak in, and what they have finished. */
final class ProgressPage extends Composite {
    private final Classroom room;
    private final Banner written;
    private final LineTree tree;

    ProgressPage(Classroom room) {
        super(room, SWT.NONE);
        this.room = room;
        Widgets.column(this);
        Composite top = Parts.bar(this, 2);
        Parts.heading(top, "Progress of " + room.progress().trainee());
        Parts.button(top, "Lessons and Practice", room::showHome);
        Widgets.rule(this);
        written = new Banner(this, Banner.Tone.NOTE, () -> {});
        tree = new LineTree(this);
        tree.show(ProgressLines.of(room.progress().results()));
        tree.onOpen(line -> {
            if (line.subject() instanceof Catalog.Entry entry) {
                Parts.later(
                        this,
                        () -> room.begin(() -> Sitting.practice(
                                Run.everyScenario(Catalog.shipped().procedure(entry.id())),
                                PracticeForm.QUESTIONS,
                                System.nanoTime(),
                                room.progress())));
            }
        });
        Widgets.rule(this);
        Composite bar = Parts.bar(this, 3);
        Widgets.remark(
                bar, "By the last " + Standing.LATEST + " answers in each. Double-click a procedure to practise it.");
        Parts.button(bar, "Export CSV…", () -> export(() -> List.of(room.progress())));
        Parts.button(bar, "Export All Trainees…", () -> export(this::everyone));
    }

    private List<Progress> everyone() {
        Register register = room.trainees();
        return register.names().stream().map(register::open).toList();
    }

    private void export(Supplier<List<Progress>> trainees) {
        FileChooser.save(getShell(), "Export Results", "Tables (*.csv)", "*.csv", "results.csv")
                .flatMap(this::completed)
                .ifPresent(file -> room.attempt(() -> {
                    room.trainees().export(trainees.get(), file);
                    written.say("The results are in " + file);
                }));
    }

    /** The file dialog has asked about replacing only the name as it was typed. */
    private Optional<Path> completed(Path typed) {
        return Optional.of(UserFiles.withDefaultExtension(typed, "csv"))
                .filter(file -> file.equals(typed) || Saving.mayReplace(getShell(), file));
    }

    @Override
    public boolean setFocus() {
        return Parts.focus(tree);
    }
}
