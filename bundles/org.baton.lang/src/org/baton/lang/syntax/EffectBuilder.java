package org.baton.lang.syntax;

import static org.baton.lang.syntax.Models.NEW;
import static org.baton.lang.syntax.Models.append;
import static org.baton.lang.syntax.Models.isSound;
import static org.baton.lang.syntax.Tokens.at;
import static org.baton.lang.syntax.Tokens.nameOf;

import java.util.List;
import org.baton.lang.antlr.BatonParser.AssignEffectContext;
import org.baton.lang.antlr.BatonParser.CreateEffectContext;
import org.baton.lang.antlr.BatonParser.EachEffectContext;
import org.baton.lang.antlr.BatonParser.EffectContext;
import org.baton.lang.antlr.BatonParser.EffectsContext;
import org.baton.lang.antlr.BatonParser.ExpressionContext;
import org.baton.lang.antlr.BatonParser.FilterContext;
import org.baton.lang.antlr.BatonParser.GuardContext;
import org.baton.lang.antlr.BatonParser.IfEffectContext;
import org.baton.lang.antlr.BatonParser.ReleaseEffectContext;
import org.baton.lang.antlr.BatonParser.TargetContext;
import org.baton.lang.antlr.BatonParser.TimerEffectContext;
import org.baton.model.Assignment;
import org.baton.model.ConditionalEffect;
import org.baton.model.Each;
import org.baton.model.Effect;
import org.baton.model.Release;
import org.baton.model.TimerEffect;
import org.baton.model.TimerVerb;
import org.eclipse.jdt.annotation.Nullable;

/** Builds effects. */
final class EffectBuilder {
    private final ExpressionBuilder expressions;

    EffectBuilder(ExpressionBuilder expressions) {
        this.expressions = expressions;
    }

    void addAll(@Nullable EffectsContext block, List<Effect> effects) {
        if (block != null) {
            for (EffectContext line : block.effect()) {
                add(line, effects);
            }
        }
    }

    void add(@Nullable EffectContext line, List<Effect> effects) {
        if (line != null && isSound(line)) {
            Effect effect = at(line, effect(line));
            if (!(effect instanceof ConditionalEffect)) {
                effect.setCondition(expressions.guard(line.getRuleContext(GuardContext.class, 0)));
            }
            append(effects, effect);
        }
    }

    private Effect effect(EffectContext line) {
        if (line instanceof CreateEffectContext create) {
            Assignment assignment = assignment(create.target(), create.expression(), true);
            assignment.setCreating(true);
            return assignment;
        }
        if (line instanceof AssignEffectContext assign) {
            return assignment(
                    assign.target(),
                    assign.expression(),
                    assign.operator.getText().equals("+="));
        }
        if (line instanceof ReleaseEffectContext release) {
            return release(release);
        }
        if (line instanceof EachEffectContext each) {
            return each(each);
        }
        return line instanceof TimerEffectContext timer ? timer(timer) : conditional((IfEffectContext) line);
    }

    private Assignment assignment(TargetContext target, @Nullable ExpressionContext value, boolean merging) {
        Assignment assignment = NEW.createAssignment();
        assignment.setTarget(expressions.target(target));
        assignment.setValue(expressions.expressionOrNull(value));
        assignment.setMerging(merging);
        return assignment;
    }

    private Release release(ReleaseEffectContext line) {
        Release release = NEW.createRelease();
        release.setLenient(line.kind.getText().equals("forget"));
        for (FilterContext target : line.filter()) {
            append(release.getTargets(), expressions.filter(target));
        }
        return release;
    }

    private Each each(EachEffectContext line) {
        Each each = NEW.createEach();
        each.setList(expressions.filter(line.filter()));
        addAll(line.effects(), each.getEffects());
        return each;
    }

    private static TimerEffect timer(TimerEffectContext line) {
        TimerEffect effect = NEW.createTimerEffect();
        effect.setVerb(TimerVerb.get(line.verb.getText()));
        effect.setTimer(nameOf(effect, line.name().start));
        return effect;
    }

    private ConditionalEffect conditional(IfEffectContext line) {
        ConditionalEffect effect = NEW.createConditionalEffect();
        effect.setCondition(expressions.expression(line.expression()));
        addAll(line.effects(0), effect.getWhenTrue());
        addAll(line.effects(1), effect.getWhenFalse());
        add(line.effect(), effect.getWhenFalse());
        return effect;
    }
}
