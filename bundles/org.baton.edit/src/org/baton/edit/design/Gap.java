package org.baton.edit.design;

import org.baton.edit.Source;
import org.baton.edit.Span;
import org.baton.model.BatonPackage;
import org.baton.model.Branch;
import org.baton.model.Fragment;
import org.baton.model.Handler;
import org.baton.model.Loop;
import org.baton.model.Phase;
import org.baton.model.Procedure;
import org.baton.model.Routine;
import org.baton.model.Step;
import org.eclipse.emf.ecore.EObject;

/** A place for steps: next to a step, or last in something that holds steps. */
public record Gap(Spot anchor, Side side) {
    public enum Side {
        BEFORE,
        AFTER,
        INSIDE
    }

    public static Gap endOf(Source source) {
        return new Gap(Spot.of(source.program().procedure()), Side.INSIDE);
    }

    /** Where a new step goes while this is selected: below a step, at the end of a frame, else at the very end. */
    public static Gap below(Source source, Spot selected) {
        for (EObject at = selected.element(); at != null; at = at.eContainer()) {
            if (at instanceof Branch || at instanceof Phase || at instanceof Loop || at instanceof Handler) {
                return isPlayed(at) ? new Gap(selected.at(at), Side.INSIDE) : endOf(source);
            }
            if (at instanceof Step) {
                return isPlayed(at) ? new Gap(selected.at(at), Side.AFTER) : endOf(source);
            }
        }
        return endOf(source);
    }

    /** Not part of a starting state. */
    private static boolean isPlayed(EObject element) {
        if (element instanceof Routine routine) {
            return !(routine instanceof Fragment fragment && fragment.isState());
        }
        return element.eContainmentFeature() != BatonPackage.Literals.PROCEDURE__START
                && isPlayed(element.eContainer());
    }

    public EObject element() {
        return anchor.element();
    }

    /** Where it is in the text, as nearly as telling which steps come before it needs. */
    public int offset() {
        if (element() instanceof Procedure procedure) {
            return procedure.getSteps().stream()
                    .mapToInt(it -> Span.of(it).end())
                    .max()
                    .orElse(0);
        }
        return side == Side.BEFORE
                ? Span.of(element()).start()
                : Span.of(element()).end();
    }
}
