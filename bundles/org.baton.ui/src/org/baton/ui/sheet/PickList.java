package org.baton.ui.sheet;

import java.util.List;
import java.util.Optional;
import org.baton.lang.Phrases;
import org.baton.ui.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** What a text field could hold. Typing narrows the list, and the arrow keys and the mouse pick from it. */
public final class PickList {
    private final org.eclipse.swt.widgets.List list;
    private Optional<Text> field = Optional.empty();
    private List<String> choices = List.of();
    private boolean picking;

    public PickList(Composite parent, int rows) {
        list = Widgets.wide(new org.eclipse.swt.widgets.List(parent, SWT.BORDER | SWT.V_SCROLL | SWT.NO_FOCUS));
        list.setFont(Widgets.denseFont());
        ((GridData) list.getLayoutData()).heightHint = rows * list.getItemHeight();
        list.addListener(SWT.Selection, event -> pick(list.getSelectionIndex()));
    }

    public Control control() {
        return list;
    }

    /** Lets the field drive the list whenever {@link #offer} has turned to it. */
    public void serve(Text text) {
        text.addListener(SWT.Modify, event -> {
            if (!picking && field.equals(Optional.of(text))) {
                show(text.getText());
            }
        });
        text.addListener(SWT.KeyDown, key -> {
            if (key.keyCode == SWT.ARROW_DOWN || key.keyCode == SWT.ARROW_UP) {
                key.doit = false;
                pick(list.getSelectionIndex() + (key.keyCode == SWT.ARROW_DOWN ? 1 : -1));
            }
        });
    }

    public void offer(Text text, List<String> all) {
        field = Optional.of(text);
        choices = all;
        show("");
    }

    /** Those that have each word that was typed. */
    private void show(String typed) {
        list.setItems(choices.stream().filter(it -> Phrases.matches(it, typed)).toArray(String[]::new));
        list.deselectAll();
    }

    private void pick(int index) {
        if (index >= 0 && index < list.getItemCount() && field.isPresent()) {
            list.setSelection(index);
            picking = true;
            field.get().setText(list.getItem(index));
            field.get().setSelection(field.get().getCharCount());
            picking = false;
        }
    }
}
