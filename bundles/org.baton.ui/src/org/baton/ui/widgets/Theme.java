package org.baton.ui.widgets;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.baton.diagram.shape.Palette;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Light or dark. The sheets in {@code css/} colour the widgets; {@link Hue} colours what Baton draws in them. */
public enum Theme {
    LIGHT,
    DARK;

    private static final List<Runnable> LISTENERS = new ArrayList<>();
    private static Theme current = LIGHT;

    public static Theme current() {
        return current;
    }

    public Palette palette() {
        return this == DARK ? Palette.DARK : Palette.LIGHT;
    }

    public static Theme ofDesktop() {
        return Display.isSystemDarkTheme() ? DARK : LIGHT;
    }

    /** Call it before there is a display. */
    public static void prepare() {
        try {
            String sheet = FileLocator.toFileURL(Theme.class.getResource("/css/gtk.css"))
                    .getPath();
            System.getProperties().putIfAbsent("org.eclipse.swt.internal.gtk.cssFile", sheet);
        } catch (IOException e) {
            ILog.of(Theme.class).warn("The style sheet for GTK cannot be unpacked", e);
        }
    }

    /** Runs the action after each switch of theme, for as long as the control exists. */
    public static void onChange(Control control, Runnable action) {
        LISTENERS.add(action);
        control.addDisposeListener(event -> LISTENERS.remove(action));
    }

    @SuppressWarnings("all") // The theme engine is restricted API, and the only way to choose a theme.
    public void apply() {
        current = this;
        applyToNativeWidgets();
        var engine = PlatformUI.getWorkbench().getService(org.eclipse.e4.ui.css.swt.theme.IThemeEngine.class);
        String id = "org.baton.ui.theme." + name().toLowerCase(Locale.ROOT);
        if (!id.equals(engine.getActiveTheme().getId())) {
            engine.setTheme(id, false);
        }
        List.copyOf(LISTENERS).forEach(Runnable::run);
    }

    /** Menus, fields and scroll bars. SWT has this switch on every system, but in a class that differs on each. */
    private void applyToNativeWidgets() {
        try {
            Class.forName("org.eclipse.swt.internal." + SWT.getPlatform() + ".OS")
                    .getMethod("setTheme", boolean.class)
                    .invoke(null, this == DARK);
        } catch (ReflectiveOperationException e) {
            ILog.of(Theme.class).warn("The system's own widgets cannot follow the theme", e);
        }
    }
}
