package org.baton.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.baton.model.Element;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;

/** How an element stood in its text, as far as the printer keeps that. It is no part of the model. */
public final class Layout extends AdapterImpl {
    private final List<Comment> comments = new ArrayList<>();
    private int breaksAbove;

    public enum Side {
        /** Above the word, such as {@code receive}, that opens the block in which the element is first. */
        OUTSIDE,
        ABOVE,
        BESIDE,
        /** Between the element and a closing brace. */
        BELOW
    }

    /** @param spaced whether an empty line stood above it */
    public record Comment(String text, Side side, boolean spaced) {}

    static Layout attachedTo(EObject element) {
        return find(element).orElseGet(() -> {
            Layout layout = new Layout();
            element.eAdapters().add(layout);
            return layout;
        });
    }

    private static Optional<Layout> find(EObject element) {
        for (Object adapter : element.eAdapters()) {
            if (adapter instanceof Layout layout) {
                return Optional.of(layout);
            }
        }
        return Optional.empty();
    }

    /** Whether an empty line stood directly above the element. */
    public static boolean isSpaced(EObject element) {
        return find(element).filter(it -> it.breaksAbove > 1).isPresent();
    }

    /** Whether nothing stood before the element on its line. */
    public static boolean startsLine(EObject element) {
        return find(element).filter(it -> it.breaksAbove > 0).isPresent();
    }

    /** Those of the element's comments that stood on this side; all are above it once the model's have changed. */
    public static List<Comment> comments(Element element, Side side) {
        return find(element)
                .map(it -> it.comments)
                .filter(all -> all.stream().map(Comment::text).toList().equals(element.getComments()))
                .orElseGet(() -> element.getComments().stream()
                        .map(it -> new Comment(it, Side.ABOVE, false))
                        .toList())
                .stream()
                .filter(it -> it.side() == side)
                .toList();
    }

    void setBreaksAbove(int breaks) {
        breaksAbove = breaks;
    }

    /** Keeps the comments in the order in which they are printed, and has room for only one beside. */
    void add(Element element, Comment comment) {
        int at = comments.size();
        while (at > 0 && comments.get(at - 1).side().compareTo(comment.side()) > 0) {
            at--;
        }
        if (comment.side() == Side.BESIDE && at > 0 && comments.get(at - 1).side() == Side.BESIDE) {
            add(element, new Comment(comment.text(), Side.ABOVE, false));
        } else {
            comments.add(at, comment);
            element.getComments().add(at, comment.text());
        }
    }
}
