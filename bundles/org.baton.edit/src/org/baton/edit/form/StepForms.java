package org.baton.edit.form;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baton.edit.Elements;
import org.baton.edit.Source;
import org.baton.edit.design.Gap;
import org.baton.edit.design.Route;
import org.baton.edit.gesture.Frames;
import org.baton.edit.gesture.Steps;
import org.baton.edit.gesture.Terms;
import org.baton.edit.text.Code;
import org.baton.edit.text.Rewrite;
import org.baton.engine.trace.Choices;
import org.baton.lang.BadInputException;
import org.baton.lang.Program;
import org.baton.model.Alternative;
import org.baton.model.Direction;
import org.baton.model.Node;
import org.baton.model.UserData;
import org.eclipse.emf.ecore.EObject;

/** The forms that add a step, or a frame around steps. */
public final class StepForms {
    private static final String ARROW = " -> ";

    private StepForms() {}

    private static Question node(String label, Gap gap, int index) {
        List<String> nodes = Picks.nodes(gap.element());
        if (nodes.isEmpty()) {
            throw new BadInputException("add a node first");
        }
        return Question.choice(label, nodes.get(Math.min(Math.max(0, index), nodes.size() - 1)), nodes);
    }

    private static Node chosen(Gap gap, String id) {
        return Elements.nodeAt(gap.element(), id);
    }

    /** @param at the index of the node to suggest */
    public static Form message(Source source, Gap gap, int at) {
        Question name = Question.open("Name", "", List.of())
                .hinting("pick one, or type your own")
                .choosing(answers -> Terms.messagesBetween(
                        source.program(), chosen(gap, answers.get(0)), chosen(gap, answers.get(1)), gap.offset()));
        List<Question> questions = List.of(node("From", gap, at), node("To", gap, at > 0 ? at - 1 : 1), name);
        return new Form(
                "Add Message",
                questions,
                answers -> Steps.addMessage(
                        source, gap, chosen(gap, answers.get(0)), chosen(gap, answers.get(1)), answers.get(2)));
    }

    public static Form action(Source source, Gap gap, int at) {
        List<Question> questions =
                List.of(Question.line("What it does", "").hinting("as in Admission control"), node("Node", gap, at));
        return new Form(
                "Add Action",
                questions,
                answers -> Steps.addAction(source, gap, chosen(gap, answers.get(1)), answers.get(0)));
    }

    public static Form timer(Source source, Gap gap, int at) {
        List<Question> questions = List.of(
                Question.open("Timer", "", source.program().timers().keySet()).hinting("pick one, or type a new name"),
                node("Node", gap, at),
                Question.choice("Does", Picks.verbs().get(0), Picks.verbs()),
                Question.line("A new one runs for (ms)", "1000"));
        return new Form(
                "Add Timer",
                questions,
                answers -> Steps.addTimer(
                        source,
                        gap,
                        chosen(gap, answers.get(1)),
                        Picks.verb(answers.get(2)),
                        answers.get(0),
                        Code.milliseconds(answers.get(3))));
    }

    public static Form data(Source source, Gap gap) {
        List<Question> questions = List.of(
                Question.line("Name", "User data"),
                Question.open("Path", "downlink", paths(gap.element()))
                        .hinting("downlink, uplink, or nodes as in a -> b"));
        return new Form("Add User Data", questions, answers -> {
            String step = "data " + Code.required(answers.get(1)) + " "
                    + Code.quoted(answers.get(0).strip());
            return Steps.insertNumbered(new Rewrite(source), gap, step).done("Add User Data");
        });
    }

    static List<String> paths(EObject at) {
        return Stream.of("downlink", "uplink")
                .flatMap(way ->
                        Stream.concat(Stream.of(way), Picks.nodes(at).stream().map(node -> way + " from " + node)))
                .toList();
    }

    static String path(UserData data) {
        String nodes = data.getNodes().stream().map(Node::getName).collect(Collectors.joining(ARROW));
        return data.getDirection() == Direction.DECLARED
                ? nodes
                : data.getDirection() + (nodes.isEmpty() ? "" : " from " + nodes);
    }

    static void setPath(UserData data, String path, EObject at) {
        Matcher derived = Pattern.compile("(downlink|uplink)(?: +from +(.+))?").matcher(path.strip());
        data.setDirection(derived.matches() ? Direction.get(derived.group(1)) : Direction.DECLARED);
        String nodes = derived.matches() ? Objects.toString(derived.group(2), "") : Code.required(path);
        Route.set(
                data,
                Code.list(nodes.replace("->", ",")).stream()
                        .map(id -> Elements.nodeAt(at, id))
                        .toList());
    }

    /** @param steps what it is to hold; with none, it is put at the gap */
    public static Form phase(Source source, Gap gap, List<? extends EObject> steps) {
        List<Question> questions = List.of(
                Question.line("Name", "").hinting("as in preparation"), Question.flag("A failure branch", false));
        return new Form(steps.isEmpty() ? "Add Phase" : "Wrap in Phase", questions, answers -> {
            boolean failure = answers.get(1).equals(Question.YES);
            return steps.isEmpty()
                    ? Frames.addPhase(source, gap, answers.get(0), failure)
                    : Frames.wrapInPhase(source, steps, answers.get(0), failure);
        });
    }

    /** @param steps what it is to hold; with none, it is put at the gap */
    public static Form condition(Source source, Gap gap, List<? extends EObject> steps) {
        return new Form(
                steps.isEmpty() ? "Add Condition" : "Wrap in Condition",
                test(source.program()),
                answers -> steps.isEmpty()
                        ? Frames.addCondition(source, gap, answers.get(0), answers.get(1))
                        : Frames.wrapInCondition(source, steps, answers.get(0), answers.get(1)));
    }

    public static Form anotherCase(Source source, Alternative choice) {
        return new Form(
                "Add Case",
                test(source.program()),
                answers -> Frames.addCase(source, choice, answers.get(0), answers.get(1)));
    }

    private static List<Question> test(Program program) {
        return List.of(
                Question.open(
                                "When the option",
                                Choices.OUTCOME,
                                program.options().keySet())
                        .hinting("pick one, or type a new name"),
                Question.open("has the value", "", List.of())
                        .hinting("pick one, or type a new one, as in reject")
                        .choosing(answers -> program.options().containsKey(answers.get(0))
                                ? program.options().get(answers.get(0)).values()
                                : List.of("reject", "yes", "no")));
    }

    public static Form loop(Source source, List<? extends EObject> steps) {
        if (steps.isEmpty()) {
            throw new BadInputException("select the steps to repeat first");
        }
        List<Question> questions = List.of(
                Question.open("For each entry of", "", Picks.lists(source.program(), steps.get(0)))
                        .hinting("a node's list, as in mme:bearers"),
                Question.line("Its key is", "$entry"));
        return new Form(
                "Wrap in Loop", questions, answers -> Frames.wrapInLoop(source, steps, answers.get(1), answers.get(0)));
    }
}
