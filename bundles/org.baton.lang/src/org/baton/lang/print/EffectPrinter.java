package org.baton.lang.print;

import java.util.List;
import org.baton.lang.print.ExpressionPrinter.Level;
import org.baton.model.Assignment;
import org.baton.model.ConditionalEffect;
import org.baton.model.Each;
import org.baton.model.Effect;
import org.baton.model.Release;
import org.baton.model.TimerEffect;

/** Prints effects. */
final class EffectPrinter {
    private EffectPrinter() {}

    static Doc block(List<Effect> effects) {
        return Lines.of(effects, EffectPrinter::print).compact("; ");
    }

    static Doc print(Effect effect) {
        if (effect instanceof ConditionalEffect choice) {
            return conditional(choice);
        }
        if (effect instanceof Each each) {
            Doc loop = Doc.of(
                    "each ", ExpressionPrinter.print(each.getList(), Level.FILTER), " ", block(each.getEffects()));
            // The language has no 'when' after a block.
            return each.getCondition() == null
                    ? loop
                    : Doc.of("if ", ExpressionPrinter.print(each.getCondition()), " { ", loop, " }");
        }
        return Doc.of(plain(effect), ExpressionPrinter.guard(effect.getCondition()));
    }

    private static Doc plain(Effect effect) {
        if (effect instanceof Assignment it) {
            String sign = it.isMerging() && !it.isCreating() ? "+=" : "=";
            return Doc.of(
                    it.isCreating() ? "create " : "",
                    ExpressionPrinter.print(it.getTarget()),
                    ExpressionPrinter.assigned(sign, it.getValue()));
        }
        if (effect instanceof Release it) {
            List<Doc> targets = it.getTargets().stream()
                    .map(target -> ExpressionPrinter.print(target, Level.FILTER))
                    .toList();
            return Doc.of(it.isLenient() ? "forget " : "release ", Doc.commas(targets));
        }
        TimerEffect timer = (TimerEffect) effect;
        return Doc.text(timer.getVerb() + " " + timer.getTimer());
    }

    private static Doc conditional(ConditionalEffect choice) {
        List<Effect> others = choice.getWhenFalse();
        Doc first = Doc.of("if ", ExpressionPrinter.print(choice.getCondition()), " ", block(choice.getWhenTrue()));
        if (others.size() == 1
                && others.get(0) instanceof ConditionalEffect next
                && next.getComments().isEmpty()) {
            return Doc.of(first, " else ", conditional(next));
        }
        return others.isEmpty() ? first : Doc.of(first, " else ", block(others));
    }
}
