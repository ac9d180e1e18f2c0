package org.baton.edit.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.baton.edit.Captions;
import org.baton.edit.Elements;
import org.baton.edit.Source;
import org.baton.edit.Span;
import org.baton.edit.design.Route;
import org.baton.edit.gesture.Renaming;
import org.baton.edit.gesture.Steps;
import org.baton.edit.gesture.Terms;
import org.baton.edit.text.Code;
import org.baton.edit.text.Facts;
import org.baton.edit.text.Heads;
import org.baton.lang.Location;
import org.baton.model.Action;
import org.baton.model.Activity;
import org.baton.model.BatonFactory;
import org.baton.model.Definition;
import org.baton.model.Invocation;
import org.baton.model.Message;
import org.baton.model.Node;
import org.baton.model.Routine;
import org.baton.model.TimerStep;
import org.baton.model.UserData;

/** The sheets of the steps that have a number. */
final class ActivitySheets {
    private static final int USUAL_TIMER_MS = 1000;

    private ActivitySheets() {}

    static Sheet of(Source source, Activity step) {
        SheetMaker<Activity> sheet = new SheetMaker<>(source, step);
        sheet.head(Question.line("Step number", step.getNumber()), (copy, value) -> copy.setNumber(Code.number(value)));
        if (step instanceof Message message) {
            message(source, message, sheet);
        } else if (step instanceof Action action) {
            sheet.gesture(Question.line("Name", action.getName()), value -> Renaming.setLabel(source, step, value));
            end(source, step, "Node", 0, sheet);
            sheet.head(
                    Question.line("Takes (ms)", String.valueOf(action.getDurationMs())),
                    (copy, value) -> ((Action) copy).setDurationMs(Code.milliseconds(value)));
            sheet.list("Effects", action.getEffects(), DetailForms.effects(source, step, false));
        } else if (step instanceof TimerStep timer) {
            timer(source, timer, sheet);
        } else if (step instanceof UserData data) {
            sheet.gesture(Question.line("Name", data.getName()), value -> Renaming.setLabel(source, step, value));
            sheet.head(
                    Question.open("Path", StepForms.path(data), StepForms.paths(step)),
                    (copy, value) -> StepForms.setPath((UserData) copy, value, step));
        } else {
            invocation(source, (Invocation) step, sheet);
        }
        sheet.condition("Only when", step.getCondition(), Activity::setCondition)
                .fact(Question.prose("Explanation", step.getExplanation()), Facts.EXPLANATION)
                .fact(Question.line("Specification", step.getSpecification()).hinting("as around it"), "spec")
                .fact(Question.line("Clause", step.getClause()).hinting("as around it"), "clause")
                .fact(Question.line("Inferred", step.getInferred()).hinting("why, if no text gives it"), "inferred")
                .fact(
                        Question.line("After steps", String.join(", ", step.getAfter()))
                                .hinting("all before it"),
                        Facts.AFTER);
        for (int i = 0; i <= step.getNotes().size(); i++) {
            int index = i;
            sheet.rewriting(
                    Question.line(
                            i == 0 ? "Note" : "Note " + (i + 1),
                            i < step.getNotes().size() ? step.getNotes().get(i) : ""),
                    (rewrite, value) -> new Facts(source, step).setNote(rewrite, index, value));
        }
        return sheet.sheet();
    }

    private static void end(Source source, Activity step, String label, int end, SheetMaker<Activity> sheet) {
        sheet.gesture(
                Question.choice(label, Route.of(step).get(end).getName(), Picks.nodes(step)),
                value -> Steps.reconnect(source, step, end, Elements.nodeAt(step, value)));
    }

