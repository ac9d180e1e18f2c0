package org.baton.edit.gesture;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.baton.edit.Change;
import org.baton.edit.Elements;
import org.baton.edit.Source;
import org.baton.edit.text.Bodies;
import org.baton.edit.text.Rewrite;
import org.baton.edit.text.Statement;
import org.baton.model.Branch;
import org.eclipse.emf.ecore.EObject;

/**
 * Deletes elements, and then whatever cannot be without them. The comments in and beside a deleted line go with it;
 * those above it stay.
 *
 * @param casualties a line for each further thing that goes or changes
 */
public record Deletion(Change change, List<String> casualties) {
    /** @throws BadInputException if no sound text is left, as when an imported file needs the element */
    public static Deletion of(Source source, List<? extends EObject> elements) {
        return after(source, remove(new Rewrite(source), Elements.outermost(elements)));
    }

    /** For steps that go to the clipboard, and take the comments above them along. */
    public static Deletion cutting(Source source, List<? extends EObject> steps) {
        Rewrite rewrite = new Rewrite(source);
        Elements.outermost(steps)
                .forEach(step -> Statement.of(source, step).withComments().remove(rewrite));
        return after(source, rewrite.unchecked("").result());
    }

    private static Deletion after(Source source, Source without) {
        List<String> casualties = new ArrayList<>();
        Source now = without;
        while (!now.isSound()) {
            Source next = new Mending(now, casualties).mend();
            if (next.text().length() >= now.text().length()) {
                new Change("", now, Change.NO_FOCUS).checked();
            }
            now = next;
        }
        now = Mishaps.afterDeletion(source, new Mending(now, casualties).stopWaiting(source), casualties);
        return new Deletion(new Change("Delete", now, Change.NO_FOCUS), List.copyOf(casualties));
    }

    static Source remove(Rewrite rewrite, List<EObject> doomed) {
        Set<EObject> frames = new LinkedHashSet<>();
        for (EObject element : doomed) {
            if (element instanceof Branch) {
                frames.add(element.eContainer());
            } else {
                Bodies.remove(rewrite, element.eContainer(), Statement.of(rewrite.source(), element), false);
            }
        }
        frames.forEach(frame -> Frames.removeBranches(rewrite, frame, doomed));
        return rewrite.unchecked("").result();
    }
}
