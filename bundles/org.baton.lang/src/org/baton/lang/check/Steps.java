package org.baton.lang.check;

import java.util.List;
import java.util.function.Consumer;
import org.baton.model.Alternative;
import org.baton.model.Branch;
import org.baton.model.Loop;
import org.baton.model.Parallel;
import org.baton.model.Phase;
import org.baton.model.Step;

/** Goes through steps in the order of their text. */
final class Steps {
    private Steps() {}

    static void visit(List<Step> steps, Consumer<Step> visitor) {
        for (Step step : steps) {
            visitor.accept(step);
            if (step instanceof Phase phase) {
                visit(phase.getSteps(), visitor);
            } else if (step instanceof Loop loop) {
                visit(loop.getSteps(), visitor);
            }
            for (Branch branch : branches(step)) {
                visit(branch.getSteps(), visitor);
            }
        }
    }

    static List<Branch> branches(Step step) {
        if (step instanceof Alternative alternative) {
            return alternative.getBranches();
        }
        return step instanceof Parallel parallel ? parallel.getBranches() : List.of();
    }
}
