package org.baton.engine.internal;

import org.baton.model.Activity;

/** Is told what a run does that its rows do not show. */
public interface Observer {
    /** The step had its turn and its condition held, whether or not that gave a row. */
    void reached(Activity step);

    /** Whether the trace is to list the skipped steps, which takes time. */
    boolean wantsSkipped();

    Observer READER = new Observer() {
        @Override
        public void reached(Activity step) {
            // The rows say enough.
        }

        @Override
        public boolean wantsSkipped() {
            return true;
        }
    };
}
