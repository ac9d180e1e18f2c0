package org.baton.engine.internal;

import java.util.List;
import java.util.Objects;
import org.baton.engine.trace.Role;
import org.baton.engine.trace.Rule;
import org.baton.engine.value.Group;
import org.baton.engine.value.Value;
import org.baton.lang.Location;
import org.baton.model.Assignment;
import org.baton.model.ConditionalEffect;
import org.baton.model.Each;
import org.baton.model.Effect;
import org.baton.model.Expression;
import org.baton.model.Filter;
import org.baton.model.Reference;
import org.baton.model.Release;
import org.baton.model.Root;
import org.baton.model.TimerEffect;
import org.eclipse.jdt.annotation.Nullable;

/** Changes the context of the acting role. */
final class Effects {
    private final Contexts contexts;
    private final Evaluator evaluator;
    private final Timers timers;
    private final Journal journal;

    Effects(Contexts contexts, Evaluator evaluator, Timers timers, Journal journal) {
        this.contexts = contexts;
        this.evaluator = evaluator;
        this.timers = timers;
        this.journal = journal;
    }

    void apply(List<Effect> effects, Scope scope) {
        for (Effect effect : effects) {
            journal.spend(effect);
            boolean holds = evaluator.holds(effect.getCondition(), scope);
            if (effect instanceof ConditionalEffect choice) {
                apply(holds ? choice.getWhenTrue() : choice.getWhenFalse(), scope);
            } else if (holds) {
                apply(effect, scope);
            }
        }
    }

    private void apply(Effect effect, Scope scope) {
        if (effect instanceof Assignment it) {
            Value value = it.getValue() == null ? Group.RECORD : evaluator.value(it.getValue(), scope);
            if (value != null) {
                store(it.getTarget(), value, it.isMerging(), it.isCreating(), scope);
            }
        } else if (effect instanceof Release release) {
            release.getTargets().forEach(target -> release(target, release.isLenient(), scope));
        } else if (effect instanceof Each each) {
            each(each, scope);
        } else if (effect instanceof TimerEffect timer) {
            timers.apply(actor(scope), timer.getVerb(), timer.getTimer());
        }
    }

    void store(Reference target, Value value, boolean merging, boolean creating, Scope scope) {
        Place place = creating ? evaluator.references().place(target, scope) : locate(target, scope);
        if (place != null) {
            Role holder = creating ? actor(scope) : contexts.holder(actor(scope), place.root());
            contexts.setOwn(holder, Journal.bounded(place.write(contexts.own(holder), value, merging), target));
        }
    }

    private void each(Each each, Scope scope) {
        Value value = evaluator.value(each.getList(), scope);
        Place place = locateList(each.getList(), scope);
        if (value instanceof Group list && list.isList()) {
            for (int i = 0; i < list.count(); i++) {
                apply(each.getEffects(), evaluator.visit(list, i, place == null ? null : place.at(list.key(i)), scope));
            }
        } else if (value != null) {
            apply(each.getEffects(), scope.visiting(value, place));
        }
    }

    private void release(Expression target, boolean lenient, Scope scope) {
        Place place = locateList(target, scope);
        if (place == null) {
            return;
        }
        Role actor = actor(scope);
        boolean whole = place.parts().size() == 1 && !(target instanceof Filter);
        Role holder = whole ? actor : contexts.holder(actor, place.root());
        Group before = contexts.own(holder);
        Group after = before;
        Value chosen = target instanceof Filter ? evaluator.value(target, scope, false) : Group.RECORD;
        if (chosen instanceof Group entries && entries.isList()) {
            for (String key : entries.keys()) {
                after = place.at(key).remove(after);
            }
        } else if (chosen != null) {
            after = place.remove(before);
        }
        if (after != before) {
            contexts.setOwn(holder, after);
        } else if (!lenient) {
            journal.fault(
                    Rule.FALSE_RELEASE,
                    actor.id() + ":" + place,
                    actor.id() + " releases " + place + ", which it does not hold (" + Location.of(target) + ")");
        }
    }

    /** Null if the list is not part of the context, as an IE is not. */
    private @Nullable Place locateList(Expression list, Scope scope) {
        Expression source = list instanceof Filter filter ? filter.getSource() : list;
        return source instanceof Reference it && it.getRoot() == Root.CONTEXT ? locate(it, scope) : null;
    }

    /** Inside {@code each}, a name belongs to the entry that has it, else to the context if that has it, else is new. */
    private @Nullable Place locate(Reference target, Scope scope) {
        Place place = evaluator.references().place(target, scope);
        if (place == null) {
            return null;
        }
        Place innermost = null;
        for (Scope.Entry entry = scope.entry(); entry != null; entry = entry.outer()) {
            Place base = entry.place();
            if (base != null && evaluator.references().current(entry, scope) instanceof Group fields) {
                if (fields.get(place.root()) != null) {
                    return base.then(place);
                }
                innermost = innermost == null ? base : innermost;
            }
        }
        return innermost == null || contexts.resource(actor(scope), place.root()) != null
                ? place
                : innermost.then(place);
    }

    private static Role actor(Scope scope) {
        return Objects.requireNonNull(scope.actor());
    }
}
