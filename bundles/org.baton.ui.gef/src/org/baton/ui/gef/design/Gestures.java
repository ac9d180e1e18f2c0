package org.baton.ui.gef.design;

import java.util.List;
import java.util.Optional;
import org.baton.edit.design.Gap;
import org.baton.edit.design.Spot;
import org.baton.model.Node;
import org.eclipse.swt.graphics.Rectangle;

/** Hears what the user has done with the mouse. Rectangles are in the coordinates of the viewer's control. */
public interface Gestures {
    void select(List<Spot> spots);

    /** A click on a free place, where the next step is to go. */
    void point(Gap gap, Optional<Node> nearest);

    /** @param arrow where it was drawn */
    void drawMessage(Gap gap, Node from, Node to, Rectangle arrow);

    void move(List<Spot> steps, Gap gap);

    /** @param column how many lifelines are to the left of where it was dropped */
    void moveNode(Node node, int column);

    /** @param end which of the step's nodes, counted from its first */
    void reconnect(Spot step, int end, Node node);

    void editLabel(Spot spot);
}
