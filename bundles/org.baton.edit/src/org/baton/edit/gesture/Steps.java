package org.baton.edit.gesture;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.baton.edit.Captions;
import org.baton.edit.Change;
import org.baton.edit.Elements;
import org.baton.edit.Source;
import org.baton.edit.Span;
import org.baton.edit.design.Gap;
import org.baton.edit.design.Route;
import org.baton.edit.design.Spot;
import org.baton.edit.text.Block;
import org.baton.edit.text.Code;
import org.baton.edit.text.Declarations;
import org.baton.edit.text.Heads;
import org.baton.edit.text.Rewrite;
import org.baton.edit.text.Statement;
import org.baton.model.Branch;
import org.baton.model.Node;
import org.baton.model.Procedure;
import org.baton.model.Routine;
import org.baton.model.TimerVerb;
import org.baton.model.Unit;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Adds, moves and reconnects steps. Every gesture throws {@link BadInputException} rather than leave an error. */
public final class Steps {
    private Steps() {}

    /** Any statements, as they are. */
    public static Rewrite insert(Rewrite rewrite, Gap gap, String statements) {
        EObject anchor = gap.element();
        if (gap.side() == Gap.Side.BEFORE) {
            Statement.of(rewrite.source(), anchor).addBefore(rewrite, statements);
        } else if (gap.side() == Gap.Side.AFTER) {
            Statement.of(rewrite.source(), anchor).addAfter(rewrite, statements);
        } else if (anchor instanceof Procedure) {
            return Declarations.add(rewrite, Declarations.Kind.STEP, statements);
        } else {
            Block.addTo(rewrite, anchor, statements);
        }
        return rewrite.focusOnLast();
    }

    /** A step that takes a number: it gets one that suits its neighbours. */
    public static Rewrite insertNumbered(Rewrite rewrite, Gap gap, String step) {
        return insert(rewrite, gap, (Numbers.forNew(gap) + " " + step).stripLeading());
    }

    /** A message that the dictionary lacks is declared in the file. */
    public static Change addMessage(Source source, Gap gap, Node from, Node to, String name) {
        Rewrite rewrite = new Rewrite(source);
        String known = Terms.message(rewrite, name);
        return insertNumbered(rewrite, gap, from.getName() + " -> " + to.getName() + " " + Code.quoted(known))
                .done("Add Message");
    }

    public static Change addAction(Source source, Gap gap, Node node, String name) {
        return insertNumbered(new Rewrite(source), gap, node.getName() + " " + Code.quoted(Terms.named(name)))
                .done("Add Action");
    }

    /** @param durationMs for declaring the timer, if it is new */
    public static Change addTimer(Source source, Gap gap, Node node, TimerVerb verb, String timer, int durationMs) {
        Rewrite rewrite = new Rewrite(source);
        String id = Terms.timer(rewrite, timer, durationMs);
        return insertNumbered(rewrite, gap, node.getName() + " " + Captions.verb(verb) + " " + id)
                .done("Add Timer");
    }

    /** @param arguments as they stand between the brackets; the routine's file is imported if need be */
    public static Change addInvocation(Source source, Gap gap, boolean inline, Routine routine, String arguments) {
        Rewrite rewrite = Terms.importing(new Rewrite(source), routine);
        String step =
                (inline ? "use " : "call ") + routine.getName() + (arguments.isEmpty() ? "" : "(" + arguments + ")");
        return insertNumbered(rewrite, gap, step).done("Add Call");
    }

    /** A step that takes no number, such as {@code stop}, or an empty phase. */
    public static Change add(Source source, Gap gap, String label, String statement) {
        return insert(new Rewrite(source), gap, statement).done(label);
    }

    /** Steps, nodes, IEs or effects go with their comments, and keep their layout. */
    public static Change move(Source source, List<? extends EObject> elements, Gap to) {
        List<EObject> moved = Elements.outermost(elements);
        Rewrite first = new Rewrite(source);
        if (EcoreUtil.isAncestor(moved, to.element()) || moved.size() == 1 && isAt(moved.get(0), to)) {
            return first.focusOn(moved.get(0)).unchecked("Move");
        }
        insert(first, to, excerpt(source, moved));
        Change doubled = first.unchecked("Move");
        Rewrite second = new Rewrite(doubled.result());
        for (EObject element : moved) {
            int start = first.follow(Span.of(element).start());
            Span span = new Span(start, start + Span.of(element).length());
            new Statement(doubled.result(), span).withComments().remove(second);
        }
        return new Change("Move", second.done("").result(), second.follow(doubled.focus()));
    }

    private static boolean isAt(EObject element, Gap gap) {
        List<EObject> siblings = Elements.siblings(element);
        int anchor = siblings.indexOf(gap.element());
        int index = siblings.indexOf(element);
        return anchor >= 0
                && gap.side() != Gap.Side.INSIDE
                && index == anchor + (gap.side() == Gap.Side.AFTER ? 1 : -1);
    }

    /** The place one further up or down among its siblings, if there is one. */
    public static Optional<Gap> nextTo(Spot spot, boolean down) {
        if (spot.element() instanceof Unit || spot.element() instanceof Branch) {
            return Optional.empty();
        }
        List<EObject> siblings = Elements.siblings(spot.element());
        int index = siblings.indexOf(spot.element()) + (down ? 1 : -1);
        return index < 0 || index == siblings.size()
                ? Optional.empty()
                : Optional.of(new Gap(spot.at(siblings.get(index)), down ? Gap.Side.AFTER : Gap.Side.BEFORE));
    }

    static String excerpt(Source source, List<EObject> elements) {
        return elements.stream()
                .map(it -> new Statement(source, Span.of(it)).withComments().excerpt())
                .collect(Collectors.joining("\n"));
    }

    /** @param end which of the step's nodes, counted from its first */
    public static Change reconnect(Source source, EObject step, int end, Node node) {
        List<Node> nodes = Route.of(step);
        nodes.set(end, node);
        return reroute(source, step, nodes);
    }

    public static Change reroute(Source source, EObject step, List<Node> nodes) {
        return Heads.restate(new Rewrite(source).focusOn(step), step, copy -> Route.set(copy, nodes))
                .done("Reconnect");
    }
}
