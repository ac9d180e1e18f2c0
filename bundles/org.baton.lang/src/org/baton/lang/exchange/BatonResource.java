package org.baton.lang.exchange;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import org.baton.lang.BadInputException;
import org.baton.lang.Location;
import org.baton.lang.Problem;
import org.baton.lang.TextFile;
import org.baton.lang.TextForm;
import org.baton.lang.UserFiles;
import org.baton.lang.syntax.UnitReader;
import org.baton.model.Unit;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A .baton file as EMF sees it: one unit, which names what it imports but does not load it. It is saved in the form in
 * which it was read. Outside Eclipse, register the {@link Factory} for the extension {@code baton}.
 */
@NonNullByDefault({})
public final class BatonResource extends ResourceImpl {
    private TextForm form = TextForm.PLAIN;

    public static final class Factory implements Resource.Factory {
        @Override
        public Resource createResource(URI uri) {
            return new BatonResource(uri);
        }
    }

    private record Fault(Problem problem) implements Diagnostic {
        @Override
        public String getMessage() {
            return problem.message();
        }

        @Override
        public String getLocation() {
            return problem.location().file();
        }

        @Override
        public int getLine() {
            return problem.location().line();
        }

        @Override
        public int getColumn() {
            return problem.location().column();
        }
    }

    public BatonResource(URI uri) {
        super(uri);
    }

    @Override
    protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
        String name = uri.isFile() ? uri.toFileString() : uri.toString();
        try {
            TextFile file = TextFile.read(name, in);
            form = file.form();
            getContents().add(UnitReader.readAll(name, file.text()));
        } catch (BadInputException e) {
            e.problems().forEach(problem -> getErrors().add(new Fault(problem)));
            throw new IOWrappedException(e);
        }
    }

    /** EMF would empty the file before it knows whether the model can be written. */
    @Override
    public void save(Map<?, ?> options) throws IOException {
        byte[] bytes = bytes();
        if (uri.isFile()) {
            try {
                UserFiles.write(Path.of(uri.toFileString()), bytes);
            } catch (BadInputException e) {
                throw new IOWrappedException(e);
            }
            setModified(false);
        } else {
            super.save(options);
        }
    }

    @Override
    protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
        out.write(bytes());
    }

    private byte[] bytes() throws IOException {
        if (getContents().size() != 1 || !(getContents().get(0) instanceof Unit unit)) {
            throw new IOException("a .baton file holds one procedure or one library");
        }
        try {
            return form.encode(new ForeignModel(unit, Location::of).text());
        } catch (BadInputException e) {
            throw new IOWrappedException(e);
        }
    }
}
