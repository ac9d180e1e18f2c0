package org.baton.edit.form;

import java.util.List;
import java.util.function.Function;
import org.baton.edit.Elements;
import org.baton.edit.Outcome;
import org.baton.edit.Source;
import org.baton.edit.gesture.Frames;
import org.baton.edit.gesture.Renaming;
import org.baton.edit.text.Code;
import org.baton.model.Alternative;
import org.baton.model.Branch;
import org.baton.model.Handler;
import org.baton.model.Loop;
import org.baton.model.Phase;
import org.baton.model.Setup;
import org.eclipse.emf.ecore.EObject;

/** The sheets of phases, conditions, loops, handlers and the starting state. */
final class FrameSheets {
    private FrameSheets() {}

    static Sheet of(Source source, EObject element) {
        if (element instanceof Phase phase) {
            return new SheetMaker<>(source, phase)
                    .gesture(Question.line("Name", phase.getName()), value -> Renaming.setLabel(source, phase, value))
                    .flag("A failure branch", phase.isFailure(), Phase::setFailure)
                    .head(
                            Question.line("Specification", phase.getSpecification()),
                            (copy, value) -> copy.setSpecification(Code.orNull(value)))
                    .head(
                            Question.line("Clause", phase.getClause()),
                            (copy, value) -> copy.setClause(Code.orNull(value)))
                    .sheet();
        } else if (element instanceof Loop loop) {
            return new SheetMaker<>(source, loop)
                    .head(
                            Question.open(
                                    "For each of",
                                    Code.of(source, loop.getList()),
                                    Picks.lists(source.program(), loop)),
                            (copy, value) -> copy.setList(Code.typed(value)))
                    .rewriting(
                            Question.line("Its key is", "$" + loop.getVariable()),
                            (rewrite, value) -> Renaming.setVariable(rewrite, loop, value))
                    .list("Steps", loop.getSteps())
                    .sheet();
        } else if (element instanceof Branch branch) {
            SheetMaker<Branch> sheet = new SheetMaker<>(source, branch);
            condition(source, branch, "When", sheet);
            return sheet.list("Steps", branch.getSteps())
                    .list("Branches", Elements.branches(branch.eContainer()), branchAdders(source, branch.eContainer()))
                    .sheet();
        } else if (element instanceof Setup setup) {
            return new SheetMaker<>(source, setup)
                    .head(
                            Question.choice("Node", setup.getNode().getName(), Picks.nodes(setup)),
                            (copy, value) -> copy.setNode(Elements.nodeAt(setup, value)))
                    .list("Holds", setup.getEffects(), DetailForms.effects(source, setup, false))
                    .sheet();
        } else if (element instanceof Handler handler) {
            return new SheetMaker<>(source, handler)
                    .head(
                            Question.choice("On", FileForms.cause(handler.getTimer()), FileForms.causes(source)),
                            (copy, value) -> copy.setTimer(FileForms.timer(value)))
                    .sheet();
        }
        SheetMaker<EObject> sheet = new SheetMaker<>(source, element);
        List<Branch> branches = Elements.branches(element);
        for (int i = 0; i < branches.size(); i++) {
            condition(source, branches.get(i), i == 0 ? "When" : "Case " + (i + 1), sheet);
        }
        return (branches.isEmpty() ? sheet.asText() : sheet.list("Branches", branches, branchAdders(source, element)))
                .sheet();
    }

    private static List<Form> branchAdders(Source source, EObject frame) {
        Function<List<String>, Outcome> plain = answers -> Frames.addBranch(source, frame);
        if (!(frame instanceof Alternative choice)) {
            return List.of(new Form("Add Branch", List.of(), plain));
        }
        Form another = StepForms.anotherCase(source, choice);
        return Frames.hasElse(choice)
                ? List.of(another)
                : List.of(new Form("Add Else Branch", List.of(), plain), another);
    }

    private static void condition(Source source, Branch branch, String label, SheetMaker<?> sheet) {
        if (branch.getCondition() != null) {
            sheet.gesture(
                    Question.open(label, Code.of(source, branch.getCondition()), Picks.conditions(source.program())),
                    value -> Frames.setCondition(source, branch, value));
        }
    }
}
