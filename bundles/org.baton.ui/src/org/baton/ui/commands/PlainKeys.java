package org.baton.ui.commands;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;

/** Arrows, Space and the like step through the run only while a picture of it has the focus. */
public final class PlainKeys {
    private static final String CONTEXT = Commands.PREFIX + "diagramKeys";

    private @Nullable IContextActivation activation;

    private PlainKeys() {}

    public static void stepIn(Control picture) {
        PlainKeys keys = new PlainKeys();
        picture.addListener(SWT.FocusIn, event -> keys.own(true));
        picture.addListener(SWT.FocusOut, event -> keys.own(false));
        picture.addListener(SWT.Dispose, event -> keys.own(false));
        picture.addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }

    private void own(boolean on) {
        IContextService contexts = PlatformUI.getWorkbench().getService(IContextService.class);
        Optional.ofNullable(activation).ifPresent(contexts::deactivateContext);
        activation = on ? contexts.activateContext(CONTEXT) : null;
    }
}
