package org.baton.lang.print;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baton.lang.Location;
import org.baton.lang.syntax.Layout;
import org.baton.model.Action;
import org.baton.model.Activity;
import org.baton.model.Definition;
import org.baton.model.Direction;
import org.baton.model.Effect;
import org.baton.model.InformationElement;
import org.baton.model.Invocation;
import org.baton.model.Message;
import org.baton.model.Node;
import org.baton.model.Reference;
import org.baton.model.Root;
import org.baton.model.Routine;
import org.baton.model.TimerStep;
import org.baton.model.TimerVerb;
import org.baton.model.UserData;
import org.eclipse.emf.ecore.EObject;

/** Prints a numbered step and its body. */
final class ActivityPrinter {
    private ActivityPrinter() {}

    /** The columns that neighbouring steps line up: the number, and the nodes or the keyword. */
    static List<String> cells(Activity step) {
        return List.of(Objects.toString(step.getNumber(), ""), subject(step));
    }

    static Doc print(Activity step, String cells) {
        Lines body = body(step);
        return Doc.of(
                cells,
                head(step),
                ExpressionPrinter.guard(step.getCondition()),
                body.isEmpty() ? "" : Doc.of(" ", body.block()));
    }

    /** Whether it is a bare arrow or action, as sketches and imported tables have them. */
    static boolean isBare(Activity step) {
        return !(step instanceof Invocation)
                && step.getExplanation() == null
                && body(step).isEmpty();
    }

    private static String subject(Activity step) {
        if (step instanceof Message it) {
            return route(Stream.of(List.of(it.getSender()), it.getVia(), List.of(it.getReceiver()))
                    .flatMap(List::stream)
                    .toList());
        } else if (step instanceof Action it) {
            return it.getNode().getName();
        } else if (step instanceof TimerStep it) {
            return it.getNode().getName();
        } else if (step instanceof UserData it) {
            String from = it.getNodes().isEmpty() ? "" : " from ";
            return "data " + (it.getDirection() == Direction.DECLARED ? "" : it.getDirection() + from)
                    + route(it.getNodes());
        }
        return ((Invocation) step).isInline() ? "use" : "call";
    }

    private static String route(List<Node> nodes) {
        return nodes.stream().map(Node::getName).collect(Collectors.joining(" -> "));
    }

    private static Doc head(Activity step) {
        if (step instanceof Message it) {
            return Doc.of(
                    Words.quoted(it.getName()),
                    it.getOver() == null ? "" : Doc.of(" over ", ExpressionPrinter.print(it.getOver())));
        } else if (step instanceof Action it) {
            return Doc.text(Words.quoted(it.getName())
                    + (it.getDurationMs() == 0 ? "" : " takes " + Words.duration(it.getDurationMs())));
        } else if (step instanceof TimerStep it) {
            return Doc.text((it.getVerb() == TimerVerb.EXPIRE ? "await" : it.getVerb()) + "s " + it.getTimer());
        } else if (step instanceof UserData it) {
            return Doc.text(Words.quoted(it.getName()));
        }
        Invocation it = (Invocation) step;
        List<Doc> arguments =
                it.getArguments().stream().map(ActivityPrinter::argument).toList();
        return Doc.of(
                it.getRoutine(),
                arguments.isEmpty() ? "" : Doc.of("(", Doc.indent(Doc.commas(arguments)), ")"),
                it.getNumbers().isEmpty() ? "" : " as " + String.join(", ", it.getNumbers()));
    }

    /** The model does not say whether a parameter takes a node or a value; unless the text did, the value tells. */
    static Doc argument(Definition argument) {
        Location name = Location.ofName(argument);
        boolean isNode = name.line() > 0
                ? name.length() == argument.getName().length()
                : argument.getValue() instanceof Reference it && isNode(it);
        return Doc.of(isNode ? "" : "$", argument.getName() + " = ", ExpressionPrinter.print(argument.getValue()));
    }

    private static boolean isNode(Reference value) {
        EObject owner = value;
        while (owner != null && !(owner instanceof Routine)) {
            owner = owner.eContainer();
        }
        return value.getRoot() == Root.CONTEXT
                && value.getNode() == null
                && value.getSegments().isEmpty()
                && !value.isOptional()
                && (!(owner instanceof Routine routine)
                        || routine.getNodes().stream()
                                .anyMatch(it -> it.getName().equals(value.getName())));
    }

    private static Lines body(Activity step) {
        Lines body = new Lines();
        if (step.getExplanation() != null) {
            body.add(new Doc.Prose(step.getExplanation(), 0));
        }

        body.addFact("spec", step.getSpecification());
        body.addFact("clause", step.getClause());
        body.addFact("inferred", step.getInferred());
        step.getNotes().forEach(note -> body.addFact("note", note));
        if (!step.getAfter().isEmpty()) {
            body.add(Doc.text("after " + String.join(", ", step.getAfter())));
        }
        ownEffects(step).forEach(effect -> body.add(effect, EffectPrinter.print(effect)));
        if (step instanceof Message message) {
            message.getIes().forEach(ie -> body.add(ie, ie(ie)));
            received(message.getReceiverEffects(), body);
        }
        return body;
    }

    private static List<Effect> ownEffects(Activity step) {
        if (step instanceof Message message) {
            return message.getSenderEffects();
        }
        return step instanceof Action action
                ? action.getEffects()
                : step instanceof TimerStep timer ? timer.getEffects() : List.of();
    }

    private static void received(List<Effect> effects, Lines body) {
        if (effects.size() == 1 && !Layout.startsLine(effects.get(0)) && !Lines.hasOwnComments(effects.get(0))) {
            body.addOpening(effects, Doc.of("receive ", EffectPrinter.print(effects.get(0))));
        } else if (!effects.isEmpty()) {
            body.addOpening(effects, Doc.of("receive ", EffectPrinter.block(effects)));
        }
    }

    static Doc ie(InformationElement ie) {
        Reference place = ie.getDestination();
        return Doc.of(
                (ie.isInferred() ? "inferred " : "") + Words.ie(ie.getName()),
                ExpressionPrinter.assigned("=", ie.getValue()),
                place == null ? "" : Doc.next(ie.isCreating() ? "-> new " : "-> ", ExpressionPrinter.print(place)),
                ExpressionPrinter.guard(ie.getCondition()));
    }
}
