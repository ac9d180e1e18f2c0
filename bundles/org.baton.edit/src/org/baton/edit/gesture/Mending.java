package org.baton.edit.gesture;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.baton.edit.Captions;
import org.baton.edit.Elements;
import org.baton.edit.Source;
import org.baton.edit.design.Route;
import org.baton.edit.text.Facts;
import org.baton.edit.text.Heads;
import org.baton.edit.text.Rewrite;
import org.baton.model.Activity;
import org.baton.model.Choice;
import org.baton.model.Holding;
import org.baton.model.Invocation;
import org.baton.model.Keep;
import org.baton.model.NamedScenario;
import org.baton.model.Node;
import org.baton.model.Option;
import org.baton.model.Unit;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** One round of clearing up after a deletion: drops the part of a line that names what is gone, or else the line. */
final class Mending {
    private record Amendment(String lost, Consumer<Rewrite> edit) {}

    private final Source source;
    private final List<String> casualties;
    private final Set<EObject> doomed = new LinkedHashSet<>();
    private final Map<EObject, Amendment> amendments = new LinkedHashMap<>();

    Mending(Source source, List<String> casualties) {
        this.source = source;
        this.casualties = casualties;
    }

    Source mend() {
        Unit unit = source.program().root();
        // The list of problems is cut short, and a node can have thousands of steps.
        Elements.all(unit, EObject.class).stream()
                .filter(part -> part.eCrossReferences().stream().anyMatch(Mending::isGone))
                .forEach(this::judge);
        if (doomed.isEmpty() && amendments.isEmpty()) {
            source.analysis().errors().stream()
                    .filter(error -> error.location().file().equals(source.fileName()))
                    .forEach(error -> judge(source.partAt(error.location().offset())));
        }
        doomed.remove(unit);
        List<EObject> going = Elements.outermost(doomed);
        going.forEach(element -> casualties.add(describe(element)));
        Rewrite rewrite = new Rewrite(source);
        amendments.forEach((element, amendment) -> {
            if (!EcoreUtil.isAncestor(doomed, element)) {
                casualties.add(amendment.lost() + " of " + describe(element));
                amendment.edit().accept(rewrite);
            }
        });
        return Deletion.remove(rewrite, going);
    }

    private static String describe(EObject element) {
        return (element instanceof Invocation ? "Step" : Captions.kind(element)) + " “" + Captions.of(element) + "”";
    }

    /** The reader puts a stand-in, which no file holds, for a node that it cannot find. */
    private static boolean isGone(EObject node) {
        return node.eContainer() == null;
    }

    private void judge(EObject part) {
        EObject element = Elements.around(part);
        List<Node> route = Route.of(element);
        if (element instanceof Node node) {
            judge(node, part);
        } else if (element instanceof Option option && part != option) {
            amend(option, "The condition", copy -> copy.setRelevance(null));
        } else if (part instanceof Choice choice) {
            amend((NamedScenario) element, "The choice of " + choice.getName(), copy -> copy.getChoices()
                    .removeIf(it -> it.getName().equals(choice.getName())));
        } else if (element instanceof Keep keep
                && part instanceof Holding
                && !keep.getHoldings().stream().allMatch(it -> isGone(it.getNode()))) {
            amend(keep, "Part", copy -> copy.getHoldings().removeIf(it -> isGone(it.getNode())));
        } else if (part == element
                && route.stream().anyMatch(Mending::isGone)
                && !isGone(route.get(0))
                && !isGone(route.get(route.size() - 1))) {
            amend(
                    element,
                    "A relay",
                    copy -> Route.set(
                            copy, route.stream().filter(it -> !isGone(it)).toList()));
        } else {
            doomed.add(element);
        }
    }

    private void judge(Node node, EObject part) {
        if (EcoreUtil.isAncestor(node.getPresence(), part) && node.getPresence() != null) {
            amend(node, "The condition", copy -> copy.setPresence(null));
        } else {
            amend(node, "The “played by”", copy -> {
                copy.setPlayedBy(null);
                copy.setSeparation(null);
            });
        }
    }

    /** Drops from each {@code after} the numbers that an earlier version had, and no step has any more. */
    Source stopWaiting(Source before) {
        Set<String> gone = numbers(before);
        gone.removeAll(numbers(source));
        Rewrite rewrite = new Rewrite(source);
        for (Activity step : Elements.all(source.program().root(), Activity.class)) {
            List<String> kept =
                    step.getAfter().stream().filter(it -> !gone.contains(it)).toList();
            if (kept.size() < step.getAfter().size()) {
                casualties.add("The “after” of " + describe(step));
                new Facts(source, step).set(rewrite, Facts.AFTER, String.join(", ", kept));
            }
        }
        return rewrite.done("").result();
    }

    private static Set<String> numbers(Source source) {
        return Elements.all(source.program().root(), Activity.class).stream()
                .flatMap(Numbers::of)
                .collect(Collectors.toCollection(HashSet::new));
    }

    private <T extends EObject> void amend(T element, String lost, Consumer<T> change) {
        amendments.putIfAbsent(element, new Amendment(lost, rewrite -> Heads.restate(rewrite, element, change)));
    }
}
