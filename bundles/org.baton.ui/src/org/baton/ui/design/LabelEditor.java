package org.baton.ui.design;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.baton.ui.sheet.PickList;
import org.baton.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** A field on the diagram for typing over a label, with what it could be below it. Enter or a click elsewhere ends it. */
final class LabelEditor extends Composite {
    private static final int LEAST_WIDTH = 170;
    private static final int LIST_WIDTH = 330;
    private static final int ROWS = 7;

    private final Text field;
    private final String old;
    private final Consumer<String> accept;

    /** @param accept is not called if the label is left as it was, or empty */
    LabelEditor(Composite canvas, Rectangle at, String label, List<String> choices, Consumer<String> accept) {
        super(canvas.getParent(), SWT.NONE);
        this.old = label.replaceAll("\\s*\n\\s*", " ");
        this.accept = accept;
        GridDataFactory.fillDefaults().exclude(true).applyTo(Widgets.column(this));
        field = Widgets.wide(new Text(this, SWT.BORDER));
        field.setFont(Widgets.denseFont());
        field.setText(old);
        field.selectAll();
        field.addListener(SWT.DefaultSelection, event -> close(canvas, true));
        field.addListener(SWT.Traverse, key -> {
            if (key.detail == SWT.TRAVERSE_ESCAPE) {
                key.doit = false;
                close(canvas, false);
            }
        });
        if (!choices.isEmpty()) {

            PickList picks = new PickList(this, ROWS);
            Widgets.remark(this, " Pick one, or type your own and press Enter.");
            picks.serve(field);
            picks.offer(field, choices);
            picks.control().addListener(SWT.MouseUp, event -> close(canvas, true));
        }
        Stream.of(getChildren())
                .forEach(child ->
                        child.addListener(SWT.FocusOut, event -> getDisplay().asyncExec(this::closeIfLeft)));
        Rectangle room = canvas.getBounds();
        Point size = computeSize(
                Math.max(choices.isEmpty() ? LEAST_WIDTH : LIST_WIDTH, Math.min(at.width, LIST_WIDTH)), SWT.DEFAULT);
        setBounds(
                room.x + Math.max(0, Math.min(at.x, room.width - size.x - 16)),
                room.y + Math.max(0, Math.min(at.y, room.height - size.y)),
                size.x,
                size.y);
        moveAbove(null);
        field.setFocus();
    }

    private void closeIfLeft() {
        if (!isDisposed()) {
            Control focus = getDisplay().getFocusControl();
            if (focus != null && focus.getParent() != this) {
                close(focus, true);
            }
        }
    }

    private void close(Control next, boolean keep) {
        String label = field.getText();
        next.forceFocus();
        dispose();
        if (keep && !label.isBlank() && !label.equals(old)) {
            next.getDisplay().asyncExec(() -> accept.accept(label));
        }
    }
}