    private static void message(Source source, Message message, SheetMaker<Activity> sheet) {
        Node from = message.getSender();
        Node to = message.getReceiver();
        List<String> names = Terms.messagesBetween(
                source.program(), from, to, Span.of(message).start());
        sheet.gesture(
                Question.open("Name", message.getName(), names), value -> Renaming.setLabel(source, message, value));
        end(source, message, "From", 0, sheet);
        end(source, message, "To", message.getVia().size() + 1, sheet);
        String via = message.getVia().stream().map(Node::getName).collect(Collectors.joining(", "));
        sheet.gesture(Question.open("Relayed by", via, Picks.nodes(message)).hinting("no node"), value -> {
            List<Node> route = new ArrayList<>(List.of(from, to));
            route.addAll(
                    1,
                    Code.list(value).stream()
                            .map(id -> Elements.nodeAt(message, id))
                            .toList());
            return Steps.reroute(source, message, route);
        });
        List<String> interfaces = Terms.interfaces(source.program().vocabulary(), from, to).stream()
                .map(it -> Code.quoted(it.getName()))
                .distinct()
                .toList();
        if (interfaces.size() > 1 || message.getOver() != null) {
            sheet.head(
                    Question.open("Interface", Code.of(source, message.getOver()), interfaces)
                            .hinting("the one that fits"),
                    (copy, value) -> ((Message) copy).setOver(Code.typedOrNull(value)));
        }
        sheet.list("IEs", message.getIes(), DetailForms.ie(source, message))
                .list("Effects at the sender", message.getSenderEffects(), DetailForms.effects(source, message, false))
                .list(
                        "Effects at the receiver",
                        message.getReceiverEffects(),
                        DetailForms.effects(source, message, true));
    }

    private static void timer(Source source, TimerStep step, SheetMaker<Activity> sheet) {
        end(source, step, "Node", 0, sheet);
        sheet.head(
                Question.choice("Does", Captions.verb(step.getVerb()), Picks.verbs()),
                (copy, value) -> ((TimerStep) copy).setVerb(Picks.verb(value)));
        sheet.rewriting(
                Question.open(
                        "Timer", step.getTimer(), source.program().timers().keySet()),
                (rewrite, value) -> {
                    String id = Terms.timer(rewrite, value, USUAL_TIMER_MS);
                    Heads.restate(rewrite, step, copy -> copy.setTimer(id));
                });
        sheet.list("Effects", step.getEffects(), DetailForms.effects(source, step, false));
    }

    private static void invocation(Source source, Invocation step, SheetMaker<Activity> sheet) {
        Routine routine = source.program().routines().get(step.getRoutine());
        sheet.head(
                Question.line("Its steps are", String.join(", ", step.getNumbers()))
                        .hinting("as in 4, 4a"),
                (copy, value) -> {
                    List<String> numbers = ((Invocation) copy).getNumbers();
                    numbers.clear();
                    Code.list(value).forEach(number -> numbers.add(Objects.toString(Code.number(number))));
                });
        for (Question parameter : Calls.parameters(source, routine, step)) {
            String name = parameter.label().replace("$", "");
            String given = step.getArguments().stream()
                    .filter(it -> it.getName().equals(name))
                    .map(it -> Code.of(source, it.getValue()))
                    .findFirst()
                    .orElse("");
            Question question =
                    Question.open(parameter.label(), given, parameter.choices().apply(List.of()));
            sheet.head(
                    question.hinting(parameter.hint()),
                    (copy, value) -> give((Invocation) copy, parameter.label(), value));
        }
    }

    private static void give(Invocation step, String parameter, String value) {
        String name = parameter.replace("$", "");
        int index =
                step.getArguments().stream().map(Definition::getName).toList().indexOf(name);
        step.getArguments().removeIf(it -> it.getName().equals(name));
        if (!value.isBlank()) {
            Definition argument = BatonFactory.eINSTANCE.createDefinition();
            argument.setName(name);
            argument.setValue(Code.typed(value));
            new Location("", 1, 1, 0, parameter.length()).attachAsNameOf(argument);
            step.getArguments().add(index < 0 ? step.getArguments().size() : index, argument);
        }
    }
}
