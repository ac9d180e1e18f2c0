package org.baton.ui.training;

import org.baton.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The small widgets that the pages share. */
final class Parts {
    private Parts() {}

    /** A row of so many widgets, with a margin. */
    static Composite bar(Composite parent, int widgets) {
        Composite bar = Widgets.wide(new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults()
                .numColumns(widgets)
                .margins(9, 5)
                .spacing(6, 4)
                .applyTo(bar);
        return bar;
    }

    static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setFont(Widgets.denseFont());
        label.setText(text);
        return label;
    }

    /** Bold, and wrapping. */
    static Label heading(Composite parent, String text) {
        Label label = Widgets.wide(new Label(parent, SWT.WRAP));
        label.setFont(Widgets.denseBoldFont());
        label.setText(Widgets.literal(text));
        return label;
    }

    static Button button(Composite parent, String text, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setFont(Widgets.denseFont());
        button.setText(text);
        button.addListener(SWT.Selection, event -> later(button, action));
        onEnter(button, action);
        return button;
    }

    static Combo combo(Composite parent, String label, int style) {
        label(parent, label);
        return Widgets.combo(parent, style);
    }

    static void onEnter(Control control, Runnable action) {
        control.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_RETURN) {
                event.detail = SWT.TRAVERSE_NONE;
                event.doit = true;
                later(control, action);
            }
        });
    }

    /** SWT offers the focus to a page while it is taking that page apart. */
    static boolean focus(Control control) {
        return !control.isDisposed() && control.setFocus();
    }

    /** Most actions dispose the widget that starts them, which must be done with its event first. */
    static void later(Control control, Runnable action) {
        control.getDisplay().asyncExec(() -> {
            if (!control.isDisposed()) {
                action.run();
            }
        });
    }
}
