package org.baton.ui.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.baton.edit.Change;
import org.baton.edit.Outcome;
import org.baton.edit.form.Form;
import org.baton.edit.form.Question;
import org.baton.lang.BadInputException;
import org.baton.ui.widgets.Banner;
import org.baton.ui.widgets.Widgets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks a form's questions, and stays open while the answers will not do. */
final class FormDialog extends Dialog {
    private static final int WIDTH = 480;
    private static final int CHOICE_ROWS = 7;
    private static final int LEAST_ROWS = 2;

    private final Form form;
    private final Consumer<Change> apply;
    private final List<Answer> answers = new ArrayList<>();
    private Optional<Banner> refusal = Optional.empty();
    private Optional<Form> next = Optional.empty();

    private FormDialog(Shell parent, Form form, Consumer<Change> apply) {
        super(parent);
        this.form = form;
        this.apply = apply;
    }

    static void ask(Shell parent, Form form, Consumer<Change> apply) {
        FormDialog dialog = new FormDialog(parent, form, apply);
        dialog.open();
        dialog.next.ifPresent(further -> ask(parent, further, apply));
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText(form.title());
        Composite column = Widgets.column(new Composite(parent, SWT.NONE));
        GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, SWT.DEFAULT).applyTo(column);
        Composite grid = Widgets.wide(new Composite(column, SWT.NONE));
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .margins(12, 12)
                .spacing(10, 6)
                .applyTo(grid);
        form.questions().forEach(question -> answers.add(new Answer(grid, question, false)));
        List<String> given = form.questions().stream().map(Question::value).toList();
        for (int i = 0; i < answers.size(); i++) {
            answers.get(i).show(form.questions().get(i), given);
        }
        showHints(grid);
        if (form.questions().stream().anyMatch(it -> it.kind() == Question.Kind.OPEN_CHOICE)) {
            offerChoices(grid);
        }
        refusal = Optional.of(new Banner(column, Banner.Tone.WARNING, () -> {}));
        answers.stream()
                .filter(it -> it.value().isEmpty())
                .findFirst()
                .orElse(answers.get(0))
                .control()
                .setFocus();
        return column;
    }

    /** A field hides its own hint while it has the focus. */
    private void showHints(Composite grid) {
        Label hint = Widgets.remark(grid, "");
        ((GridData) hint.getLayoutData()).horizontalSpan = 2;
        for (int i = 0; i < answers.size(); i++) {
            Question question = form.questions().get(i);
            String text = question.hint().isEmpty() ? "" : question.label() + ": " + question.hint();
            answers.get(i).control().addListener(SWT.FocusIn, event -> hint.setText(Widgets.literal(text)));
        }
    }

    /** One list serves whichever field has the focus. */
    private void offerChoices(Composite grid) {
        Control[] tabbed = answers.stream().map(Answer::control).toArray(Control[]::new);
        PickList picks =
                new PickList(grid, Math.max(LEAST_ROWS, Math.min(CHOICE_ROWS, 2 * CHOICE_ROWS - answers.size())));
        ((GridData) picks.control().getLayoutData()).horizontalSpan = 2;
        picks.control().addListener(SWT.DefaultSelection, event -> okPressed());
        grid.setTabList(tabbed);
        for (int i = 0; i < answers.size(); i++) {
            Question question = form.questions().get(i);
            if (answers.get(i).control() instanceof Text text && (text.getStyle() & SWT.MULTI) == 0) {
                picks.serve(text);
                text.addListener(
                        SWT.FocusIn,
                        event -> picks.offer(text, question.choices().apply(values())));
            }
        }
    }

    private List<String> values() {
        return answers.stream().map(Answer::value).toList();
    }

    @Override
    protected void okPressed() {
        try {
            Outcome outcome = form.answer().apply(values());
            if (outcome instanceof Form further) {
                next = Optional.of(further);
            } else {
                apply.accept((Change) outcome);
            }
            super.okPressed();
        } catch (BadInputException e) {
            refusal.ifPresent(banner -> banner.say(Dialogs.sentence(e)));
            getShell().layout(true, true);
            getShell()
                    .setSize(
                            getShell().getSize().x,
                            getShell().computeSize(getShell().getClientArea().width, SWT.DEFAULT).y);
        }
    }

    @Override
    protected boolean isResizable() {
        return true;
    }
}
