package org.baton.engine.trace;

import java.util.Locale;

/** What a model can get wrong. */
public enum Rule {
    /** A context, tunnel or timer is left behind. */
    LEAK,
    /** Something is released, or a timer awaited, that is not there. */
    FALSE_RELEASE,
    /** A node uses a value that it neither started with, allocated nor received. */
    UNKNOWN_VALUE,
    /** At the end a node still points at a TEID or GRE key that no one holds. */
    DANGLING_TUNNEL,
    USER_PLANE,
    UNANSWERED,
    WRONG_INTERFACE,
    /** A step names a node that the scenario does not have. */
    ABSENT_NODE,
    /** A {@code require} of the model fails. */
    REQUIREMENT,
    UNREACHED_STEP,
    IDLE_OPTION,
    /** A {@code known} declaration matches no finding. */
    STALE_KNOWN;

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
