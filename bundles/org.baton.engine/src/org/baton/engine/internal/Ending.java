package org.baton.engine.internal;

import java.util.HashMap;
import java.util.Map;
import org.baton.engine.trace.Lifeline;
import org.baton.engine.trace.Role;
import org.baton.engine.trace.Trace;
import org.baton.model.Expression;
import org.baton.model.Node;
import org.eclipse.jdt.annotation.Nullable;

/** Reads a model's conditions against the last row of a run. */
public final class Ending {
    private final Evaluator evaluator;
    private final Scope scope;

    public Ending(Trace trace) {
        Contexts contexts = new Contexts(
                trace.lifelines(), trace.program().procedure().getNodes().size());
        Map<String, Role> roles = new HashMap<>();
        for (Lifeline node : trace.lifelines()) {
            for (Role role : node.roles()) {
                roles.put(role.id(), role);
                contexts.setOwn(role, trace.last().snapshot().of(role));
            }
        }
        evaluator = new Evaluator(trace.program(), trace.choices(), contexts, new Journal());
        scope = Scope.of(roles);
    }

    /** No condition at all holds too. */
    public boolean holds(@Nullable Expression condition) {
        return evaluator.holds(condition, scope);
    }

    public @Nullable Role role(Node node) {
        return scope.role(node);
    }
}
