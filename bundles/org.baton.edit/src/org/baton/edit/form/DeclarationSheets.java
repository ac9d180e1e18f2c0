package org.baton.edit.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.baton.edit.Elements;
import org.baton.edit.Source;
import org.baton.edit.gesture.Options;
import org.baton.edit.gesture.Renaming;
import org.baton.edit.gesture.Terms;
import org.baton.edit.text.Code;
import org.baton.edit.text.Heads;
import org.baton.engine.trace.Choices;
import org.baton.lang.OptionInfo;
import org.baton.lang.Program;
import org.baton.model.Fragment;
import org.baton.model.MessageType;
import org.baton.model.NamedScenario;
import org.baton.model.Node;
import org.baton.model.Omission;
import org.baton.model.Option;
import org.baton.model.Setting;
import org.baton.model.Setup;
import org.baton.model.Term;
import org.baton.model.Timer;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EObject;

/** The sheets of nodes, options, scenarios and the other declarations. */
final class DeclarationSheets {
    private static final String STEP_HINT = "a step, as in preparation/4";

    private DeclarationSheets() {}

    static Sheet of(Source source, EObject element) {
        if (element instanceof Node node) {
            return node(source, node);
        } else if (element instanceof Option option) {
            return option(source, option);
        } else if (element instanceof NamedScenario scenario) {
            return scenario(source, scenario);
        } else if (element instanceof Timer timer) {
            return meaning(
                    timer,
                    new SheetMaker<>(source, timer)
                            .id(timer.getName())
                            .head(Question.line("Title", timer.getTitle()), Timer::setTitle)
                            .head(
                                    Question.line("Runs for (ms)", String.valueOf(timer.getDurationMs())),
                                    (copy, value) -> copy.setDurationMs(Code.milliseconds(value))));
        } else if (element instanceof Setting setting) {
            return meaning(
                    setting,
                    new SheetMaker<>(source, setting)
                            .id(setting.getName())
                            .head(Question.line("Value", setting.getValue()), Setting::setValue));
        } else if (element instanceof MessageType type) {
            List<String> protocols = source.program().vocabulary().protocols().stream()
                    .map(Term::getName)
                    .toList();
            return meaning(
                    type,
                    new SheetMaker<>(source, type)
                            .head(
                                    Question.open("Protocol", type.getProtocol(), protocols)
                                            .hinting("any"),
                                    (copy, value) -> copy.setProtocol(Code.orNull(value)))
                            .head(
                                    Question.line("Answered by", String.join(" | ", type.getAnswers())),
                                    (copy, value) -> {
                                        copy.getAnswers().clear();
                                        copy.getAnswers().addAll(Code.list(value));
                                    }));
        } else if (element instanceof Omission omission) {
            return new SheetMaker<>(source, omission)
                    .head(Question.prose("Not modelled", omission.getText()), Omission::setText)
                    .sheet();
        } else if (element instanceof Fragment fragment) {
            return new SheetMaker<>(source, fragment)
                    .id(fragment.getName())
                    .head(
                            Question.line("Title", fragment.getTitle()),
                            (copy, value) -> copy.setTitle(Code.orNull(value)))
                    .head(
                            Question.line("Clause", fragment.getClause()),
                            (copy, value) -> copy.setClause(Code.orNull(value)))
                    .list("Steps", fragment.getSteps())
                    .sheet();
        }
        return new SheetMaker<>(source, element).asText().sheet();
    }

    private static <T extends Term> Sheet meaning(T term, SheetMaker<T> sheet) {
        return sheet.head(
                        Question.prose("Meaning", term.getMeaning()),
                        (copy, value) -> copy.setMeaning(Code.orNull(value)))
                .sheet();
    }

