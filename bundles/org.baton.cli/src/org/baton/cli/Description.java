package org.baton.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baton.engine.Scenario;
import org.baton.engine.Tunable;
import org.baton.export.table.Columns;
import org.baton.lang.OptionInfo;
import org.baton.lang.Phrases;
import org.baton.lang.Program;
import org.baton.model.Constraint;
import org.baton.model.NamedScenario;
import org.baton.model.Node;
import org.baton.model.Omission;
import org.baton.model.Procedure;

/** All that there is to know about a procedure before playing it. */
final class Description {
    private final Program program;
    private final Procedure procedure;
    private final Writer out;

    Description(Program program, Writer out) {
        this.program = program;
        this.out = out;
        procedure = program.procedure();
    }

    void write() throws IOException {
        Columns head = new Columns().under(0, procedure.getName() + ": " + Captions.title(program));
        if (procedure.getEdition() != null) {
            head.under(0, "Edition: " + procedure.getEdition());
        }
        if (procedure.getDescription() != null) {
            head.under(0, "").under(0, procedure.getDescription());
        }
        head.writeTo(out);
        section("Options (--set NAME=VALUE; the first value is the default)", options());
        section("Refused combinations", list(procedure.getConstraints().stream().map(Constraint::getReason)));
        section("Scenarios (--scenario NAME)", scenarios());
        section("Starting values, timers and latencies (--set NAME=VALUE)", tunables());
        section("Nodes", nodes());
        StepListing steps = new StepListing(program);
        section("Steps (STEP is phase/number; * is inferred)", steps.steps());
        section("Inferred, since the text does not give it", steps.inferred());
        section("Notes", steps.notes());
        section(
                "Known findings",
                list(procedure.getKnownFindings().stream().map(it -> it.getRule() + ": " + it.getReason())));
        section("Not modelled", list(procedure.getOmissions().stream().map(Omission::getText)));
    }

    private void section(String heading, Columns body) throws IOException {
        if (!body.isEmpty()) {
            new Columns().under(0, "").under(0, heading).writeTo(out);
            body.writeTo(out);
        }
    }

    private Columns options() {
        Columns text = new Columns();
        for (OptionInfo option : program.offeredOptions()) {
            text.row("", option.name(), String.join(" | ", option.values()));
            if (!option.meaning().isEmpty()) {
                text.under(2, "  " + option.meaning());
            }
            for (int i = 0; i < option.values().size(); i++) {
                if (!option.valueMeanings().get(i).isEmpty()) {
                    text.under(
                            2,
                            "  " + option.values().get(i) + ": "
                                    + option.valueMeanings().get(i));
                }
            }
        }
        return text;
    }

    private Columns scenarios() {
        Columns text = new Columns();
        for (NamedScenario scenario : procedure.getScenarios()) {
            String values = scenario.getChoices().stream()
                    .map(it -> it.getName() + "=" + it.getValue())
                    .collect(Collectors.joining(" "));
            String choices = Phrases.join(
                    "; ", values, String.join("; ", Scenario.of(scenario).mishaps()));
            text.row(
                    "",
                    scenario.getName(),
                    Objects.toString(scenario.getTitle(), "") + (choices.isEmpty() ? "" : " (" + choices + ")"));
            if (scenario.getDescription() != null) {
                text.under(2, "  " + scenario.getDescription());
            }
        }
        return text;
    }

    private Columns tunables() {
        Columns text = new Columns();
        Tunable.of(program).forEach(it -> text.row("", it.name(), it.defaultValue(), it.meaning()));
        return text;
    }

    private Columns nodes() {
        Columns text = new Columns();
        for (Node node : procedure.getNodes()) {
            String player = node.getPlayedBy() == null
                    ? ""
                    : "; may be played by " + node.getPlayedBy().getName();
            String presence = node.getPresence() == null ? "" : "; not in every scenario";
            text.row(
                    "",
                    node.getName(),
                    String.join(" | ", node.getTypes()),
                    Objects.toString(node.getLabel(), node.getName()) + player + presence);
        }
        return text;
    }

    private static Columns list(Stream<String> items) {
        Columns text = new Columns();
        items.forEach(item -> text.row("", "-", item));
        return text;
    }
}
