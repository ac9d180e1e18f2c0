package org.baton.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baton.ui.widgets.Theme;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/** What the workbench remembers besides its layout and its editors, which the platform keeps in the same folder. */
public final class Settings {
    /** Raise it when a layout or an editor's state that an older Baton saved would be misread. */
    static final int VERSION = 1;

    static final String LAYOUT = ".metadata/.plugins/org.eclipse.e4.workbench/workbench.xmi";

    private Settings() {}

    public static Theme theme() {
        String saved = node().get("theme", "");
        return Stream.of(Theme.values())
                .filter(theme -> theme.name().equals(saved))
                .findFirst()
                .orElseGet(Theme::ofDesktop);
    }

    public static void setTheme(Theme theme) {
        put("theme", theme.name());
        theme.apply();
    }

    public static String trainee() {
        return node().get("trainee", System.getProperty("user.name", ""));
    }

    public static void setTrainee(String name) {
        put("trainee", name);
    }

    public static boolean showsHint() {
        return node().getBoolean("hint", true);
    }

    public static void dismissHint() {
        put("hint", "false");
    }

    /** Where the user has said that tshark is; else empty. */
    public static String tshark() {
        return node().get("tshark", "");
    }

    public static void setTshark(String path) {
        put("tshark", path);
    }

    public static List<Path> paths(String key) {
        return node().get(key, "").lines().map(Path::of).toList();
    }

    public static void setPaths(String key, List<Path> paths) {
        put(key, paths.stream().map(Path::toString).collect(Collectors.joining("\n")));
    }

    /** Sets aside a layout that another version of the settings left in the folder. Call it before the workbench starts. */
    static void migrate(Path folder) throws IOException {
        int found = node().getInt("version", VERSION);
        Path layout = folder.resolve(LAYOUT);
        if (found != VERSION && Files.exists(layout)) {
            Files.move(
                    layout, layout.resolveSibling("workbench-" + found + ".xmi"), StandardCopyOption.REPLACE_EXISTING);
        }
        put("version", String.valueOf(VERSION));
    }

    static void put(String key, String value) {
        node().put(key, value);
        try {
            node().flush();
        } catch (BackingStoreException e) {
            ILog.of(Settings.class).warn("The settings cannot be saved", e);
        }
    }

    private static Preferences node() {
        return InstanceScope.INSTANCE.getNode("org.baton.ui");
    }
}
