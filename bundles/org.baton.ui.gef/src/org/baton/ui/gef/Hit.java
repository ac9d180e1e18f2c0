package org.baton.ui.gef;

import org.baton.diagram.chart.Event;
import org.baton.diagram.chart.Frame;
import org.baton.diagram.chart.Participant;

/** What lies under the pointer. */
public sealed interface Hit {
    enum Zone {
        /** The left margin, where breakpoints are. */
        LEFT,
        BODY,
        /** The right margin, where branches are marked. */
        RIGHT
    }

    record OnRow(Event event, Zone zone) implements Hit {}

    record OnNode(Participant node) implements Hit {}

    /** The heading of a phase or a call. */
    record OnHeading(Frame frame) implements Hit {}
}
