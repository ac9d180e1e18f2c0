package org.baton.edit.gesture;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.baton.edit.Elements;
import org.baton.engine.value.Atom;
import org.baton.model.Activity;
import org.baton.model.Alternative;
import org.baton.model.BatonFactory;
import org.baton.model.Branch;
import org.baton.model.Conditional;
import org.baton.model.ConditionalEffect;
import org.baton.model.Expression;
import org.baton.model.Filter;
import org.baton.model.Junction;
import org.baton.model.Literal;
import org.baton.model.Negation;
import org.baton.model.Operator;
import org.baton.model.Step;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Takes out of inlined steps what their arguments have settled: the branches and conditions that no run can change. */
final class Pruning {
    private final Set<EObject> impossible = new HashSet<>();

    static Literal literal(boolean holds) {
        Literal literal = BatonFactory.eINSTANCE.createLiteral();
        literal.setText(holds ? "yes" : "no");
        return literal;
    }

    /** A step at a node that is not there, or a look into its context. */
    void never(EObject part) {
        impossible.add(part);
    }

    void prune(EObject whole) {
        List<EObject> parts = Elements.all(whole, EObject.class);
        Collections.reverse(parts);
        for (EObject part : parts) {
            EStructuralFeature condition = part.eClass().getEStructuralFeature("condition");
            if (part instanceof Step && impossible.contains(part)) {
                EcoreUtil.remove(part);
            } else if (part instanceof Alternative choice) {
                prune(choice);
            } else if (condition != null
                    && !(part instanceof Branch)
                    && part.eGet(condition) instanceof Expression test) {
                settle(test).ifPresent(holds -> resolve(part, holds));
            }
        }
    }

    private static void resolve(EObject part, boolean holds) {
        if (part instanceof Conditional it) {
            EcoreUtil.replace(it, holds ? it.getWhenTrue() : it.getWhenFalse());
        } else if (part instanceof ConditionalEffect it) {
            splice(it, holds ? it.getWhenTrue() : it.getWhenFalse());
        } else if (part instanceof Filter it) {
            if (holds) {
                EcoreUtil.replace(it, it.getSource());
            }
        } else if (holds) {
            part.eUnset(part.eClass().getEStructuralFeature("condition"));
        } else {
            handOnNumber(part);
            EcoreUtil.remove(part);
        }
    }

    /** A step that is skipped still gives its number to the next. */
    private static void handOnNumber(EObject part) {
        if (part instanceof Activity step) {
            List<EObject> siblings = Elements.siblings(step);
            int next = siblings.indexOf(step) + 1;
            if (next < siblings.size() && siblings.get(next) instanceof Activity heir && heir.getNumber() == null) {
                heir.setNumber(step.getNumber());
            }
        }
    }

    private void prune(Alternative choice) {
        boolean taken = false;
        for (Branch branch : List.copyOf(choice.getBranches())) {
            Optional<Boolean> holds = branch.getCondition() == null ? Optional.of(true) : settle(branch.getCondition());
            if (taken || holds.equals(Optional.of(false))) {
                choice.getBranches().remove(branch);
            } else if (holds.isPresent()) {
                branch.setCondition(null);
                taken = true;
            }
        }
        if (choice.getBranches().stream().allMatch(it -> it.getSteps().isEmpty())) {
            EcoreUtil.remove(choice);
        } else if (choice.getBranches().get(0).getCondition() == null) {
            splice(choice, choice.getBranches().get(0).getSteps());
        }
    }

    @SuppressWarnings("unchecked")
    static void splice(EObject old, List<? extends EObject> others) {
        List<EObject> list = (List<EObject>) old.eContainer().eGet(old.eContainmentFeature());
        list.addAll(list.indexOf(old), List.copyOf(others));
        list.remove(old);
    }

    /** Whether a condition holds, if that is known. Otherwise it loses the parts that are. */
    private Optional<Boolean> settle(Expression test) {
        if (impossible.contains(test)) {
            return Optional.of(false);
        } else if (test instanceof Literal literal) {
            return Optional.of(Atom.text(literal.getText(), 0).isTrue());
        } else if (test instanceof Negation negation) {
            return settle(negation.getOperand()).map(holds -> !holds);
        }
        return test instanceof Junction it && it.getOperator() != Operator.OTHERWISE ? settle(it) : Optional.empty();
    }

    private Optional<Boolean> settle(Junction junction) {
        boolean decisive = junction.getOperator() == Operator.OR;
        for (Expression operand : List.copyOf(junction.getOperands())) {
            Optional<Boolean> holds = settle(operand);
            if (holds.equals(Optional.of(decisive))) {
                return holds;
            }
            holds.ifPresent(neutral -> junction.getOperands().remove(operand));
        }
        if (junction.getOperands().isEmpty()) {
            return Optional.of(!decisive);
        }
        if (junction.getOperands().size() == 1) {
            EcoreUtil.replace(junction, junction.getOperands().get(0));
        }
        return Optional.empty();
    }
}