    private static Sheet node(Source source, Node node) {
        Program program = source.program();
        Question type = Question.open(
                "Type", String.join("", node.getTypes()), program.vocabulary().nodeTypeNames());
        List<String> players = new ArrayList<>(List.of(""));
        Picks.nodes(node).stream().filter(id -> !id.equals(node.getName())).forEach(players::add);
        SheetMaker<Node> sheet = new SheetMaker<>(source, node)
                .gesture(Question.line("Label", node.getLabel()), value -> Renaming.setLabel(source, node, value))
                .id(node.getName())
                .rewriting(type, (rewrite, value) -> {
                    List<String> types = value.isBlank() ? List.of() : List.of(Terms.nodeType(rewrite, value));
                    Heads.restate(rewrite, node, copy -> ECollections.setEList(copy.getTypes(), types));
                })
                .head(
                        Question.line("Address", node.getAddress()).hinting("chosen by Baton"),
                        (copy, value) -> copy.setAddress(Code.orNull(value)))
                .condition("Exists when", node.getPresence(), Node::setPresence)
                .head(
                        Question.choice(
                                "Played by",
                                node.getPlayedBy() == null
                                        ? ""
                                        : node.getPlayedBy().getName(),
                                players),
                        (copy, value) -> {
                            copy.setPlayedBy(value.isEmpty() ? null : Elements.nodeAt(node, value));
                            copy.setSeparation(
                                    copy.getSeparation() == null
                                            ? Code.typed(Code.quoted("no"))
                                            : copy.getSeparation());
                        });
        if (node.getPlayedBy() != null) {
            sheet.head(
                    Question.open("Unless", Code.of(source, node.getSeparation()), Picks.conditions(program)),
                    (copy, value) -> copy.setSeparation(Code.typed(value)));
        }
        List<Setup> setups = program.procedure().getStart().stream()
                .flatMap(step -> Elements.all(step, Setup.class).stream())
                .filter(setup -> setup.getNode() == node)
                .toList();
        return sheet.list(
                        "Starting state",
                        setups.stream().flatMap(it -> it.getEffects().stream()).toList(),
                        FileForms.holding(source, node.getName()))
                .sheet();
    }

    private static Sheet option(Source source, Option option) {
        OptionInfo info = source.program().options().get(option.getName());
        SheetMaker<Option> sheet = new SheetMaker<>(source, option)
                .id(option.getName())
                .head(Question.prose("Meaning", info.meaning()), (copy, value) -> copy.setMeaning(Code.orNull(value)))
                .head(
                        Question.line("Values", String.join(" | ", info.values())),
                        (copy, value) -> Options.setValues(copy, Code.list(value)))
                .head(
                        Question.choice("Default", info.defaultValue(), info.values()),
                        (copy, value) -> Options.setValues(
                                copy,
                                Stream.concat(Stream.of(value), info.values().stream())
                                        .toList()));
        for (int i = 0; i < info.values().size(); i++) {
            int index = i;
            sheet.head(
                    Question.line(
                            "“" + info.values().get(i) + "” means",
                            info.valueMeanings().get(i)),
                    (copy, value) -> {
                        Options.setValues(copy, info.values());
                        copy.getValues().get(index).setMeaning(Code.orNull(value));
                    });
        }
        return sheet.flag("Shapes the flow: verify tries each value", option.isShapesFlow(), Option::setShapesFlow)
                .condition("Matters when", option.getRelevance(), Option::setRelevance)
                .sheet();
    }

    private static Sheet scenario(Source source, NamedScenario scenario) {
        Program program = source.program();
        SheetMaker<NamedScenario> sheet = new SheetMaker<>(source, scenario)
                .head(Question.line("Title", scenario.getTitle()), NamedScenario::setTitle)
                .head(Question.line("Id", scenario.getName()), (copy, value) -> copy.setName(Code.name(value)))
                .head(
                        Question.prose("Description", scenario.getDescription()),
                        (copy, value) -> copy.setDescription(Code.orNull(value)));
        Map<String, String> values = new LinkedHashMap<>();
        program.offeredOptions().forEach(option -> values.put(option.name(), option.defaultValue()));
        scenario.getChoices().forEach(choice -> values.put(choice.getName(), choice.getValue()));
        if (scenario.getCancelAfter() != null) {
            values.replace(Choices.OUTCOME, Choices.CANCEL);
        }
        values.forEach((name, chosen) -> sheet.head(
                program.options().containsKey(name)
                        ? Question.choice(
                                name, chosen, program.options().get(name).values())
                        : Question.line(name, chosen),
                (copy, value) -> Options.choose(program, copy, name, value)));
        sheet.head(Question.line("Cancel after", scenario.getCancelAfter()).hinting(STEP_HINT), Options::cancelAfter)
                .head(
                        Question.line("Lost message", scenario.getLost()).hinting(STEP_HINT),
                        (copy, value) -> copy.setLost(Code.orNull(value)));
        if (scenario.getLost() != null) {
            sheet.flag("Only its first transmission is lost", scenario.isLostOnce(), NamedScenario::setLostOnce);
        }
        return sheet.sheet();
    }
}
