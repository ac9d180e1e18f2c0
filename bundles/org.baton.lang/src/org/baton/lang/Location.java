package org.baton.lang;

import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** A place in a file. Lines and columns count from 1; the offset and the length count chars of the decoded text. */
public record Location(String file, int line, int column, int offset, int length) {
    /**
     * All the text of the element, from its first token to its last, or else that of its nearest container; line 0 if
     * it was never read from text. Of a unit it is the heading, and of a branch the braces.
     */
    public static Location of(EObject element) {
        for (EObject at = element; at != null; at = at.eContainer()) {
            Tag tag = tagOf(at);
            Location whole = tag == null ? null : tag.whole;
            if (whole != null) {
                return whole;
            }
        }
        return new Location("", 0, 0, 0, 0);
    }

    /** Where the name stands that the element declares or uses, such as a step's message or timer; else as {@link #of}. */
    public static Location ofName(EObject element) {
        Tag tag = tagOf(element);
        Location name = tag == null ? null : tag.name;
        return name == null ? of(element) : name;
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
        Tag tag = tag(element);
        if (tag.whole == null) {
            tag.whole = this;
        }
    }

    public void attachAsNameOf(EObject element) {
        Tag tag = tag(element);
        if (tag.name == null) {
            tag.name = this;
        }
    }

    @Override
    public String toString() {
        return line == 0 ? file : file + ":" + line + ":" + column;
    }

    private static Tag tag(EObject element) {
        Tag tag = tagOf(element);
        if (tag == null) {
            tag = new Tag();
            element.eAdapters().add(tag);
        }
        return tag;
    }

    private static final class Tag extends AdapterImpl {
        private @Nullable Location whole;
        private @Nullable Location name;
    }
}
