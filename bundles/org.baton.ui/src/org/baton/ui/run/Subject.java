package org.baton.ui.run;

import org.baton.diagram.chart.Event;
import org.baton.engine.value.Value;

/** What the user has selected in a run. */
public sealed interface Subject {
    Subject STEP = new Step();

    /** The row at the cursor, which is selected whenever nothing else is. */
    record Step() implements Subject {}

    record Node(String id) implements Subject {}

    /** A step that the diagram shows, but the run does not reach. */
    record Unplayed(Event event) implements Subject {}

    /** A value that can be traced to its origin. */
    sealed interface Datum extends Subject {
        String path();

        Value value();
    }

    /** Part of a node's context at the cursor. */
    record Held(String node, String path, Value value) implements Datum {}

    /** An IE of the row at the cursor, or part of one. */
    record Carried(String path, Value value) implements Datum {}
}
