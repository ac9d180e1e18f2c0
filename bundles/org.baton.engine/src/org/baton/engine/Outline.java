package org.baton.engine;

import org.baton.engine.internal.Unplayed;
import org.baton.engine.trace.Commentary;
import org.baton.engine.trace.Position;
import org.baton.engine.trace.Route;
import org.baton.engine.trace.RowKind;
import org.baton.lang.Program;
import org.baton.model.Activity;
import org.baton.model.Invocation;
import org.baton.model.Phase;
import org.baton.model.Routine;

/**
 * A place in a procedure that is read with all its branches, and not played. Steps get the numbers, nodes and names
 * that they have in a run in which every node exists and no roles merge. Ask for each step once, in order.
 */
public interface Outline {
    /** @param route of a call, all the nodes that take part */
    record Entry(RowKind kind, Position position, Route route, String name, Commentary commentary) {}

    static Outline of(Program program) {
        return new Unplayed(program);
    }

    Entry next(Activity step);

    Outline in(Phase phase);

    /** @throws BadInputException past the depth limit */
    Outline enter(Invocation invocation, Routine routine, Entry entry);

    /** For one of several alternatives, which are all numbered from the same point. */
    Outline branch();

    /** Goes on with numbers that come after those of this branch. */
    void resumeAfter(Outline branch);
}
