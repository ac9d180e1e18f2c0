package org.baton.catalog;

import static org.junit.jupiter.api.Assertions.assertIterableEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.engine.trace.Choices;
import org.baton.engine.trace.Row;
import org.baton.lang.OptionInfo;
import org.baton.lang.Program;
import org.baton.model.Procedure;
import org.junit.jupiter.api.Test;

/** The tables of docs/catalogue.md are the models' own. {@code -Dbaton.docs=write} brings them up to date. */
class CataloguePageTest {
    private static final Path PAGE = Path.of("../../docs/catalogue.md");
    private static final String MARK = "<!-- The rest is written from the models by CataloguePageTest. -->\n";

    private final List<Program> programs =
            Catalog.shipped().ids().stream().map(Catalog.shipped()::procedure).toList();

    @Test
    void agreesWithTheModels() throws IOException {
        String page = Files.readString(PAGE);
        String expected = page.substring(0, page.indexOf(MARK)) + MARK + procedures() + options() + slips();
        if ("write".equals(System.getProperty("baton.docs"))) {
            Files.writeString(PAGE, expected);
        }
        assertIterableEquals(expected.lines().toList(), Files.readAllLines(PAGE));
    }

    private String procedures() {
        StringBuilder text = table("Procedures", "Id", "Clause", "Edition", "Outcomes");
        for (Program program : programs) {
            Procedure it = program.procedure();
            List<String> outcomes = program.offeredOptions().stream()
                    .filter(CataloguePageTest::isOutcome)
                    .flatMap(option -> option.values().stream())
                    .toList();
            row(
                    text,
                    "`" + it.getName() + "`",
                    it.getSpecification() + " " + it.getClause(),
                    it.getEdition(),
                    String.join(", ", outcomes));
        }
        return text.toString();
    }

    private String options() {
        StringBuilder text = table("Options", "Id", "Options; the first value is the default");
        for (Program program : programs) {
            row(
                    text,
                    "`" + program.procedure().getName() + "`",
                    program.offeredOptions().stream()
                            .filter(option -> !isOutcome(option))
                            .map(it -> "`" + it.name() + "` " + String.join("/", it.values()))
                            .collect(Collectors.joining(", ")));
        }
        return text.toString();
    }

    /** Each once, at the first step that shows it. */
    private String slips() {
        StringBuilder text = table("Slips and gaps in the texts", "Clause", "Step", "Note");
        Set<String> listed = new HashSet<>();
        for (Program program : programs) {
            for (Scenario scenario : Scenarios.singleChanges(program)) {
                for (Row row : Executor.run(program, scenario).rows()) {
                    row.commentary().notes().stream()
                            .filter(listed::add)
                            .forEach(note -> row(
                                    text,
                                    row.commentary().citation(),
                                    row.position().step() + " " + row.name(),
                                    note));
                }
            }
        }
        return text.toString();
    }

    private static boolean isOutcome(OptionInfo option) {
        return option.name().equals(Choices.OUTCOME);
    }

    private static StringBuilder table(String title, String... header) {
        StringBuilder text = new StringBuilder("\n## " + title + "\n\n");
        row(text, header);
        return text.append("|---".repeat(header.length)).append("|\n");
    }

    private static void row(StringBuilder text, String... cells) {
        text.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }
}
