package org.baton.edit.form;

import java.util.List;
import java.util.function.Function;
import org.baton.edit.Change;
import org.baton.edit.Source;
import org.baton.model.Activity;
import org.baton.model.Branch;
import org.baton.model.Effect;
import org.baton.model.Handler;
import org.baton.model.InformationElement;
import org.baton.model.Step;
import org.baton.model.Unit;
import org.eclipse.emf.ecore.EObject;

/**
 * All that can be changed about one element.
 *
 * @param listingsAt how many of the fields stand above the listings
 */
public record Sheet(List<Field> fields, List<Listing> listings, int listingsAt) {
    /** @param set throws {@link BadInputException} for a value that will not do */
    public record Field(Question question, Function<String, Change> set) {}

    /** Parts that have sheets of their own, and the ways to add one. */
    public record Listing(String title, List<? extends EObject> parts, List<Form> adders) {}

    /** Only the sheet of an element that the source owns can make changes. */
    public static Sheet of(Source source, EObject element) {
        if (element instanceof Unit unit) {
            return FileSheet.of(source, unit);
        } else if (element instanceof Activity step) {
            return ActivitySheets.of(source, step);
        } else if (element instanceof InformationElement || element instanceof Effect) {
            return DetailSheets.of(source, element);
        } else if (element instanceof Step || element instanceof Branch || element instanceof Handler) {
            return FrameSheets.of(source, element);
        }
        return DeclarationSheets.of(source, element);
    }

    public Form adder(String listing, String title) {
        return listings.stream()
                .filter(it -> it.title().equals(listing))
                .flatMap(it -> it.adders().stream())
                .filter(it -> it.title().equals(title))
                .findFirst()
                .orElseThrow();
    }

    public Field field(String label) {
        return fields.stream()
                .filter(it -> it.question().label().equals(label))
                .findFirst()
                .orElseThrow();
    }
}
