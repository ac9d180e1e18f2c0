package org.baton.ui.gef;

import org.eclipse.gef.GraphicalViewer;

/** The GEF side of a {@link DiagramViewer}, for this bundle's editing tools. */
public record Workings(DiagramViewer of) {
    public GraphicalViewer viewer() {
        return of.graphical();
    }

    public Colours colours() {
        return of.colours();
    }
}
