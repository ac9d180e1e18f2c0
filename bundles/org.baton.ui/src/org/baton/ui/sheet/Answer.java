package org.baton.ui.sheet;

import java.util.Arrays;
import java.util.List;
import org.baton.edit.form.Question;
import org.baton.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The widgets for one {@link Question}, as a row of a grid with two columns. */
final class Answer {
    private static final int LEAST_LINES = 3;
    private static final int LINE_LENGTH = 40;

    private final Control control;

    /** @param dropDown whether an open choice has a list of its own */
    Answer(Composite grid, Question question, boolean dropDown) {
        Question.Kind kind = question.kind();
        boolean tall = kind == Question.Kind.PROSE || kind == Question.Kind.CODE;
        if (kind != Question.Kind.FLAG) {
            Label label = new Label(grid, SWT.NONE);
            label.setFont(Widgets.denseFont());
            label.setText(Widgets.literal(question.label()));
            GridDataFactory.swtDefaults().span(tall ? 2 : 1, 1).applyTo(label);
        }
        control = Widgets.wide(create(grid, question, tall, dropDown));
        control.setFont(kind == Question.Kind.CODE ? Widgets.codeFont() : Widgets.denseFont());
        control.setData("question", question.label());
        GridData layout = (GridData) control.getLayoutData();
        layout.horizontalSpan = tall || kind == Question.Kind.FLAG ? 2 : 1;
        if (tall && control instanceof Text text) {

            text.addListener(SWT.Traverse, event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT);
        } else if (control instanceof Text line) {
            // For Tab; a click then puts the caret where it is.
            line.addListener(SWT.FocusIn, event -> line.selectAll());
        }
    }

    private static Control create(Composite grid, Question question, boolean tall, boolean dropDown) {
        Question.Kind kind = question.kind();
        if (kind == Question.Kind.FLAG) {
            Button box = new Button(grid, SWT.CHECK);
            box.setText(Widgets.literal(question.label()));
            return box;
        }
        if (kind == Question.Kind.CHOICE || kind == Question.Kind.OPEN_CHOICE && dropDown) {
            Combo combo = new Combo(grid, kind == Question.Kind.CHOICE ? SWT.READ_ONLY : SWT.DROP_DOWN);
            // The wheel is for scrolling past it.
            combo.addListener(SWT.MouseWheel, wheel -> wheel.doit = false);
            return combo;
        }
        return new Text(grid, tall ? SWT.BORDER | SWT.MULTI | SWT.WRAP : SWT.BORDER);
    }

    Control control() {
        return control;
    }

    /** @param answers those of its form so far */
    void show(Question question, List<String> answers) {
        control.setToolTipText(Widgets.literal(question.hint()));
        if (control instanceof Button box) {
            box.setSelection(question.value().equals(Question.YES));
        } else if (control instanceof Combo combo) {
            String[] choices = question.choices().apply(answers).toArray(String[]::new);
            if (!Arrays.equals(choices, combo.getItems())) {
                combo.setItems(choices);
            }
            if (!value().equals(question.value())) {
                combo.setText(question.value());
            }
        } else if (control instanceof Text text) {
            text.setMessage(question.hint());
            if ((text.getStyle() & SWT.MULTI) != 0) {
                int lines = question.value()
                        .lines()
                        .mapToInt(line -> line.length() / LINE_LENGTH + 1)
                        .sum();
                ((GridData) text.getLayoutData()).heightHint = Math.max(LEAST_LINES, lines + 1) * text.getLineHeight();
            }
            if (!value().equals(question.value())) {
                text.setText(question.value());
            }
        }
    }

    String value() {
        if (control instanceof Button box) {
            return box.getSelection() ? Question.YES : "no";
        }
        return control instanceof Combo combo
                ? combo.getText()
                : ((Text) control).getText().replace("\r\n", "\n");
    }
}
