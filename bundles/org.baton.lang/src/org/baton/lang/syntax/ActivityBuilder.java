package org.baton.lang.syntax;

import static org.baton.lang.syntax.Models.NEW;
import static org.baton.lang.syntax.Models.append;
import static org.baton.lang.syntax.Models.isSound;
import static org.baton.lang.syntax.Tokens.at;
import static org.baton.lang.syntax.Tokens.nameOf;
import static org.baton.lang.syntax.Tokens.wordOrNull;
import static org.baton.lang.syntax.Tokens.words;

import java.util.ArrayList;
import java.util.List;
import org.baton.lang.Limits;
import org.baton.lang.antlr.BatonParser.ActionActivityContext;
import org.baton.lang.antlr.BatonParser.ActivityContext;
import org.baton.lang.antlr.BatonParser.ActivityStatementContext;
import org.baton.lang.antlr.BatonParser.AfterItemContext;
import org.baton.lang.antlr.BatonParser.ArgumentContext;
import org.baton.lang.antlr.BatonParser.DataActivityContext;
import org.baton.lang.antlr.BatonParser.EffectItemContext;
import org.baton.lang.antlr.BatonParser.ExplanationItemContext;
import org.baton.lang.antlr.BatonParser.FactItemContext;
import org.baton.lang.antlr.BatonParser.IeItemContext;
import org.baton.lang.antlr.BatonParser.InvocationActivityContext;
import org.baton.lang.antlr.BatonParser.ItemContext;
import org.baton.lang.antlr.BatonParser.MessageActivityContext;
import org.baton.lang.antlr.BatonParser.NameContext;
import org.baton.lang.antlr.BatonParser.ReceiveItemContext;
import org.baton.lang.antlr.BatonParser.RemarkContext;
import org.baton.lang.antlr.BatonParser.TimerActivityContext;
import org.baton.model.Action;
import org.baton.model.Activity;
import org.baton.model.Direction;
import org.baton.model.InformationElement;
import org.baton.model.Invocation;
import org.baton.model.Message;
import org.baton.model.Node;
import org.baton.model.TimerStep;
import org.baton.model.TimerVerb;
import org.baton.model.UserData;
import org.eclipse.emf.ecore.util.InternalEList;

/** Builds a numbered step and its body. */
final class ActivityBuilder {
    private final ExpressionBuilder expressions;
    private final EffectBuilder effects;
    private final Problems problems;

    ActivityBuilder(ExpressionBuilder expressions, Problems problems) {
        this.expressions = expressions;
        this.effects = new EffectBuilder(expressions);
        this.problems = problems;
    }

    Activity build(ActivityStatementContext line) {
        Activity activity = activity(line.activity());
        activity.setNumber(wordOrNull(line.number));
        activity.setCondition(expressions.guard(line.guard()));
        if (line.body() != null) {
            for (ItemContext item : line.body().item()) {
                if (isSound(item)) {
                    addItem(item, activity);
                }
            }
        }
        return activity;
    }

    private Activity activity(ActivityContext head) {
        if (head instanceof MessageActivityContext message) {
            return message(message);
        }
        if (head instanceof ActionActivityContext action) {
            return action(action);
        }
        if (head instanceof TimerActivityContext timer) {
            return timer(timer);
        }
        return head instanceof DataActivityContext data ? data(data) : invocation((InvocationActivityContext) head);
    }

    private List<Node> nodes(List<NameContext> names) {
        if (names.size() > Limits.NODES) {
            problems.error(
                    Tokens.place(names.get(Limits.NODES)), "the route passes the limit of " + Limits.NODES + " nodes");
        }
        List<Node> nodes = new ArrayList<>();
        for (NameContext name : names) {
            nodes.add(expressions.node(name));
        }
        return nodes;
    }

    private Message message(MessageActivityContext head) {
        Message message = NEW.createMessage();
        List<Node> nodes = nodes(head.name());
        message.setSender(nodes.get(0));
        ((InternalEList<Node>) message.getVia()).addAllUnique(nodes.subList(1, nodes.size() - 1));
        message.setReceiver(nodes.get(nodes.size() - 1));
        message.setName(nameOf(message, head.STRING().getSymbol()));
        message.setOver(expressions.expressionOrNull(head.expression()));
        return message;
    }

