package org.baton.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.baton.lang.exchange.BatonResource;
import org.baton.model.Node;
import org.baton.model.Procedure;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatonResourceTest {
    private static final String TEXT = "\uFEFFbaton 1\r\nprocedure p\r\n# Who acts.\r\nnode a\r\n1 a \"Waits\"\r\n";

    @TempDir
    Path folder;

    private Resource resource(String text) throws IOException {
        Files.writeString(file(), text, StandardCharsets.UTF_16LE);
        ResourceSet set = new ResourceSetImpl();
        set.getResourceFactoryRegistry().getExtensionToFactoryMap().put("baton", new BatonResource.Factory());
        return set.createResource(URI.createFileURI(file().toString()));
    }

    private Path file() {
        return folder.resolve("p.baton");
    }

    private static Node firstNode(Resource resource) throws IOException {
        resource.load(null);
        return ((Procedure) resource.getContents().get(0)).getNodes().get(0);
    }

    @Test
    void savesAChangeInTheFormOfTheFile() throws IOException {
        Resource resource = resource(TEXT);
        firstNode(resource).setName("mme");
        resource.save(null);
        assertEquals(
                TEXT.replace("node a", "node mme").replace("1 a", "1 mme"),
                Files.readString(file(), StandardCharsets.UTF_16LE));
    }

    @Test
    void keepsTheFileIfTheModelCannotBeWritten() throws IOException {
        Resource resource = resource(TEXT);
        firstNode(resource).setName("two words");
        assertThrows(IOException.class, () -> resource.save(null));
        assertEquals(TEXT, Files.readString(file(), StandardCharsets.UTF_16LE));
    }

    @Test
    void givesEachErrorAsADiagnostic() throws IOException {
        Resource resource = resource(TEXT + "2 b \"X\"\r\n3 a -> \r\n");
        assertThrows(IOException.class, () -> resource.load(null));
        assertEquals(
                List.of("6:3", "7:8"),
                resource.getErrors().stream()
                        .map(it -> it.getLine() + ":" + it.getColumn())
                        .toList());
    }
}
