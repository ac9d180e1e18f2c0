package org.baton.lang.exchange;

import java.util.List;
import java.util.function.Function;
import org.baton.lang.BadInputException;
import org.baton.lang.Location;
import org.baton.lang.Printer;
import org.baton.lang.Problem;
import org.baton.lang.print.Mismatch;
import org.baton.lang.syntax.UnitReader;
import org.baton.model.BatonPackage;
import org.baton.model.ConditionalEffect;
import org.baton.model.Fragment;
import org.baton.model.PathEnd;
import org.baton.model.Segment;
import org.baton.model.Unit;
import org.baton.model.UserPlaneClaim;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** A model that another tool has made or changed, and that may hold what the language cannot say. */
final class ForeignModel {
    private final Unit unit;
    private final Function<EObject, Location> places;

    ForeignModel(Unit unit, Function<EObject, Location> places) {
        this.unit = unit;
        this.places = places;
    }

    /** @throws BadInputException unless reading the text gives this model */
    String text() {
        checkWhole(unit);
        unit.eAllContents().forEachRemaining(this::checkWhole);
        String text = Printer.print(unit);
        Mismatch.between(unit, reread(text)).ifPresent(it -> {
            throw error(
                    it.element(),
                    "cannot be written as .baton text without a change to its '"
                            + it.feature().getName() + "'");
        });
        return text;
    }

    private Unit reread(String text) {
        try {
            return UnitReader.read("", text);
        } catch (BadInputException e) {
            Problem first = e.problems().get(0);
            String line = text.lines()
                    .skip(first.location().line() - 1L)
                    .findFirst()
                    .orElse("")
                    .strip();
            throw error(
                    unit,
                    "cannot be a .baton file: " + first.message() + "; it would have the line: "
                            + line.substring(0, Math.min(line.length(), 120)));
        }
    }

    private void checkWhole(EObject element) {
        for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
            Object value = element.eGet(feature, false);
            int count = value instanceof List<?> many ? many.size() : value == null ? 0 : 1;
            int least = isNeededHere(element, feature) ? 1 : feature.getLowerBound();
            if (count < least) {
                throw error(
                        element,
                        least == 1
                                ? "has no '" + feature.getName() + "'"
                                : "needs at least " + least + " " + feature.getName());
            }
            if (value instanceof List<?> many && feature instanceof EAttribute && many.contains(null)) {
                throw error(element, "has a nil among its " + feature.getName());
            }
        }
    }

    /** What the metamodel leaves open, since it depends on the element's place or kind. */
    private static boolean isNeededHere(EObject element, EStructuralFeature feature) {
        if (feature == BatonPackage.Literals.DEFINITION__VALUE) {
            return !(element.eContainer() instanceof Fragment);
        }
        return feature == BatonPackage.Literals.EFFECT__CONDITION && element instanceof ConditionalEffect
                || feature == BatonPackage.Literals.SEGMENT__NAME && ((Segment) element).getKey() == null
                || feature == BatonPackage.Literals.USER_PLANE_CLAIM__NODE
                        && ((UserPlaneClaim) element).getEnd() != PathEnd.ABSENT;
    }

    private BadInputException error(EObject element, String what) {
        return new BadInputException(
                places.apply(element), "this " + element.eClass().getName() + " " + what);
    }
}
