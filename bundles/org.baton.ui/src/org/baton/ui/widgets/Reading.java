package org.baton.ui.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** A window with something to read, which can stay open beside the work. */
@NonNullByDefault({})
public abstract class Reading extends Dialog {
    private final String title;

    protected Reading(Shell parent, String title) {
        super(parent);
        this.title = title;
        setShellStyle(SWT.DIALOG_TRIM | SWT.RESIZE | SWT.MODELESS);
        setBlockOnOpen(false);
    }

    /** Opens one that holds just this prose. */
    public static void open(Shell parent, String title, Prose prose) {
        new Reading(parent, title) {
            @Override
            protected void fill(Composite column) {
                Widgets.filling(new ProseBox(column)).show(prose);
            }
        }.open();
    }

    protected abstract void fill(Composite column);

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(title);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite column = Widgets.column(Widgets.filling(new Composite(parent, SWT.NONE)));
        fill(column);
        Widgets.rule(column);
        return column;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, true);
    }

    @Override
    protected Point getInitialSize() {
        return new Point(680, 600);
    }
}
