package org.baton.edit.gesture;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.baton.edit.Source;
import org.baton.edit.design.Gap;
import org.baton.edit.design.Spot;
import org.baton.model.Invocation;
import org.baton.model.Node;
import org.eclipse.emf.ecore.EObject;

/**
 * What a gesture on the diagram is about, any of which may lie in a fragment.
 *
 * @param place where something is to go
 * @param nodes those of the procedure that it involves
 */
public record Operands(Source source, List<Spot> spots, Optional<Gap> place, List<Node> nodes) {
    /** The use of a fragment that must be inlined first, if any. */
    public Optional<Invocation> obstacle() {
        return Inlining.obstacle(source, all(), nodes);
    }

    private List<Spot> all() {
        return Stream.concat(spots.stream(), place.stream().map(Gap::anchor)).toList();
    }

    /** The same things, once that use is inlined. */
    public Operands after(Inlining inlining) {
        return new Operands(
                inlining.change().result(),
                spots.stream().map(inlining::follow).toList(),
                place.map(inlining::follow),
                nodes.stream()
                        .map(node -> (Node) inlining.follow(Spot.of(node)).element())
                        .toList());
    }

    /** In a version of the text that has no obstacle, and that nobody keeps. */
    public Operands inlined() {
        return obstacle().map(use -> after(new Inlining(source, use)).inlined()).orElse(this);
    }

    public List<EObject> elements() {
        return spots.stream().map(Spot::element).toList();
    }

    public EObject element() {
        return spots.get(0).element();
    }

    public Gap gap() {
        return place.orElseThrow();
    }

    /** One of the nodes, as it is named there. */
    public Node node(int index) {
        return all().get(0).local(source.program(), nodes.get(index)).orElseThrow();
    }
}
