package org.baton.edit.gesture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.baton.edit.Change;
import org.baton.edit.Elements;
import org.baton.edit.Source;
import org.baton.edit.design.Gap;
import org.baton.edit.design.Spot;
import org.baton.edit.text.Declarations;
import org.baton.edit.text.Rewrite;
import org.baton.edit.text.Statement;
import org.baton.lang.BadInputException;
import org.baton.lang.Printer;
import org.baton.lang.Program;
import org.baton.model.Branch;
import org.baton.model.Effect;
import org.baton.model.Handler;
import org.baton.model.InformationElement;
import org.baton.model.Invocation;
import org.baton.model.Node;
import org.baton.model.Step;
import org.baton.model.Unit;
import org.eclipse.emf.ecore.EObject;

/** Replaces one use of a fragment by a copy of its steps, which plays the same and can then be changed. */
public final class Inlining {
    private final Invocation use;
    private final Expansion expansion;
    private final Change change;
    private final Map<EObject, EObject> successors = new HashMap<>();

    /** @throws BadInputException if the fragment says something that the caller has no words for */
    public Inlining(Source source, Invocation use) {
        this.use = use;
        expansion = new Expansion(
                source.program(),
                use,
                Elements.nodesAt(use).stream().map(Node::getName).collect(Collectors.toSet()));
        Rewrite rewrite = new Rewrite(source);
        if (!expansion.definitions().isEmpty()) {
            Declarations.add(rewrite, Declarations.Kind.DEFINITION, print(expansion.definitions()));
        }
        Statement old = Statement.of(source, use);
        String comments = source.words().commentsIn(old.span()).stream()
                .map(comment -> comment.text() + "\n")
                .collect(Collectors.joining());
        String text = (comments + print(expansion.steps())).strip();
        if (text.isEmpty()) {
            old.remove(rewrite);
        } else {
            old.replace(rewrite, text);
            rewrite.focusOnLast();
        }
        change = rewrite.done("Inline " + use.getRoutine());
        match(source.program(), change.result().program());
    }

    /**
     * The use that must be inlined before these can be changed together, if there is one. That is so where one of
     * them is written in another file, where they lie in different uses, and where a node has no name in the fragment.
     */
    public static Optional<Invocation> obstacle(Source source, List<Spot> spots, List<Node> nodes) {
        Program program = source.program();
        for (Spot spot : spots) {
            for (Invocation use : spot.uses()) {
                if (!source.owns(program.routines().get(use.getRoutine()))) {
                    return Optional.of(use);
                }
            }
        }
        return spots.stream()
                .max(Comparator.comparingInt(spot -> spot.uses().size()))
                .filter(deepest -> !deepest.uses().isEmpty())
                .filter(deepest -> spots.stream().anyMatch(it -> !it.uses().equals(deepest.uses()))
                        || nodes.stream()
                                .anyMatch(node -> deepest.local(program, node).isEmpty()))
                .map(deepest -> deepest.uses().get(deepest.uses().size() - 1));
    }

    private static String print(List<? extends EObject> elements) {
        return elements.stream().map(Printer::print).collect(Collectors.joining("\n"));
    }

    /** The new text has the old one's steps in the same order, with the copies in place of the use. */
    private void match(Program before, Program after) {
        List<EObject> expected = new ArrayList<>();
        for (EObject element : skeleton(before.units())) {
            expected.addAll(element == use ? skeleton(expansion.steps()) : List.of(element));
        }
        List<EObject> found = skeleton(after.units());
        for (int i = 0; i < found.size(); i++) {
            successors.put(expected.get(i), found.get(i));
        }
    }

    private static List<EObject> skeleton(List<? extends EObject> roots) {
        List<EObject> all = new ArrayList<>();
        roots.forEach(root -> all.addAll(Elements.all(root, EObject.class)));
        all.removeIf(it -> !(it instanceof Step
                || it instanceof Branch
                || it instanceof Node
                || it instanceof Handler
                || it instanceof Unit
                || it instanceof InformationElement
                || it instanceof Effect));
        return all;
    }

    public Change change() {
        return change;
    }

    /** The same thing in the new text. A use that was inlined is followed to its first step. */
    public Spot follow(Spot spot) {
        List<EObject> path = new ArrayList<>(spot.uses());
        path.add(spot.element());
        int at = path.indexOf(use);
        if (at >= 0) {
            List<EObject> below = at + 1 < path.size()
                    ? expansion.follow(path.subList(at + 1, path.size()))
                    : List.of(expansion.steps().stream().findFirst().orElse(use));
            path.subList(at, path.size()).clear();
            path.addAll(below);
        }
        List<EObject> followed =
                new ArrayList<>(path.stream().map(this::successor).toList());
        EObject element = followed.remove(followed.size() - 1);
        return new Spot(followed.stream().map(Invocation.class::cast).toList(), element);
    }

    /** Below a use is below the last of its steps. */
    public Gap follow(Gap gap) {
        List<Step> steps = expansion.steps();
        Spot anchor = follow(gap.anchor());
        boolean below = gap.element() == use && gap.side() == Gap.Side.AFTER;
        return new Gap(below ? anchor.at(successor(steps.get(steps.size() - 1))) : anchor, gap.side());
    }

    private EObject successor(EObject element) {
        return Optional.ofNullable(successors.get(element))
                .orElseThrow(() -> new BadInputException("that never happens in this procedure, and was left out"));
    }
}
