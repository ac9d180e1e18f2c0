package org.baton.lang.print;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.baton.model.Assignment;
import org.baton.model.BatonPackage;
import org.baton.model.Dictionary;
import org.baton.model.Node;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/** The first place at which a model means something else than the one that was read from its print. */
public record Mismatch(EObject element, EStructuralFeature feature) {
    /** Comments do not count, and an empty text is as good as none. */
    public static Optional<Mismatch> between(EObject model, EObject reread) {
        for (EStructuralFeature feature : model.eClass().getEAllStructuralFeatures()) {
            if (!matters(model, feature)) {
                continue;
            }
            List<?> own = values(model, feature);
            List<?> others = values(reread, feature);
            if (own.size() != others.size()) {
                return Optional.of(new Mismatch(model, feature));
            }
            for (int i = 0; i < own.size(); i++) {
                Optional<Mismatch> found = compare(own.get(i), others.get(i), new Mismatch(model, feature));
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Mismatch> compare(@Nullable Object own, @Nullable Object other, Mismatch here) {
        if (own instanceof EObject a && other instanceof EObject b && a.eClass() == b.eClass()) {
            return ((EReference) here.feature).isContainment()
                    ? between(a, b)
                    : compare(((Node) a).getName(), ((Node) b).getName(), here);
        }
        boolean same = own instanceof String a && other instanceof String b
                ? Words.escaped(a).equals(Words.escaped(b))
                : Objects.equals(own, other);
        return same ? Optional.empty() : Optional.of(here);
    }

    private static boolean matters(EObject model, EStructuralFeature feature) {
        return feature != BatonPackage.Literals.ELEMENT__COMMENTS
                && feature != BatonPackage.Literals.UNIT__CLOSING_COMMENTS
                && !(feature == BatonPackage.Literals.ASSIGNMENT__MERGING && ((Assignment) model).isCreating());
    }

    private static List<?> values(EObject model, EStructuralFeature feature) {
        Object value = model.eGet(feature, false);
        if (value instanceof List<?> many) {
            return many;
        }
        boolean empty = value == null
                || value.equals("")
                || value instanceof Dictionary it && it.eContents().isEmpty();
        return empty ? List.of() : Collections.singletonList(value);
    }
}
