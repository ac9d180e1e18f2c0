package org.baton.lang.check;

import java.util.List;
import org.baton.lang.Location;
import org.baton.lang.Program;
import org.baton.lang.Vocabulary;
import org.baton.lang.syntax.Problems;
import org.baton.model.Action;
import org.baton.model.Activity;
import org.baton.model.Alternative;
import org.baton.model.Assignment;
import org.baton.model.Branch;
import org.baton.model.ConditionalEffect;
import org.baton.model.Each;
import org.baton.model.Effect;
import org.baton.model.Expression;
import org.baton.model.Filter;
import org.baton.model.InformationElement;
import org.baton.model.Interface;
import org.baton.model.Invocation;
import org.baton.model.Literal;
import org.baton.model.Loop;
import org.baton.model.Message;
import org.baton.model.Node;
import org.baton.model.Phase;
import org.baton.model.Reference;
import org.baton.model.Release;
import org.baton.model.Root;
import org.baton.model.Routine;
import org.baton.model.Setup;
import org.baton.model.Step;
import org.baton.model.TimerEffect;
import org.baton.model.TimerStep;

/** Checks the steps of one procedure or fragment, and their effects. */
final class StepCheck {
    private final Vocabulary vocabulary;
    private final ExpressionCheck expressions;
    private final InvocationCheck invocations;
    private final NumberCheck numbers;
    private final Problems problems;

    StepCheck(Routine routine, Program program, ExpressionCheck expressions, Problems problems) {
        this.vocabulary = program.vocabulary();
        this.expressions = expressions;
        this.invocations = new InvocationCheck(program, expressions, problems);
        this.numbers = new NumberCheck(routine, program, problems);
        this.problems = problems;
    }

    /** @param starting whether the steps build a starting state */
    void check(List<Step> steps, Scope scope, boolean starting) {
        for (Step step : steps) {
            if (starting && !fitsStart(step)) {
                problems.error(Location.of(step), "a starting state has only 'NODE holds', 'if', 'for each' and 'use'");
            } else if (step instanceof Activity activity) {
                activity(activity, scope, starting);
            } else if (step instanceof Phase phase) {
                check(phase.getSteps(), scope, starting);
            } else if (step instanceof Loop loop) {
                expressions.value(loop.getList(), scope);
                check(loop.getSteps(), scope.with(loop.getVariable()), starting);
            } else if (step instanceof Setup setup) {
                if (!starting) {
                    problems.error(step, "'NODE holds' belongs in 'start' or in a 'state' fragment");
                }
                effects(setup.getEffects(), scope.actedBy(setup.getNode()));
            }
            for (Branch branch : Steps.branches(step)) {
                expressions.condition(branch.getCondition(), scope);
                check(branch.getSteps(), scope, starting);
            }
        }
    }

    private static boolean fitsStart(Step step) {
        return step instanceof Setup
                || step instanceof Alternative
                || step instanceof Loop
                || step instanceof Invocation use && use.isInline();
    }

    private void activity(Activity step, Scope scope, boolean starting) {
        numbers.check(step);
        Node actor = null;
        if (step instanceof Message message) {
            actor = message.getSender();
            message(message, scope);
        } else if (step instanceof Action action) {
            actor = action.getNode();
            effects(action.getEffects(), scope.inside(actor, null));
        } else if (step instanceof TimerStep timer) {
            actor = timer.getNode();
            expressions.timer(timer, timer.getTimer());
            effects(timer.getEffects(), scope.inside(actor, null));
        } else if (step instanceof Invocation invocation) {
            invocations.check(invocation, scope, starting);
        }
        expressions.condition(step.getCondition(), scope.actedBy(actor));
    }

    private void message(Message message, Scope scope) {
        if (vocabulary.messages(message.getName()).isEmpty()) {
            expressions.notInDictionary(message, "message", message.getName(), vocabulary::messageNames);
        }
        if (message.getOver() instanceof Literal over
                && vocabulary.interfaces().stream().noneMatch(it -> it.getName().equals(over.getText()))) {
            expressions.notInDictionary(over, "interface", over.getText(), () -> vocabulary.interfaces().stream()
                    .map(Interface::getName)
                    .toList());
        }
        expressions.value(message.getOver(), scope.actedBy(message.getSender()));
        Scope sender = scope.inside(message.getSender(), null);
        Scope receiver = scope.inside(message.getReceiver(), message);
        effects(message.getSenderEffects(), sender);
        for (InformationElement ie : message.getIes()) {
            if (vocabulary.ie(ie.getName()).isEmpty()) {
                expressions.notInDictionary(ie, "IE", ie.getName(), vocabulary::ieNames);
            }
            expressions.condition(ie.getCondition(), sender);
            expressions.value(ie.getValue(), sender);
            expressions.keys(ie.getDestination(), receiver);
        }
        effects(message.getReceiverEffects(), receiver);
    }

    private void effects(List<Effect> effects, Scope scope) {
        for (Effect effect : effects) {
            expressions.condition(effect.getCondition(), scope);
            if (effect instanceof Assignment assignment) {
                expressions.keys(assignment.getTarget(), scope);
                expressions.value(assignment.getValue(), scope);
            } else if (effect instanceof Release release) {
                release.getTargets().forEach(target -> released(target, scope));
            } else if (effect instanceof Each each) {
                expressions.value(each.getList(), scope);
                effects(each.getEffects(), scope.inAnEntry());
            } else if (effect instanceof TimerEffect timer) {
                expressions.timer(timer, timer.getTimer());
            } else if (effect instanceof ConditionalEffect choice) {
                effects(choice.getWhenTrue(), scope);
                effects(choice.getWhenFalse(), scope);
            }
        }
    }

    private void released(Expression target, Scope scope) {
        Expression source = target instanceof Filter filter ? filter.getSource() : target;
        if (source instanceof Reference it
                && it.getRoot() == Root.CONTEXT
                && (it.getNode() == null || it.getNode() == scope.actor())) {
            expressions.value(target, scope);
        } else {
            problems.error(target, "a node can release only a part of its own context");
        }
    }
}
