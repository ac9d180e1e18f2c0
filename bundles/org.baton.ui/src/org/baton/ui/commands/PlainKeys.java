package org.baton.ui.commands;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;

/** Arrows, Space and the like step through the run only while a picture of it has the focus. */
public final class PlainKeys {
    private final String context;
    private @Nullable IContextActivation activation;

    private PlainKeys(String context) {
        this.context = Commands.PREFIX + context;
    }

    public static void stepIn(Control picture) {
        activate(picture, "diagramKeys");
    }

    /** Gives the keys of a context in plugin.xml to a control, for whenever it has the focus. */
    public static void activate(Control picture, String context) {
        PlainKeys keys = new PlainKeys(context);
        picture.addListener(SWT.FocusIn, event -> keys.own(true));
        picture.addListener(SWT.FocusOut, event -> keys.own(false));
        picture.addListener(SWT.Dispose, event -> keys.own(false));
        if (!(picture instanceof StyledText)) {
            picture.addListener(
                    SWT.Traverse,
                    event -> event.doit =
                            event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        }
    }

    private void own(boolean on) {
        IContextService contexts = PlatformUI.getWorkbench().getService(IContextService.class);
        Optional.ofNullable(activation).ifPresent(contexts::deactivateContext);
        activation = on ? contexts.activateContext(context) : null;
    }
}
