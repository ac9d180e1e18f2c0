package org.baton.engine.trace;

import org.baton.model.Activity;
import org.baton.model.Expression;

/**
 * A step that a run passed over.
 *
 * @param after the row that it would have followed
 * @param route may name nodes that the scenario does not have
 * @param held true if it was skipped because the condition held, as in an {@code else}; false if because it failed
 */
public record Skipped(
        int after,
        RowKind kind,
        Position position,
        Route route,
        String name,
        Activity source,
        Expression condition,
        boolean held) {}
