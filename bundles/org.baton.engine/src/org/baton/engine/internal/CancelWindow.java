package org.baton.engine.internal;

import java.util.ArrayList;
import java.util.List;
import org.baton.model.ControlKind;

/** Knows when the source may cancel, and when it does. */
final class CancelWindow {
    private final Plan plan;
    private final Run run;
    private final Messages messages;
    private final List<Integer> points = new ArrayList<>();
    private boolean open;
    private boolean decided;

    CancelWindow(Plan plan, Run run, Messages messages) {
        this.messages = messages;
        this.plan = plan;
        this.run = run;
    }

    List<Integer> points() {
        return List.copyOf(points);
    }

    void mark(ControlKind kind) {
        open |= kind == ControlKind.WINDOW_OPENS;
        decided |= open && kind != ControlKind.WINDOW_OPENS && plan.cancelAfter() == Plan.AS_MODELLED;
        betweenSteps();
        open &= kind != ControlKind.WINDOW_CLOSES;
    }

    /** A run that has failed in another way is past cancelling. */
    void close() {
        open = false;
        decided = false;
    }

    void betweenSteps() {
        if (open) {
            int seq = run.recorder().last().seq();
            if (points.isEmpty() || points.get(points.size() - 1) != seq) {
                points.add(seq);
            }
            decided |= messages.plannedRow(seq) == plan.cancelAfter();
        }
        if (decided && !run.requests().gatewayOwesAnswer()) {
            throw new Jump(Jump.Target.CANCEL);
        }
    }
}
