package org.baton.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.baton.model.Message;
import org.baton.model.Procedure;
import org.baton.model.UserData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoaderTest {
    @TempDir
    Path folder;

    private Path write(String name, String lines) throws IOException {
        return Files.writeString(folder.resolve(name + ".baton"), "baton 1\n" + lines);
    }

    private List<String> problems(Path file) {
        return Samples.LOADER.analyse(file).problems().stream()
                .map(it -> it.toString().replace(folder + File.separator, ""))
                .toList();
    }

    @Test
    void readsAMessage() {
        Procedure procedure = Samples.procedure(
                """
                1 mme -> sgw "Ping" {
                  "One."
                  "Two."
                  <X> = { a, b? } of c where d = 1
                    -> new y
                }
                data mme -> sgw -> mme "Loop"
                """);
        Message message = (Message) procedure.getSteps().get(0);
        assertEquals("One. Two.", message.getExplanation());
        assertEquals("y", message.getIes().get(0).getDestination().getName());
        assertEquals(3, ((UserData) procedure.getSteps().get(1)).getNodes().size());
    }

    @Test
    void importsAFileBesideIt() throws IOException {
        write("mine", "library mine\nfragment wait (a) { a \"Waits\" }");
        assertEquals(List.of(), problems(write("p", "procedure p\nimport mine\nnode a\nuse wait")));
    }

    @Test
    void placesAnErrorInTheImportedFile() throws IOException {
        write("mine", "library mine\nfragment wait (a) { a starts T }");
        assertEquals(List.of("mine.baton:3:30: unknown timer 'T'"), problems(write("p", "procedure p\nimport mine")));
    }

    @Test
    void refusesImportsThatGoRound() throws IOException {
        write("a", "library a\nimport b");
        write("b", "library b\nimport a");
        assertEquals(
                List.of("b.baton:3:8: the imports go round in a circle: a -> b -> a"),
                problems(write("p", "procedure p\nimport a")));
    }

    @Test
    void suggestsTheImportThatWasMeant() throws IOException {
        write("my-steps", "library my-steps");
        assertEquals(
                List.of(
                        "p.baton:3:8: cannot import 'my-stpes': no shipped file has that name, and there is no my-stpes.baton beside this file; did you mean 'my-steps'?"),
                problems(write("p", "procedure p\nimport my-stpes")));
    }
}
