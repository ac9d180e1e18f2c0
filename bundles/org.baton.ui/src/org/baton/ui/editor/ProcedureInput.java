package org.baton.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.baton.catalog.Catalog;
import org.baton.edit.Elements;
import org.baton.edit.Source;
import org.baton.edit.document.ProcedureDocument;
import org.baton.lang.Program;
import org.baton.ui.widgets.Icon;
import org.baton.ui.widgets.LastingInput;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;

/**
 * A procedure to open: one of the catalogue, a user's file, or a text that has no file yet.
 *
 * @param name the id in the catalogue, the absolute path of the file, or the title of the text
 */
public record ProcedureInput(boolean shipped, String name) implements LastingInput {
    /** The last good version of each that is being edited. */
    private static final Map<ProcedureInput, Source> EDITED = new ConcurrentHashMap<>();

    public static ProcedureInput ofCatalog(String id) {
        return new ProcedureInput(true, id);
    }

    public static ProcedureInput of(Path file) {
        return new ProcedureInput(false, file.toAbsolutePath().normalize().toString());
    }

    /** The file that a {@link org.baton.lang.Location} names. Shipped ones have no folder. */
    public static ProcedureInput ofSource(String fileName) {
        Path file = Path.of(fileName);
        return file.isAbsolute() ? of(file) : ofCatalog(fileName.replaceFirst("\\.baton$", ""));
    }

    /** Under a title that no open editor has. */
    static ProcedureInput untitled(String title, String text) {
        String free = Elements.freeName(
                title, EDITED.keySet().stream().map(ProcedureInput::name).toList());
        ProcedureInput input = new ProcedureInput(false, free);
        input.setEdited(new Source(free, null, text));
        return input;
    }

    public Optional<Path> file() {
        return shipped ? Optional.empty() : Optional.of(Path.of(name)).filter(Path::isAbsolute);
    }

    /**
     * With the edits that are not saved yet.
     *
     * @throws BadInputException if it cannot be read, or has errors
     */
    public Program load() {
        if (shipped) {
            return Catalog.shipped().procedure(name);
        }
        return Optional.ofNullable(EDITED.get(this))
                .map(source -> source.analysis().orThrow())
                .orElseGet(() -> Catalog.shipped().loader().load(Path.of(name)));
    }

    /** @throws BadInputException if it cannot be read */
    ProcedureDocument open() {
        if (shipped) {
            return ProcedureDocument.shipped(name);
        }
        return file().map(ProcedureDocument::open)
                .orElseGet(
                        () -> ProcedureDocument.untitled(name, EDITED.get(this).text()));
    }

    void setEdited(Source source) {
        EDITED.put(this, source);
    }

    void forgetEdited() {
        EDITED.remove(this);
    }

    @Override
    public boolean exists() {
        return file().map(Files::exists)
                .orElseGet(() -> shipped && Catalog.shipped().text(name).isPresent());
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Icon.PROCEDURE.descriptor();
    }

    @Override
    public String getName() {
        return file().map(Path::getFileName).map(Path::toString).orElse(name);
    }

    @Override
    public String getToolTipText() {
        return name;
    }

    @Override
    public @Nullable IPersistableElement getPersistable() {
        return shipped || file().isPresent() ? this : null;
    }

    @Override
    public String getFactoryId() {
        return "org.baton.ui.procedureInput";
    }

    @Override
    @NonNullByDefault({})
    public void saveState(IMemento memento) {
        memento.putString(shipped ? "id" : "file", name);
    }

    /** Reads what {@link ProcedureInput#saveState} wrote. */
    @NonNullByDefault({})
    public static final class Factory implements IElementFactory {
        @Override
        public IAdaptable createElement(IMemento memento) {
            String id = memento.getString("id");
            return id != null ? ofCatalog(id) : of(Path.of(memento.getString("file")));
        }
    }
}
