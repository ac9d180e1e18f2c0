package org.baton.ui.training;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.baton.catalog.Catalog;
import org.baton.engine.Scenario;
import org.baton.lang.Program;
import org.baton.model.NamedScenario;
import org.baton.training.Sitting;
import org.baton.training.question.Quiz;
import org.baton.training.question.Run;
import org.baton.ui.run.Wording;
import org.baton.ui.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;

/** Chooses what a practice or an exam is about. */
final class PracticeForm extends Composite {
    static final int QUESTIONS = 10;

    private static final int LARGEST_SEED = 999_999;

    private final Classroom room;
    private final List<Supplier<Program>> programs = new ArrayList<>();
    private final List<Supplier<List<Run>>> material = new ArrayList<>();
    private final Combo procedures;
    private final Combo scenarios;

    /** @param asTrainee runs an action once the trainee's name is settled */
    PracticeForm(Composite parent, Classroom room, Consumer<Runnable> asTrainee) {
        super(parent, SWT.NONE);
        this.room = room;
        Widgets.column(this);
        Composite form = Parts.bar(this, 2);
        ((GridData) Parts.heading(form, "Practice and exams").getLayoutData()).horizontalSpan = 2;
        procedures = Parts.combo(form, "Procedure", SWT.READ_ONLY);
        scenarios = Parts.combo(form, "Scenario", SWT.READ_ONLY);
        Composite row = Parts.bar(this, 7);
        Spinner count = spinner(row, "Questions", QUESTIONS, Quiz.MOST);
        Parts.button(
                row,
                "Practise",
                () -> asTrainee.accept(() -> room.begin(
                        () -> Sitting.practice(runs(), count.getSelection(), System.nanoTime(), room.progress()))));
        Widgets.remark(row, "");
        Spinner seed = spinner(row, "Exam seed", 1, LARGEST_SEED);
        Parts.button(
                row,
                "Sit Exam",
                () -> asTrainee.accept(() -> room.begin(
                        () -> Sitting.exam(runs(), count.getSelection(), seed.getSelection(), room.progress()))));
        Widgets.remark(
                Parts.bar(this, 1),
                "Practice explains each answer, and brings back what you missed. An exam gives its marks at the end, "
                        + "and is the same for everyone who has the same choices and seed.");

        room.offered().ifPresent(run -> {
            procedures.add(run.title() + " (in the diagram)");
            programs.add(run.trace()::program);
        });
        for (Catalog.Entry entry : Catalog.shipped().entries()) {
            procedures.add(entry.title());
            programs.add(() -> Catalog.shipped().procedure(entry.id()));
        }
        procedures.select(0);
        procedures.addListener(SWT.Selection, event -> listScenarios());
        listScenarios();
    }

    private static Spinner spinner(Composite parent, String label, int value, int most) {
        Parts.label(parent, label);
        Spinner spinner = new Spinner(parent, SWT.BORDER);
        spinner.setFont(Widgets.denseFont());
        spinner.setValues(value, 1, most, 0, 1, QUESTIONS);
        return spinner;
    }

    private void listScenarios() {
        Program program = programs.get(procedures.getSelectionIndex()).get();
        scenarios.removeAll();
        material.clear();
        room.offered()
                .filter(run -> procedures.getSelectionIndex() == 0)
                .ifPresent(run -> add("As in the diagram", () -> List.of(run)));
        add("All scenarios, mixed", () -> Run.everyScenario(program));
        for (NamedScenario named : program.procedure().getScenarios()) {
            add(Wording.title(named), () -> List.of(new Run(program, Scenario.of(named))));
        }
        scenarios.select(0);
    }

    private void add(String name, Supplier<List<Run>> runs) {
        scenarios.add(name);
        material.add(runs);
    }

    private List<Run> runs() {
        return material.get(scenarios.getSelectionIndex()).get();
    }
}
