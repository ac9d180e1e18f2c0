package org.baton.edit.form;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.baton.edit.Captions;
import org.baton.edit.Change;
import org.baton.edit.Elements;
import org.baton.edit.Outcome;
import org.baton.edit.Shipped;
import org.baton.edit.Source;
import org.baton.edit.design.Gap;
import org.baton.edit.gesture.Steps;
import org.baton.edit.gesture.Terms;
import org.baton.edit.text.Code;
import org.baton.edit.text.Rewrite;
import org.baton.lang.BadInputException;
import org.baton.model.Definition;
import org.baton.model.Fragment;
import org.baton.model.Node;
import org.baton.model.Routine;
import org.eclipse.emf.ecore.EObject;

/** The forms that add a call or a use: first which routine, then what it is given. */
public final class Calls {
    private static final String DASH = " – ";

    private Calls() {}

    public static Form step(Source source, Gap gap) {
        List<Question> questions = List.of(
                routine(source, false), Question.flag("Put a fragment's steps in place, not one level down", true));
        return new Form("Add Call", questions, answers -> {
            Routine routine = chosen(source, answers.get(0));
            boolean inline = routine instanceof Fragment && answers.get(1).equals(Question.YES);
            return arguments(
                    source, routine, gap.element(), given -> Steps.addInvocation(source, gap, inline, routine, given));
        });
    }

    /** A ready-made starting state, such as that of a connected UE. */
    static Form state(Source source) {
        return new Form("Use a Shipped State", List.of(routine(source, true)), answers -> {
            Routine state = chosen(source, answers.get(0));
            return arguments(source, state, source.program().root(), given -> {
                Rewrite rewrite = Terms.importing(new Rewrite(source), state);
                FileForms.addToStart(rewrite, "use " + state.getName() + (given.isEmpty() ? "" : "(" + given + ")"));
                return rewrite.focusOn(source.program().root()).done("Add to Starting State");
            });
        });
    }

    /** The choices are made only when they are asked for, since that reads every shipped file. */
    private static Question routine(Source source, boolean state) {
        return Question.open(state ? "State" : "Procedure or fragment", "", List.of())
                .choosing(answers -> Shipped.routines(source.program()).values().stream()
                        .filter(it -> state == (it instanceof Fragment fragment && fragment.isState()))
                        .map(it -> it.getName() + DASH + Captions.of(it))
                        .sorted()
                        .toList());
    }

    private static Routine chosen(Source source, String choice) {
        return Optional.ofNullable(Shipped.routines(source.program()).get(choice.split(DASH)[0].strip()))
                .orElseThrow(() -> new BadInputException("choose one from the list"));
    }

    private static Outcome arguments(Source source, Routine routine, EObject at, Function<String, Change> add) {
        List<Question> questions = parameters(source, routine, at);
        if (questions.isEmpty()) {
            return add.apply("");
        }
        return new Form(
                Captions.of(routine),
                questions,
                answers -> add.apply(IntStream.range(0, questions.size())
                        .filter(i -> !answers.get(i).isBlank()
                                && !answers.get(i).equals(questions.get(i).label()))
                        .mapToObj(i -> questions.get(i).label() + " = " + Code.required(answers.get(i)))
                        .collect(Collectors.joining(", "))));
    }

    /** A question for each, labelled as an argument names it. A node is guessed by its name, else by its type. */
    static List<Question> parameters(Source source, Routine routine, EObject at) {
        List<Question> questions = new ArrayList<>();
        List<Node> free = new ArrayList<>(Elements.nodesAt(at));
        routine.getNodes().forEach(role -> free.removeIf(node -> node.getName().equals(role.getName())));
        for (Node role : routine.getNodes()) {
            boolean named = Picks.nodes(at).contains(role.getName());
            Optional<Node> alike = free.stream()
                    .filter(node -> !named && !Collections.disjoint(node.getTypes(), role.getTypes()))
                    .findFirst();
            alike.ifPresent(free::remove);
            String hint = named
                    ? role.getName()
                    : String.join(" or ", role.getTypes()) + (role.isOptional() ? ", if any" : "");
            questions.add(Question.open(
                            role.getName(),
                            alike.map(Node::getName).orElse(named ? role.getName() : ""),
                            Picks.nodes(at))
                    .hinting(hint));
        }
        for (Definition value : routine instanceof Fragment it ? it.getParameters() : List.<Definition>of()) {
            String hint = value.getValue() == null ? Picks.VALUE_HINT : Code.of(source, value.getValue());
            questions.add(Question.line("$" + value.getName(), "").hinting(hint));
        }
        return questions;
    }
}
