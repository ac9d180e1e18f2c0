package org.baton.ui.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.baton.edit.document.ProcedureDocument;
import org.baton.edit.document.Templates;
import org.baton.lang.BadInputException;
import org.baton.ui.sheet.Dialogs;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** Saves a document, asking whatever must be asked. Each method says whether the text is now on disk. */
public record Saving(Shell shell, ProcedureDocument document, Predicate<Path> isOpenElsewhere) {
    public boolean save() {
        if (document.file().isEmpty()) {
            return saveAs();
        }
        Path file = document.file().get();
        if (!document.isChangedOnDisk()) {
            return write(file);
        }
        String question = file.getFileName()
                + " has been changed on disk since Baton read it. Saving would overwrite those changes.";
        int choice = Dialogs.choose(shell, "Changed on Disk", question, "Save &As…", "&Overwrite", "Cancel");
        return choice == 0 ? saveAs() : choice == 1 && write(file);
    }

    public boolean saveAs() {
        String name = document.file()
                .map(it -> it.getFileName().toString())
                .orElseGet(() -> Templates.fileName(document.source()));
        Optional<Path> chosen = chooseTarget(shell, "Save As", document.file().map(Path::getParent), name);
        if (chosen.filter(isOpenElsewhere).isPresent()) {
            Dialogs.refuse(
                    shell,
                    "Not Saved",
                    chosen.get().getFileName()
                            + " is open in another editor. Close that first, or choose another name.");
            return false;
        }
        return chosen.isPresent() && write(chosen.get());
    }

    /** A file to write a procedure to; one that exists has been agreed to be replaced. */
    static Optional<Path> chooseTarget(Shell shell, String title, Optional<Path> folder, String name) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText(title);
        dialog.setFilterNames(new String[] {"Procedures (*.baton)"});
        dialog.setFilterExtensions(new String[] {"*.baton"});
        folder.or(() -> FileLists.recent().stream().findFirst().map(Path::getParent))
                .ifPresent(it -> dialog.setFilterPath(it.toString()));
        dialog.setFileName(name);
        return Optional.ofNullable(dialog.open()).map(Saving::withExtension).filter(file -> mayReplace(shell, file));
    }

    static Path withExtension(String name) {
        return Path.of(name.toLowerCase(Locale.ROOT).endsWith(".baton") ? name : name + ".baton")
                .toAbsolutePath()
                .normalize();
    }

    public static boolean mayReplace(Shell shell, Path file) {
        return !Files.exists(file)
                || Dialogs.choose(shell, "Replace the File?", file + " exists already.", "&Replace", "Cancel") == 0;
    }

    private boolean write(Path file) {
        boolean moved = !document.file().equals(Optional.of(file));
        try {
            document.saveAs(file);
        } catch (BadInputException e) {
            String text = Dialogs.sentence(e) + "\n\nThe file is as it was, and your edits are still here.";
            return Dialogs.choose(shell, "Not Saved", text, "Save &As…", "Cancel") == 0 && saveAs();
        }
        if (moved) {
            FileLists.opened(file);
            FileLists.showFolder(file.getParent(), true);
        }
        return true;
    }
}
