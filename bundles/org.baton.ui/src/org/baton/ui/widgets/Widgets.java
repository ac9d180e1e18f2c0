package org.baton.ui.widgets;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Small parts of forms, for parents with a grid layout. */
public final class Widgets {
    private static final String DENSE_FONT = "org.baton.ui.dense";

    private Widgets() {}

    /** Stacks the children of a composite, edge to edge. */
    public static Composite column(Composite composite) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(composite);
        return panel(composite);
    }

    /** Lets a control take the whole width, without asking for any. */
    public static <T extends Control> T wide(T control) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    /** Lets a control take all the room that is left. */
    public static <T extends Control> T filling(T control) {
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(control);
        return control;
    }

    /** Hides a control together with the room that it takes, or brings it back. */
    public static void show(Control control, boolean shown) {
        GridData data = (GridData) control.getLayoutData();
        if (data.exclude == shown) {
            data.exclude = !shown;
            control.setVisible(shown);
            control.requestLayout();
        }
    }

    /** Gives a control one of the classes of the style sheets. */
    public static <T extends Control> T styled(T control, String cssClass) {
        control.setData("org.eclipse.e4.ui.css.CssClassName", cssClass);
        control.reskin(SWT.ALL);
        return control;
    }

    /** The style sheets go by class name, and so need to be told of a subclass of a widget. */
    public static <T extends Control> T panel(T control) {
        return styled(control, "panel");
    }

    /** A thin horizontal line. */
    public static Control rule(Composite parent) {
        Composite rule = styled(new Composite(parent, SWT.NO_FOCUS), "rule");
        rule.setEnabled(false);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, 1).applyTo(rule);
        return rule;
    }

    /** A remark in small grey text, which wraps. */
    public static Label remark(Composite parent, String text) {
        Label label = wide(styled(new Label(parent, SWT.WRAP), "muted"));
        label.setFont(denseFont());
        label.setText(literal(text));
        return label;
    }

    /** Makes a margin around what is put in it. */
    public static Composite padded(Composite parent) {
        Composite margin = wide(new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults().margins(6, 5).spacing(0, 2).applyTo(margin);
        return margin;
    }

    public static Button button(Composite parent, int style, String text, Runnable action) {
        Button button = new Button(parent, style);
        button.setFont(denseFont());
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    public static Combo combo(Composite parent, int style) {
        Combo combo = wide(new Combo(parent, style));
        combo.setFont(denseFont());
        return combo;
    }

    /** A search field, in a {@link #padded} composite of its own. */
    public static Text searchField(Composite parent, String prompt) {
        Text field = wide(new Text(padded(parent), SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL));
        field.setFont(denseFont());
        field.setMessage(prompt);
        return field;
    }

    /** Keeps a label, button or menu from reading {@code &} as a mnemonic. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    /** The desktop's font, a point smaller where that is still easy to read. */
    public static Font denseFont() {
        return smaller(DENSE_FONT, JFaceResources.getDefaultFont());
    }

    /** The same, of the font with letters of one width. */
    public static Font codeFont() {
        return smaller(DENSE_FONT + ".code", JFaceResources.getTextFont());
    }

    private static Font smaller(String key, Font normal) {
        if (!JFaceResources.getFontRegistry().hasValueFor(key)) {
            int height = normal.getFontData()[0].getHeight();
            FontDescriptor dense = FontDescriptor.createFrom(normal).setHeight(height > 9 ? height - 1 : height);
            JFaceResources.getFontRegistry().put(key, dense.getFontData());
        }
        return JFaceResources.getFont(key);
    }

    public static Font denseBoldFont() {
        denseFont();
        return JFaceResources.getFontRegistry().getBold(DENSE_FONT);
    }
}
