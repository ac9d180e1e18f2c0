package org.baton.diagram.shape;

import java.util.EnumSet;
import java.util.List;

/** What a colour is for. A {@link Palette} says which colour that is. */
public enum Ink {
    /** Not painted at all: no fill, or no outline. */
    NONE,
    /** The background. A label stands on a box of it, so that no lifeline runs through the letters. */
    PAPER,
    TEXT,
    MUTED,
    /** What did not happen. */
    FAINT,
    LIFELINE,
    FRAME,
    NODE,
    NODE_FILL,
    BAND,
    BAND_FILL,
    FAILURE,
    FAILURE_FILL,
    ACTION_FILL,
    NOTE,
    NOTE_FILL,
    TIMER,
    DATA,
    DATA_FILL,
    /** Marks the current step or the selection. */
    ACCENT,
    ACCENT_FILL,
    PROTOCOL_1,
    PROTOCOL_2,
    PROTOCOL_3,
    PROTOCOL_4,
    PROTOCOL_5,
    PROTOCOL_6,
    PROTOCOL_7,
    PROTOCOL_8,
    PROTOCOL_9;

    public static final List<Ink> PROTOCOLS = List.copyOf(EnumSet.range(PROTOCOL_1, PROTOCOL_9));
}
