package org.baton.ui.export;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.baton.export.Format;
import org.baton.lang.BadInputException;
import org.baton.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The name of the file to write. Its extension and the chosen format follow each other. */
final class FileField {
    private final Text name;
    private final Path folder;
    private Format format;

    /** @param onFormat hears when the user writes the extension of another format */
    FileField(Composite parent, Path folder, String stem, Format first, Consumer<Format> onFormat) {
        this.folder = folder;
        format = first;
        Composite row = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(row);
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(row);
        new Label(row, SWT.NONE).setText("Save &to");
        name = Widgets.wide(new Text(row, SWT.BORDER));
        name.setText(folder.resolve(stem + "." + first.extension()).toString());
        name.addListener(SWT.Modify, event -> Format.ofFile(name.getText().strip())
                .filter(it -> it != format)
                .ifPresent(it -> {
                    format = it;
                    onFormat.accept(it);
                }));
        Button browse = new Button(row, SWT.PUSH);
        browse.setText("&Browse…");
        browse.addListener(SWT.Selection, event -> browse());
    }

    void follow(Format other) {
        if (other != format) {
            format = other;
            name.setText(other.nameFor(name.getText().strip()));
        }
    }

    /**
     * A name without a folder is in the one that was first suggested.
     *
     * @throws BadInputException if it is no file name
     */
    Path file() {
        String text = name.getText().strip();
        if (text.isEmpty()) {
            throw new BadInputException("name the file to write");
        }
        try {
            return folder.resolve(Format.ofFile(text).isPresent() ? text : format.nameFor(text));
        } catch (InvalidPathException e) {
            throw new BadInputException("'" + text + "' is no file name: " + e.getReason());
        }
    }

    private void browse() {
        FileDialog dialog = new FileDialog(name.getShell(), SWT.SAVE);
        dialog.setText("Export");
        dialog.setFilterNames(format.title(), "All files");
        dialog.setFilterExtensions("*." + format.extension(), "*");
        File now = new File(name.getText().strip());
        dialog.setFilterPath(now.isAbsolute() ? now.getParent() : folder.toString());
        dialog.setFileName(now.getName());
        Optional.ofNullable(dialog.open()).ifPresent(name::setText);
    }
}
