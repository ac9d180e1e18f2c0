package org.baton.ui.design;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.baton.edit.Span;
import org.baton.edit.design.Gap;
import org.baton.edit.design.Spot;
import org.baton.edit.form.Picks;
import org.baton.edit.gesture.Nodes;
import org.baton.edit.gesture.Operands;
import org.baton.edit.gesture.Renaming;
import org.baton.edit.gesture.Steps;
import org.baton.edit.gesture.Terms;
import org.baton.model.Node;
import org.baton.ui.commands.Views;
import org.baton.ui.gef.design.DesignViewer;
import org.baton.ui.gef.design.Gestures;
import org.baton.ui.session.Session;
import org.baton.ui.sheet.Edits;
import org.baton.ui.sheet.SheetView;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.Rectangle;

/** Turns what the mouse does on the diagram into edits. */
record Mouse(Session session, DesignPage page) implements Gestures {
    private Operands operands(List<Spot> spots, Optional<Gap> gap, Node... nodes) {
        return new Operands(session.shown().orElseThrow(), spots, gap, List.of(nodes));
    }

    @Override
    public void select(List<Spot> spots) {
        page.actions().forgetPlace();
        session.select(spots);
    }

    @Override
    public void point(Gap gap, Optional<Node> nearest) {
        page.actions().setPlace(gap, nearest);
        session.select(List.of());
        page.showPlace();
    }

    @Override
    public void drawMessage(Gap gap, Node from, Node to, Rectangle arrow) {
        DesignViewer viewer = page.viewer().orElseThrow();
        Operands operands = operands(List.of(), Optional.of(gap), from, to);
        Consumer<String> add = name -> Edits.perform(
                session, operands, it -> Steps.addMessage(it.source(), it.gap(), it.node(0), it.node(1), name));
        if (session.isEditable()) {
            int offset = gap.anchor().uses().isEmpty()
                    ? gap.offset()
                    : Span.of(gap.anchor().uses().get(0)).start();
            List<String> names = Terms.messagesBetween(operands.source().program(), from, to, offset);
            Rectangle below = new Rectangle(arrow.x, arrow.y + arrow.height + 2, arrow.width, 0);
            new LabelEditor(viewer.diagram().control(), below, "", names, add)
                    .addDisposeListener(event -> viewer.eraseArrow());
        } else {
            viewer.eraseArrow();
            add.accept("");
        }
    }

    @Override
    public void move(List<Spot> steps, Gap gap) {
        Edits.perform(
                session, operands(steps, Optional.of(gap)), it -> Steps.move(it.source(), it.elements(), it.gap()));
    }

    @Override
    public void moveNode(Node node, int column) {
        Edits.perform(session, operands(List.of(), Optional.empty()), it -> Nodes.move(it.source(), node, column));
    }

    @Override
    public void reconnect(Spot step, int end, Node node) {
        Edits.perform(
                session,
                operands(List.of(step), Optional.empty(), node),
                it -> Steps.reconnect(it.source(), it.element(), end, it.node(0)));
    }

    /** What has no label to type over has a property sheet. */
    @Override
    public void editLabel(Spot spot) {
        if (Renaming.labelOf(session.shown().orElseThrow(), spot.element()).isEmpty()) {
            Views.show(SheetView.ID);
            return;
        }
        Edits.owning(session, operands(List.of(spot), Optional.empty()), own -> {
            DesignViewer viewer = page.viewer().orElseThrow();
            EObject element = own.element();
            session.select(own.spots());
            viewer.reveal(own.spots().get(0))
                    .ifPresent(at -> new LabelEditor(
                            viewer.diagram().control(),
                            at,
                            Renaming.labelOf(own.source(), element).orElseThrow(),
                            Picks.labels(own.source().program(), element),
                            label ->
                                    Edits.perform(session, own, it -> Renaming.setLabel(it.source(), element, label))));
        });
    }
}
