package org.baton.engine.internal;

import org.baton.model.Activity;
import org.baton.model.Invocation;

/** Gives each step its number: its own, else that of the step before it, else a count. */
final class Numbering {
    private String last = "";
    private int count;

    private int uses;

    String of(Activity step, Frame frame) {
        pass(step, frame);
        boolean hasRow = !(step instanceof Invocation invocation && invocation.isInline());
        return last.isEmpty() && hasRow ? String.valueOf(++count) : last;
    }

    /** A step that has no row still hands its number to the next. */
    void pass(Activity step, Frame frame) {
        uses++;
        if (step.getNumber() != null) {
            last = frame.number(step.getNumber());
        }
    }

    /** The steps that this copy has seen. */
    int uses() {
        return uses;
    }

    void resumeAfter(Numbering branch) {
        last = branch.last;
        count = Math.max(count, branch.count);
    }

    Numbering copy() {
        Numbering copy = new Numbering();
        copy.last = last;
        copy.count = count;
        return copy;
    }
}
