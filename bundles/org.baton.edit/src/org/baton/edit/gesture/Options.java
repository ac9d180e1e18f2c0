package org.baton.edit.gesture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.baton.edit.Change;
import org.baton.edit.Elements;
import org.baton.edit.Source;
import org.baton.edit.Span;
import org.baton.edit.text.Code;
import org.baton.edit.text.Declarations;
import org.baton.edit.text.Heads;
import org.baton.edit.text.Rewrite;
import org.baton.engine.Scenario;
import org.baton.engine.trace.Choices;
import org.baton.engine.trace.StepRef;
import org.baton.lang.Printer;
import org.baton.lang.Program;
import org.baton.lang.Syntax;
import org.baton.model.BatonFactory;
import org.baton.model.Choice;
import org.baton.model.NamedScenario;
import org.baton.model.Option;
import org.baton.model.OptionValue;

/** Options and named scenarios. */
public final class Options {
    private static final List<String> YES_NO = List.of("yes", "no");

    private Options() {}

    /** The condition that an option has a value. The file is made to offer that option and that value. */
    static String test(Rewrite rewrite, String typedOption, String typedValue) {
        Program program = rewrite.source().program();
        String name = word(typedOption, "option");
        String value = word(typedValue, "value");
        List<String> values = new ArrayList<>(
                program.options().containsKey(name)
                        ? program.options().get(name).values()
                        : firstValues(name, value));
        boolean added = !values.contains(value);
        if (added) {
            values.add(value);
        }
        Optional<Option> offered = program.root().getOptions().stream()
                .filter(it -> it.getName().equals(name))
                .findFirst();
        if (offered.isEmpty()) {
            String list = added || !program.options().containsKey(name) ? " = " + String.join(" | ", values) : "";
            Declarations.add(rewrite, Declarations.Kind.OPTION, "flow option " + name + list);
        } else if (added) {
            Heads.restate(rewrite, offered.get(), copy -> setValues(copy, values));
        }
        if (Set.copyOf(values).equals(Set.copyOf(YES_NO))) {
            return value.equals("yes") ? name : "not " + name;
        }
        return name + " is " + value;
    }

    /** What a new option has besides the value that a branch asks for. */
    private static List<String> firstValues(String name, String value) {
        if (YES_NO.contains(value)) {
            return YES_NO;
        }
        return List.of(name.equals(Choices.OUTCOME) ? "success" : "normal");
    }

    /** As typed if the language takes it, else with hyphens for what it does not. */
    public static String word(String typed, String prefix) {
        return Syntax.isWord(Terms.named(typed)) ? typed.strip() : Syntax.nameFrom(typed, prefix);
    }

    /** Those that it has already keep their meanings. */
    public static void setValues(Option option, List<String> names) {
        List<OptionValue> old = List.copyOf(option.getValues());
        option.getValues().clear();
        for (String name :
                names.stream().map(it -> word(it, "value")).distinct().toList()) {
            OptionValue value = old.stream()
                    .filter(it -> it.getName().equals(name))
                    .findFirst()
                    .orElseGet(BatonFactory.eINSTANCE::createOptionValue);
            value.setName(name);
            option.getValues().add(value);
        }
    }

    /** An imported option needs no values. */
    public static Change addOption(Source source, String name, List<String> values, String meaning) {
        Option option = BatonFactory.eINSTANCE.createOption();
        option.setName(word(name, "option"));
        option.setShapesFlow(true);
        option.setMeaning(Code.orNull(meaning));
        setValues(
                option,
                values.isEmpty() && !source.program().options().containsKey(option.getName()) ? YES_NO : values);
        return Declarations.add(new Rewrite(source), Declarations.Kind.OPTION, Printer.print(option))
                .done("Add Option");
    }

    /** Keeps what differs from the defaults under a name. One of the same title is replaced. */
    public static Change saveScenario(Source source, String title, String description, Scenario played) {
        Program program = source.program();
        List<NamedScenario> all = program.procedure().getScenarios();
        Optional<NamedScenario> old = all.stream()
                .filter(it -> it.getTitle().equalsIgnoreCase(title.strip()))
                .findFirst();
        NamedScenario scenario = BatonFactory.eINSTANCE.createNamedScenario();
        scenario.setTitle(Terms.named(title));
        scenario.setName(old.map(NamedScenario::getName)
                .orElseGet(() -> Elements.freeName(
                        Syntax.nameFrom(title, "scenario"),
                        all.stream().map(NamedScenario::getName).toList())));
        scenario.setDescription(Code.orNull(description));
        StepRef cancel = played.cancelAfter();
        Scenario.Loss loss = played.loss();
        played.values().forEach((name, value) -> choose(program, scenario, name, value));
        if (cancel != null) {
            cancelAfter(scenario, cancel.toString());
        }
        if (loss != null) {
            scenario.setLost(loss.step().toString());
            scenario.setLostOnce(loss.once());
        }
        Rewrite rewrite = new Rewrite(source);
        if (old.isPresent()) {
            Span span = Span.of(old.get());
            rewrite.replaceKeepingComments(span, Printer.print(scenario), span.start())
                    .focusOnLast();
        } else {
            Declarations.add(rewrite, Declarations.Kind.SCENARIO, Printer.print(scenario));
        }
        return rewrite.done("Save Scenario");
    }

    /** A cancel implies its outcome, which the procedure need not offer. An empty step takes it back. */
    public static void cancelAfter(NamedScenario scenario, String step) {
        scenario.setCancelAfter(Code.orNull(step));
        if (!step.isBlank()) {
            scenario.getChoices().removeIf(it -> it.getName().equals(Choices.OUTCOME));
        }
    }

    /** An empty value, or the option's default, is left unsaid. */
    public static void choose(Program program, NamedScenario scenario, String name, String value) {
        Choice choice = scenario.getChoices().stream()
                .filter(it -> it.getName().equals(name))
                .findFirst()
                .orElseGet(BatonFactory.eINSTANCE::createChoice);
        choice.setName(name);
        choice.setValue(value.strip());
        boolean usual = program.options().containsKey(name)
                && program.options().get(name).defaultValue().equals(value);
        if (name.equals(Choices.OUTCOME) && !value.equals(Choices.CANCEL)) {
            scenario.setCancelAfter(null);
        }
        if (usual || value.isBlank()) {
            scenario.getChoices().remove(choice);
        } else {
            scenario.getChoices().add(choice);
        }
    }
}
