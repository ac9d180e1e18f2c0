package org.baton.diagram.chart;

import java.util.HashSet;
import java.util.Set;

/**
 * The settings of a diagram.
 *
 * @param until the {@code seq} of the last row of a run to show
 * @param folded the {@link Frame#foldKey}s of the phases and calls that are shown as one row
 * @param hiddenNodes ids; a step that starts or ends at one of them is left out
 */
public record View(
        Set<Show> shown, int until, Set<String> folded, Set<String> hiddenNodes, Set<String> hiddenProtocols) {
    public static final View SCREEN = showing(Show.CONTROLS, Show.INLINED);
    public static final View FILE = showing(Show.CAPTION, Show.INLINED);
    public static final View EDITOR = showing(Show.EDITING);

    public View {
        shown = Set.copyOf(shown);
        folded = Set.copyOf(folded);
        hiddenNodes = Set.copyOf(hiddenNodes);
        hiddenProtocols = Set.copyOf(hiddenProtocols);
    }

    private static View showing(Show... shown) {
        return new View(Set.of(shown), Integer.MAX_VALUE, Set.of(), Set.of(), Set.of());
    }

    public boolean shows(Show what) {
        return shown.contains(what);
    }

    public View with(Show what, boolean on) {
        return new View(toggled(shown, what, on), until, folded, hiddenNodes, hiddenProtocols);
    }

    public View until(int seq) {
        return new View(shown, seq, folded, hiddenNodes, hiddenProtocols);
    }

    public View folding(String foldKey, boolean on) {
        return new View(shown, until, toggled(folded, foldKey, on), hiddenNodes, hiddenProtocols);
    }

    public View hidingNode(String id, boolean on) {
        return new View(shown, until, folded, toggled(hiddenNodes, id, on), hiddenProtocols);
    }

    public View hidingProtocol(String name, boolean on) {
        return new View(shown, until, folded, hiddenNodes, toggled(hiddenProtocols, name, on));
    }

    private static <T> Set<T> toggled(Set<T> set, T member, boolean on) {
        Set<T> changed = new HashSet<>(set);
        if (on) {
            changed.add(member);
        } else {
            changed.remove(member);
        }
        return changed;
    }
}
