package org.baton.lang;

import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;

/** A place in a file. Lines and columns count from 1; the offset and the length count chars of the decoded text. */
public record Location(String file, int line, int column, int offset, int length) {

    /** Where the element, or else its nearest container, was read from; line 0 if it was never read from text. */
    public static Location of(EObject element) {
        for (EObject at = element; at != null; at = at.eContainer()) {
            for (Object adapter : at.eAdapters()) {
                if (adapter instanceof Tag tag) {
                    return tag.location;
                }
            }
        }
        return new Location("", 0, 0, 0, 0);
    }

    /** An adapter, not an attribute, so that two models are equal however their texts are laid out. */
    public void attachTo(EObject element) {
        element.eAdapters().add(new Tag(this));
    }

    @Override
    public String toString() {
        return line == 0 ? file : file + ":" + line + ":" + column;
    }

    private static final class Tag extends AdapterImpl {
        private final Location location;

        Tag(Location location) {
            this.location = location;
        }
    }
}
