package org.baton.lang.print;

import java.util.List;
import org.baton.model.Activity;
import org.baton.model.Alternative;
import org.baton.model.Branch;
import org.baton.model.Control;
import org.baton.model.Expression;
import org.baton.model.Loop;
import org.baton.model.Parallel;
import org.baton.model.Phase;
import org.baton.model.Setup;
import org.baton.model.Step;

/** Prints steps. */
final class StepPrinter {
    private StepPrinter() {}

    static Doc block(List<Step> steps) {
        Columns columns = new Columns(steps);
        return Lines.of(steps, step -> print(step, columns)).block();
    }

    static Doc print(Step step, Columns columns) {
        if (step instanceof Activity it) {
            return ActivityPrinter.print(it, columns.start(it));
        } else if (step instanceof Phase it) {
            String head = (it.isFailure() ? "failure phase " : "phase ") + it.getName();
            return Doc.of(head + Words.origin(it.getSpecification(), it.getClause()) + " ", block(it.getSteps()));
        } else if (step instanceof Alternative it) {
            return Doc.join(it.getBranches().stream().map(StepPrinter::branch).toList(), Doc.text(" else "));
        } else if (step instanceof Parallel it) {
            return Doc.of(
                    "parallel ",
                    Doc.join(it.getBranches().stream().map(StepPrinter::branch).toList(), Doc.text(" and ")));
        } else if (step instanceof Loop it) {
            return Doc.of(
                    "for each $" + it.getVariable() + " in ",
                    Doc.indent(ExpressionPrinter.print(it.getList())),
                    " ",
                    block(it.getSteps()));
        } else if (step instanceof Setup it) {
            return Doc.of(it.getNode().getName() + " holds ", EffectPrinter.block(it.getEffects()));
        }
        return Doc.text(
                switch (((Control) step).getKind()) {
                    case STOP -> "stop";
                    case CANCEL -> "cancel";
                    case WINDOW_OPENS -> "cancel window opens";
                    case CANCEL_BY_DEFAULT -> "cancel by default";
                    case WINDOW_CLOSES -> "cancel window closes";
                });
    }

    private static Doc branch(Branch branch) {
        Expression condition = branch.getCondition();
        return Doc.of(
                condition == null ? "" : Doc.of("if ", Doc.indent(ExpressionPrinter.print(condition)), " "),
                block(branch.getSteps()));
    }
}