    private Action action(ActionActivityContext head) {
        Action action = NEW.createAction();
        action.setNode(expressions.node(head.name()));
        action.setName(nameOf(action, head.STRING().getSymbol()));
        action.setDurationMs(new Values(problems).milliseconds(head.duration()));
        return action;
    }

    private TimerStep timer(TimerActivityContext head) {
        TimerStep step = NEW.createTimerStep();
        step.setNode(expressions.node(head.node));
        step.setTimer(nameOf(step, head.timer.start));
        step.setVerb(
                switch (head.verb.getText()) {
                    case "starts" -> TimerVerb.START;
                    case "stops" -> TimerVerb.STOP;
                    default -> TimerVerb.EXPIRE;
                });
        return step;
    }

    private UserData data(DataActivityContext head) {
        UserData data = NEW.createUserData();
        data.setDirection(head.direction == null ? Direction.DECLARED : Direction.get(head.direction.getText()));
        // EMF's list drops a node that comes twice, although the metamodel allows it.
        ((InternalEList<Node>) data.getNodes()).addAllUnique(nodes(head.name()));
        data.setName(nameOf(data, head.STRING().getSymbol()));
        return data;
    }

    private Invocation invocation(InvocationActivityContext head) {
        Invocation invocation = NEW.createInvocation();
        invocation.setInline(head.kind.getText().equals("use"));
        invocation.setRoutine(nameOf(invocation, head.name().start));
        for (ArgumentContext argument : head.argument()) {
            append(invocation.getArguments(), expressions.definition(argument, argument.start, argument.expression()));
        }
        invocation.getNumbers().addAll(words(head.label()));
        return invocation;
    }

    private void addItem(ItemContext item, Activity activity) {
        if (item instanceof ExplanationItemContext explanation) {
            String earlier = activity.getExplanation();
            activity.setExplanation((earlier == null ? "" : earlier + " ") + Values.text(explanation.text()));
        } else if (item instanceof FactItemContext fact) {
            for (RemarkContext remark : fact.remark()) {
                addFact(remark, activity);
            }
        } else if (item instanceof AfterItemContext after) {
            activity.getAfter().addAll(words(after.label()));
        } else if (activity instanceof Message message) {
            addToMessage(item, message);
        } else if (item instanceof EffectItemContext line && activity instanceof Action action) {
            effects.add(line.effect(), action.getEffects());
        } else if (item instanceof EffectItemContext line && activity instanceof TimerStep timer) {
            effects.add(line.effect(), timer.getEffects());
        } else {
            problems.error(
                    Tokens.place(item),
                    item instanceof EffectItemContext
                            ? "only a message, an action or a timer step can change a context"
                            : "only a message has IEs and a receiver");
        }
    }

    private void addFact(RemarkContext fact, Activity activity) {
        if (fact.kind.getText().equals("note")) {
            activity.getNotes().add(Values.text(fact.text()));
        } else {
            new Values(problems).setOnce(fact.kind, fact.text(), activity);
        }
    }

    private void addToMessage(ItemContext item, Message message) {
        if (item instanceof IeItemContext ie) {
            append(message.getIes(), ie(ie));
        } else if (item instanceof ReceiveItemContext receive) {
            effects.addAll(receive.effects(), message.getReceiverEffects());
            effects.add(receive.effect(), message.getReceiverEffects());
        } else {
            effects.add(((EffectItemContext) item).effect(), message.getSenderEffects());
        }
    }

    private InformationElement ie(IeItemContext line) {
        InformationElement ie = at(line, NEW.createInformationElement());
        ie.setName(nameOf(ie, line.IE().getSymbol()));
        ie.setInferred(line.inferred != null);
        ie.setValue(expressions.expressionOrNull(line.expression()));
        if (line.target() != null) {
            ie.setDestination(expressions.target(line.target()));
        }
        ie.setCreating(line.creating != null);
        ie.setCondition(expressions.guard(line.guard()));
        return ie;
    }
}
