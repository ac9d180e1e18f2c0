package org.baton.lang.check;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baton.lang.Limits;
import org.baton.lang.Location;
import org.baton.lang.OptionInfo;
import org.baton.lang.Problem;
import org.baton.lang.Program;
import org.baton.lang.Vocabulary;
import org.baton.lang.check.Scope.Reach;
import org.baton.lang.syntax.Problems;
import org.baton.model.ChoiceTest;
import org.baton.model.Definition;
import org.baton.model.Dictionary;
import org.baton.model.Element;
import org.baton.model.Fragment;
import org.baton.model.Interface;
import org.baton.model.MessageType;
import org.baton.model.Node;
import org.baton.model.Option;
import org.baton.model.OptionValue;
import org.baton.model.Reference;
import org.baton.model.Root;
import org.baton.model.Term;
import org.baton.model.Unit;
import org.eclipse.jdt.annotation.Nullable;

/** Checks the declarations that libraries and procedures have in common. */
final class UnitCheck {
    private final Program program;
    private final ExpressionCheck expressions;
    private final Problems problems;

    UnitCheck(Program program, ExpressionCheck expressions, Problems problems) {
        this.program = program;
        this.expressions = expressions;
        this.problems = problems;
    }

    void check(Unit unit) {
        Checks.unique(unit.getTimers(), "the timer", Term::getName, problems);
        Checks.unique(unit.getFragments(), "the fragment", Fragment::getName, problems);
        Checks.unique(
                Stream.<Term>concat(unit.getOptions().stream(), unit.getSettings().stream())
                        .toList(),
                "the option or setting",
                Term::getName,
                problems);
        Checks.unique(unit.getDefinitions(), "the definition", it -> "$" + it.getName(), problems);
        unit.getSettings().stream()
                .filter(it -> program.definitions().containsKey(it.getName()))
                .forEach(it -> problems.error(it, "the definition $" + it.getName() + " would hide this setting"));
        options(unit.getOptions());
        unit.getDefinitions().forEach(it -> expressions.value(it.getValue(), Scope.of(Reach.UNKNOWN)));
        unit.getFragments().forEach(this::fragment);
        if (unit.getDictionary() != null) {
            dictionary(unit.getDictionary());
        }
    }

    private void options(List<Option> options) {
        Set<String> notYet = options.stream().map(Option::getName).collect(Collectors.toCollection(HashSet::new));
        for (Option option : options) {
            Checks.unique(option.getValues(), "the value", OptionValue::getName, problems);
            if (program.options().get(option.getName()).values().isEmpty()) {
                problems.missing(
                        Problem.Severity.ERROR,
                        Location.ofName(option),
                        "the option '" + option.getName()
                                + "' needs values, as in = yes | no, since no import declares it",
                        option.getName(),
                        () -> program.options().values().stream()
                                .filter(it -> !it.values().isEmpty())
                                .map(OptionInfo::name)
                                .toList());
            }
            expressions.condition(option.getRelevance(), Scope.of(Reach.OPTIONS));
            option.eAllContents().forEachRemaining(part -> {
                String read = part instanceof ChoiceTest test
                        ? test.getSubject()
                        : part instanceof Reference it && it.getRoot() == Root.CONTEXT ? it.getName() : "";
                if (notYet.contains(read)) {
                    problems.error(
                            part,
                            "'" + option.getName() + "' can depend only on options above it, and '" + read
                                    + "' is not");
                }
            });
            notYet.remove(option.getName());
        }
    }

    private void fragment(Fragment fragment) {
        Checks.unique(
                Stream.<Element>concat(fragment.getNodes().stream(), fragment.getParameters().stream())
                        .toList(),
                "the parameter",
                it -> it instanceof Node node ? node.getName() : ((Definition) it).getName(),
                problems);
        if (fragment.getNodes().size() > Limits.NODES) {
            problems.error(fragment, "the fragment passes the limit of " + Limits.NODES + " nodes");
            return;
        }
        Scope scope = Scope.of(fragment);
        fragment.getNodes().forEach(node -> node.getTypes().forEach(type -> expressions.nodeType(node, type)));
        fragment.getParameters().forEach(it -> expressions.value(it.getValue(), scope.handedOver()));
        new StepCheck(fragment, program, expressions, problems).check(fragment.getSteps(), scope, fragment.isState());
    }

    private void dictionary(Dictionary dictionary) {
        Checks.unique(dictionary.getProtocols(), "the protocol", Term::getName, problems);
        Checks.unique(dictionary.getNodeTypes(), "the node type", Term::getName, problems);
        Checks.unique(dictionary.getIeTypes(), "the IE", Term::getName, problems);
        Checks.unique(dictionary.getFields(), "the field", Term::getName, problems);
        Checks.unique(
                dictionary.getMessageTypes(),
                "the message",
                it -> it.getName() + (it.getProtocol() == null ? "" : " in " + it.getProtocol()),
                problems);
        Vocabulary vocabulary = program.vocabulary();
        for (Interface link : dictionary.getInterfaces()) {
            expressions.nodeType(link, link.getFirstType());
            expressions.nodeType(link, link.getSecondType());
            protocol(link, link.getProtocol());
        }
        for (MessageType message : dictionary.getMessageTypes()) {
            protocol(message, message.getProtocol());
            message.getAnswers().stream()
                    .filter(answer -> vocabulary.messages(answer).isEmpty())
                    .forEach(answer ->
                            expressions.notInDictionary(message, "message", answer, vocabulary::messageNames));
        }
    }

    private void protocol(Term place, @Nullable String name) {
        Vocabulary vocabulary = program.vocabulary();
        if (name != null && vocabulary.protocol(name).isEmpty()) {
            expressions.notInDictionary(place, "protocol", name, () -> vocabulary.protocols().stream()
                    .map(Term::getName)
                    .toList());
        }
    }
}
