package org.baton.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.baton.lang.BadInputException;
import org.baton.model.Alternative;
import org.baton.model.Branch;
import org.baton.model.Definition;
import org.baton.model.Element;
import org.baton.model.Handler;
import org.baton.model.Loop;
import org.baton.model.Member;
import org.baton.model.Node;
import org.baton.model.Parallel;
import org.baton.model.Phase;
import org.baton.model.Routine;
import org.baton.model.Step;
import org.baton.model.Unit;
import org.eclipse.emf.ecore.EObject;

/** Ways through a model. */
public final class Elements {
    private Elements() {}

    /** The part itself if a user can select it, which is so if it has lines of its own; else what holds it. */
    public static EObject around(EObject part) {
        boolean inBrackets =
                (part instanceof Node || part instanceof Definition) && !(part.eContainer() instanceof Unit);
        boolean selectable =
                part instanceof Branch || part instanceof Element && !(part instanceof Member) && !inBrackets;
        return selectable ? part : around(part.eContainer());
    }

    /** The steps directly in a routine, a phase, a branch, a loop or a handler; none for anything else. */
    public static List<Step> steps(EObject container) {
        if (container instanceof Routine it) {
            return it.getSteps();
        } else if (container instanceof Phase it) {
            return it.getSteps();
        } else if (container instanceof Branch it) {
            return it.getSteps();
        } else if (container instanceof Loop it) {
            return it.getSteps();
        }
        return container instanceof Handler it ? it.getSteps() : List.of();
    }

    public static List<Branch> branches(EObject step) {
        if (step instanceof Alternative it) {
            return it.getBranches();
        }
        return step instanceof Parallel it ? it.getBranches() : List.of();
    }

    /** The list that holds the element, itself included. */
    public static List<EObject> siblings(EObject element) {
        return element.eContainer().eContents().stream()
                .filter(it -> it.eContainmentFeature() == element.eContainmentFeature())
                .toList();
    }

    /** The whole and its parts at any depth, as far as they are of the type, outer before inner. */
    public static <T> List<T> all(EObject whole, Class<T> type) {
        List<T> found = new ArrayList<>();
        if (type.isInstance(whole)) {
            found.add(type.cast(whole));
        }
        whole.eAllContents().forEachRemaining(part -> {
            if (type.isInstance(part)) {
                found.add(type.cast(part));
            }
        });
        return found;
    }

    /** The element itself, or else the nearest of the type that holds it. */
    public static <T> Optional<T> enclosing(EObject element, Class<T> type) {
        for (EObject at = element; at != null; at = at.eContainer()) {
            if (type.isInstance(at)) {
                return Optional.of(type.cast(at));
            }
        }
        return Optional.empty();
    }

    /** The nodes that can be named where the element stands: those of the procedure, or a fragment's parameters. */
    public static List<Node> nodesAt(EObject element) {
        Optional<Routine> routine = enclosing(element, Routine.class);
        return routine.isPresent() ? routine.get().getNodes() : List.of();
    }

    /** @throws BadInputException if there is none of this id */
    public static Node nodeAt(EObject element, String id) {
        return nodesAt(element).stream()
                .filter(node -> node.getName().equals(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException(id.isEmpty() ? "choose a node" : "unknown node '" + id + "'"));
    }

    /** Without those that lie inside another of them, in the order of the text. */
    public static List<EObject> outermost(Collection<? extends EObject> elements) {
        Set<EObject> all = new LinkedHashSet<>(elements);
        List<EObject> outer = new ArrayList<>();
        for (EObject element : all) {
            EObject at = element.eContainer();
            while (at != null && !all.contains(at)) {
                at = at.eContainer();
            }
            if (at == null) {
                outer.add(element);
            }
        }
        outer.sort(Comparator.comparingInt(it -> Span.of(it).start()));
        return outer;
    }

    /** The first of {@code base}, {@code base-2}, {@code base-3} and so on that is not taken. */
    public static String freeName(String base, Collection<String> taken) {
        String name = base;
        for (int n = 2; taken.contains(name); n++) {
            name = base + "-" + n;
        }
        return name;
    }
}
