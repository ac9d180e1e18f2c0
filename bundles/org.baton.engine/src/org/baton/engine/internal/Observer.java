package org.baton.engine.internal;

import org.baton.model.Activity;

/** Is told what a run does that its rows do not show. */
@FunctionalInterface
public interface Observer {
    Observer NONE = step -> {};

    /** The step had its turn and its condition held, whether or not that gave a row. */
    void reached(Activity step);
}
