package org.baton.lang;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.lang.exchange.Imported;
import org.baton.lang.exchange.Xmi;
import org.baton.lang.syntax.UnitReader;
import org.baton.model.Element;
import org.baton.model.Unit;

/** Puts any text through all that Baton does with a file. Whatever it throws is a fault. */
final class Ordeal {
    private Ordeal() {}

    /** @return whether the text played */
    static boolean baton(String text) {
        Analysis analysis = Samples.analyse(text);
        for (Problem problem : analysis.problems()) {
            Location place = problem.location();
            assertTrue(place.line() > 0 && place.column() > 0, problem.toString());
            assertTrue(!place.file().equals("p.baton") || place.end() <= text.length(), problem.toString());
        }
        try {
            format(text);
            Executor.run(analysis.orThrow(), Scenario.DEFAULT);
            return true;
        } catch (BadInputException refused) {
            return false;
        }
    }

    private static void format(String text) {
        List<String> comments = comments(text);
        assertEquals(comments, assertDoesNotThrow(() -> comments(Printer.format("p.baton", text))));
    }

    private static List<String> comments(String text) {
        Unit unit = UnitReader.readAll("p.baton", text);
        List<String> all = new ArrayList<>(unit.getClosingComments());
        all.addAll(unit.getComments());
        unit.eAllContents()
                .forEachRemaining(it -> all.addAll(it instanceof Element element ? element.getComments() : List.of()));
        Collections.sort(all);
        return all;
    }

    /** @return whether the file was imported */
    static boolean imported(Path file) {
        String text;
        try {
            text = Imported.from(file, file.resolveSibling("p.baton"), Samples.LOADER.dictionary())
                    .text();
        } catch (BadInputException refused) {
            assertTrue(refused.getMessage().contains(file.toString()), refused.getMessage());
            // A table gives only what the language can say.
            assertFalse(
                    file.toString().endsWith(".csv") && refused.getMessage().contains(".baton"), refused.getMessage());
            return false;
        }
        boolean played = baton(text);
        assertTrue(played || !file.toString().endsWith(".csv"), text);
        return true;
    }

    static String xmi(String text) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Xmi.write(UnitReader.readAll("p.baton", text), out);
        return out.toString(StandardCharsets.UTF_8);
    }
}
