package org.baton.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** A coloured strip with a message, which takes no room while it has none. Its links can be reached with Tab. */
public final class Banner extends Composite {
    public enum Tone {
        NOTE,
        WARNING
    }

    private final Link message;
    private final List<Runnable> links = new ArrayList<>();

    /** @param onClose runs when the user closes the banner */
    public Banner(Composite parent, Tone tone, Runnable onClose) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .extendedMargins(9, 0, 0, 0)
                .applyTo(this);
        Widgets.styled(Widgets.wide(this), tone.name().toLowerCase(Locale.ROOT));
        new Label(this, SWT.NONE).setImage((tone == Tone.NOTE ? Icon.INFO : Icon.WARNING).image());
        message = Widgets.wide(new Link(this, SWT.WRAP));
        message.setFont(Widgets.denseFont());
        message.addListener(
                SWT.Selection, event -> links.get(Integer.parseInt(event.text)).run());
        ToolItem close = new ToolItem(new ToolBar(this, SWT.FLAT), SWT.PUSH);
        close.setImage(Icon.CLOSE.image());
        close.setToolTipText("Close this message");
        close.addListener(SWT.Selection, event -> {
            clear();
            onClose.run();
        });
        clear();
    }

    public void say(String text) {
        say(new Prose().text(text));
    }

    public void say(Prose prose) {
        message.setText(prose.markup(links));
        Widgets.show(this, true);
        message.requestLayout();
    }

    public void clear() {
        Widgets.show(this, false);
    }
}
