package org.baton.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.baton.catalog.Catalog;
import org.baton.lang.Program;
import org.baton.ui.widgets.Icon;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;

/**
 * A procedure to open: one of the catalogue, or a user's file.
 *
 * @param name the id in the catalogue, or the absolute path of the file
 */
public record ProcedureInput(boolean shipped, String name) implements IEditorInput, IPersistableElement {
    public static ProcedureInput ofCatalog(String id) {
        return new ProcedureInput(true, id);
    }

    public static ProcedureInput of(Path file) {
        return new ProcedureInput(false, file.toAbsolutePath().normalize().toString());
    }

    public Optional<Path> file() {
        return shipped ? Optional.empty() : Optional.of(Path.of(name));
    }

    /** @throws BadInputException if it cannot be read, or has errors */
    public Program load() {
        return shipped
                ? Catalog.shipped().procedure(name)
                : Catalog.shipped().loader().load(Path.of(name));
    }

    @Override
    public boolean exists() {
        return file().map(Files::exists).orElseGet(() -> Catalog.shipped().ids().contains(name));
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
    public IPersistableElement getPersistable() {
        return this;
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

    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Class<T> type) {
        return null;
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
