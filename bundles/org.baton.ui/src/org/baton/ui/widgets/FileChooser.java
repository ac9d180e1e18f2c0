package org.baton.ui.widgets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.baton.ui.Settings;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** Asks for a file, starting in the folder of the last one that was picked. */
public final class FileChooser {
    private static final String LAST = "chosenFolder";

    private FileChooser() {}

    /** @param patterns those of the kind, as in {@code *.pcap;*.csv}; all files are offered too */
    public static Optional<Path> open(Shell parent, String title, String kind, String patterns) {
        return ask(new FileDialog(parent, SWT.OPEN), title, kind, patterns);
    }

    /** A file that exists has been agreed to be replaced. */
    public static Optional<Path> save(Shell parent, String title, String kind, String patterns, String name) {
        FileDialog dialog = new FileDialog(parent, SWT.SAVE);
        dialog.setFileName(name);
        dialog.setOverwrite(true);
        return ask(dialog, title, kind, patterns);
    }

    private static Optional<Path> ask(FileDialog dialog, String title, String kind, String patterns) {
        dialog.setText(title);
        dialog.setFilterNames(kind, "All files");
        dialog.setFilterExtensions(patterns, "*");
        dialog.setFilterPath(Settings.paths(LAST).stream()
                .filter(Files::isDirectory)
                .findFirst()
                .orElse(Path.of("").toAbsolutePath())
                .toString());
        Optional<Path> chosen = Optional.ofNullable(dialog.open()).map(Path::of);
        chosen.map(Path::getParent).ifPresent(folder -> Settings.setPaths(LAST, List.of(folder)));
        return chosen;
    }
}
