package org.baton.ui.widgets;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** Asks for a file to read. */
public final class FileChooser {
    private FileChooser() {}

    /** @param patterns those of the kind, as in {@code *.pcap;*.csv}; all files are offered too */
    public static Optional<Path> open(Shell parent, String title, String kind, String patterns) {
        FileDialog dialog = new FileDialog(parent, SWT.OPEN);
        dialog.setText(title);
        dialog.setFilterNames(kind, "All files");
        dialog.setFilterExtensions(patterns, "*");
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }
}
