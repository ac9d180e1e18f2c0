package org.baton.ui.gef;

/** How a row stands out from the layout's plain drawing of it. */
public enum Mark {
    CURRENT,
    /** Drawn faint. */
    FUTURE,
    /** Selected, without being the step that is played. */
    SELECTED,
    /** Created the value that is being traced. */
    ORIGIN,
    /** Carried the value that is being traced. */
    CARRIER,
    BREAKPOINT,
    /** Another branch begins here. */
    BRANCH
}
