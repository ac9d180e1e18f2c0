package org.baton.lang;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/** A place in a file. Lines and columns count from 1; the offset and the length count chars of the decoded text. */
public record Location(String file, int line, int column, int offset, int length) {
    private enum Part {
        WHOLE,
        NAME,
        BODY
    }

    /**
     * All the text of the element, from its first token to its last, or else that of its nearest container; line 0 if
     * it was never read from text. Of a unit it is the heading, and of a branch the braces.
     */
    public static Location of(EObject element) {
        for (EObject at = element; at != null; at = at.eContainer()) {
            Tag tag = tagOf(at);
            if (tag != null && tag.parts.contains(Part.WHOLE)) {
                return tag.places.get(tag.parts.indexOf(Part.WHOLE));
            }
        }
        return new Location("", 0, 0, 0, 0);
    }

    /** Where the name stands that the element declares or uses, such as a step's message or timer; else as {@link #of}. */
    public static Location ofName(EObject element) {
        return find(element, Part.NAME).stream().findFirst().orElseGet(() -> of(element));
    }

    /** The element's braces with all that is between them, if it has any. */
    public static Optional<Location> ofBody(EObject element) {
        return find(element, Part.BODY).stream().findFirst();
    }

    /**
     * Where the values of a feature are written, quotes included: a step's number, explanation or clause, each node
     * that an element names, a title, a label or a meaning. Of {@code start} they are its braces, and of the receiver's
     * effects each {@code receive}. Empty if the text leaves the feature out.
     */
    public static List<Location> ofValues(EObject element, EStructuralFeature feature) {
        return find(element, feature);
    }

    private static List<Location> find(EObject element, Object part) {
        Tag tag = tagOf(element);
        if (tag == null) {
            return List.of();
        }
        List<Location> found = new ArrayList<>(1);
        for (int i = 0; i < tag.parts.size(); i++) {
            if (tag.parts.get(i) == part) {
                found.add(tag.places.get(i));
            }
        }
        return found;
    }

    private static @Nullable Tag tagOf(EObject element) {
        for (Object adapter : element.eAdapters()) {
            if (adapter instanceof Tag tag) {
                return tag;
            }
        }
        return null;
    }

    /** The offset after its last char. */
    public int end() {
        return offset + length;
    }

    /** An adapter, not an attribute, so that two models are equal however their texts are laid out. */
    public void attachTo(EObject element) {
        attach(element, Part.WHOLE);
    }

    public void attachAsNameOf(EObject element) {
        attach(element, Part.NAME);
    }

    public void attachAsBodyOf(EObject element) {
        attach(element, Part.BODY);
    }

    public void attachAsValueOf(EObject element, EStructuralFeature feature) {
        attach(element, feature);
    }

    @Override
    public String toString() {
        return line == 0 ? file : file + ":" + line + ":" + column;
    }

    private void attach(EObject element, Object part) {
        Tag tag = tagOf(element);
        if (tag == null) {
            tag = new Tag();
            element.eAdapters().add(tag);
        }
        tag.parts.add(part);
        tag.places.add(this);
    }

    private static final class Tag extends AdapterImpl {
        private final List<Object> parts = new ArrayList<>(2);
        private final List<Location> places = new ArrayList<>(2);
    }
}
