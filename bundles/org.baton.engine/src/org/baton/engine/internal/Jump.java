package org.baton.engine.internal;

/** Leaves the steps being played, however deeply they are nested. */
final class Jump extends RuntimeException {
    enum Target {
        END,
        CANCEL,
        /** A message is lost for good, or a timer is overdue: the first timer with a handler takes over. */
        EXPIRY
    }

    private final Target target;

    Jump(Target target) {
        super(null, null, false, false);
        this.target = target;
    }

    Target target() {
        return target;
    }
}
