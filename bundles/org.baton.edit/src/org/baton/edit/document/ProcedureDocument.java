package org.baton.edit.document;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.baton.edit.Change;
import org.baton.edit.Source;
import org.baton.edit.TextEdit;
import org.baton.lang.BadInputException;
import org.baton.lang.TextFile;
import org.baton.lang.TextForm;

/** The text of an open procedure, with one undo history for typing and gestures. It is for one thread. */
public final class ProcedureDocument {
    /** Hears of each edit, and with an empty one of a save. */
    public interface Listener {
        void changed(TextEdit edit);
    }

    private static final TextEdit NOTHING = new TextEdit(0, "", "");

    private final History history = new History();
    private final List<Listener> listeners = new CopyOnWriteArrayList<>();
    private final boolean readOnly;
    private Optional<Path> file;
    private Source source;
    private Optional<Source> lastGood = Optional.empty();

    /** What the file held when it was last read or written. */
    private TextFile stored;

    /** Whether the text stems from another version of the file than {@link #stored}. */
    private boolean diverged;

    private ProcedureDocument(Source source, Optional<Path> file, TextFile stored, boolean readOnly) {
        this.source = source;
        this.file = file;
        this.stored = stored;
        this.readOnly = readOnly;
    }

    /** @throws BadInputException if the file cannot be read as text */
    public static ProcedureDocument open(Path file) {
        TextFile stored = TextFile.read(file);
        return new ProcedureDocument(sourceOf(file, stored.text()), Optional.of(file), stored, false);
    }

    public static ProcedureDocument shipped(String id) {
        Source source = Source.shipped(id);
        return new ProcedureDocument(source, Optional.empty(), new TextFile(source.text(), TextForm.PLAIN), true);
    }

    /** One that has no file yet. */
    public static ProcedureDocument untitled(String name, String text) {
        TextFile nothing = new TextFile(Templates.EMPTY, TextForm.PLAIN);
        return new ProcedureDocument(new Source(name, null, text), Optional.empty(), nothing, false);
    }

    private static Source sourceOf(Path file, String text) {
        return new Source(file.toString(), file.toAbsolutePath().getParent(), text);
    }

    public Source source() {
        return source;
    }

    public String text() {
        return source.text();
    }

    public Optional<Path> file() {
        return file;
    }

    public boolean isReadOnly() {
        return readOnly;
    }

    public boolean isDirty() {
        return !stored.text().equals(text());
    }

    /** The text, unless it has errors; then the last version that was found to have none. */
    public Optional<Source> lastGood() {
        if (source.isSound()) {
            lastGood = Optional.of(source);
        }
        return lastGood;
    }

    public void type(TextEdit edit) {
        record(History.TYPING, edit, source.with(edit.applyTo(text())));
    }

    /**
     * Takes a gesture's change as one step.
     *
     * @param base the version that the gesture was made on
     * @throws BadInputException if that is not the text as it is now, which is so while the text has errors
     */
    public void apply(Source base, Change change) {
        if (!base.text().equals(text())) {
            throw new BadInputException(
                    source.isSound() ? "the text has changed meanwhile" : "the text has errors; mend them first");
        }
        record(change.label(), TextEdit.between(text(), change.result().text()), change.result());
    }

    /** Another text as one step, whether or not it has errors. */
    public void replace(String label, String text) {
        record(label, TextEdit.between(text(), text), source.with(text));
    }

    private void record(String label, TextEdit edit, Source result) {
        if (readOnly) {
            throw new BadInputException("a shipped procedure is read-only; edit a copy");
        }
        if (!edit.removed().equals(edit.inserted())) {
            history.add(label, edit);
            become(result, edit);
        }
    }

    private void become(Source next, TextEdit edit) {
        source = next;
        listeners.forEach(listener -> listener.changed(edit));
    }

    public Optional<String> undoLabel() {
        return history.undoLabel();
    }

    public Optional<String> redoLabel() {
        return history.redoLabel();
    }

    /** Gives the edit that it made, if there was anything to undo. */
    public Optional<TextEdit> undo() {
        return replay(history.undo());
    }

    public Optional<TextEdit> redo() {
        return replay(history.redo());
    }

    private Optional<TextEdit> replay(Optional<TextEdit> edit) {
        edit.ifPresent(it -> become(source.with(it.applyTo(text())), it));
        return edit;
    }

    /** Whether saving would overwrite what someone else has written. A file that is gone has nothing to lose. */
    public boolean isChangedOnDisk() {
        try {
            return file.filter(Files::exists)
                    .filter(it -> diverged || !TextFile.read(it).equals(stored))
                    .isPresent();
        } catch (BadInputException noLongerText) {
            return true;
        }
    }

    /**
     * Takes the file as it is now, and what it imports. Undo brings back the text from before.
     *
     * @throws BadInputException if it cannot be read
     */
    public void reload() {
        if (file.isPresent()) {
            stored = TextFile.read(file.get());
            diverged = false;
            replace("Reload", stored.text());
            become(sourceOf(file.get(), text()), NOTHING);
        }
    }

    /**
     * Writes the text in the form that its file had, and makes this its file.
     *
     * @throws BadInputException if that fails; the old file and the edits are then as they were
     */
    public void saveAs(Path target) {
        TextFile next = stored.withText(text());
        next.save(target);
        boolean moved = !file.equals(Optional.of(target));
        stored = next;
        diverged = false;
        file = Optional.of(target);
        history.seal();
        become(moved ? sourceOf(target, text()) : source, NOTHING);
    }

    /** What a crash must not lose. */
    Unsaved unsaved() {
        return new Unsaved(
                source.fileName(), file, text(), diverged ? 0 : stored.text().hashCode());
    }

    /** Takes back the text of a crashed session, as one step. */
    public void restore(Unsaved unsaved) {
        diverged = file.isPresent() && unsaved.baseHash() != stored.text().hashCode();
        replace("Recover", unsaved.text());
    }

    public void addListener(Listener listener) {
        listeners.add(listener);
    }
}
