package org.baton.edit.gesture;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.baton.edit.Elements;
import org.baton.edit.design.Spot;
import org.baton.edit.text.Code;
import org.baton.lang.Program;
import org.baton.model.Activity;
import org.baton.model.Alternative;
import org.baton.model.BatonFactory;
import org.baton.model.Branch;
import org.baton.model.Definition;
import org.baton.model.Fragment;
import org.baton.model.Invocation;
import org.baton.model.Node;
import org.baton.model.Phase;
import org.baton.model.Routine;
import org.baton.model.Step;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** A fragment's steps as one use of it plays them, in the caller's terms. As a map, it gives the copy of each part. */
final class Expansion extends EcoreUtil.Copier {
    private final Program program;
    private final Invocation use;
    private final Fragment fragment;
    private final Branch holder = BatonFactory.eINSTANCE.createBranch();
    private final Substitution substitution;

    private final Map<EObject, Expansion> nested = new LinkedHashMap<>();

    /** @param outer the ids of the nodes that can be named where the steps will stand */
    Expansion(Program program, Invocation use, Set<String> outer) {
        this.program = program;
        this.use = use;
        fragment = (Fragment) program.routines().get(use.getRoutine());
        holder.getSteps().addAll(copyAll(fragment.getSteps()));
        copyReferences();
        Substitution.keepSigns(this);
        for (Invocation inner : Elements.all(fragment, Invocation.class)) {
            if (inner.isInline() && wouldCapture(inner, outer)) {
                nested.put(inner, new Expansion(program, inner, outer));
                Pruning.splice(get(inner), nested.get(inner).holder.getSteps());
            }
        }
        List<Activity> steps = Elements.all(holder, Activity.class);
        steps.forEach(this::number);
        holder.getSteps()
                .forEach(step -> cite(
                        step,
                        first(use.getSpecification(), fragment.getSpecification()),
                        first(use.getClause(), fragment.getClause())));
        substitution = new Substitution(program, use, fragment);
        substitution.apply(holder);
        openers(holder).forEach(this::introduce);
        if (use.getCondition() != null && !holder.getSteps().isEmpty()) {
            Branch branch = BatonFactory.eINSTANCE.createBranch();
            branch.setCondition(EcoreUtil.copy(use.getCondition()));
            branch.getSteps().addAll(List.copyOf(holder.getSteps()));
            Alternative choice = BatonFactory.eINSTANCE.createAlternative();
            choice.getBranches().add(branch);
            holder.getSteps().add(choice);
        }
    }

    /** An optional node that the fragment keeps from an inner use would be taken for its name, so that is inlined too. */
    private boolean wouldCapture(Invocation inner, Set<String> outer) {
        Routine routine = program.routines().get(inner.getRoutine());
        Map<Node, Node> given = Spot.arguments(inner, routine);
        given.values().retainAll(Spot.arguments(use, fragment).keySet());
        return routine.getNodes().stream().anyMatch(it -> !given.containsKey(it) && outer.contains(it.getName()));
    }

    /** A way down from the fragment, through uses to an element, as a way down from the copy. */
    List<EObject> follow(List<EObject> path) {
        if (nested.containsKey(path.get(0)) && path.size() > 1) {
            return nested.get(path.get(0)).follow(path.subList(1, path.size()));
        }
        List<EObject> followed = new ArrayList<>(path);
        followed.set(0, getOrDefault(path.get(0), holder));
        return followed;
    }

    List<Step> steps() {
        return holder.getSteps();
    }

    /** Those that the steps need besides the file's own. */
    List<Definition> definitions() {
        return Stream.concat(
                        nested.values().stream().flatMap(it -> it.definitions().stream()),
                        substitution.definitions().stream())
                .toList();
    }

    private void number(Activity step) {
        if (step.getNumber() != null) {
            step.setNumber(number(step.getNumber()));
        }
        renumber(step.getAfter());
        if (step instanceof Invocation inner) {
            renumber(inner.getNumbers());
        }
    }

    private void renumber(List<String> labels) {
        List<String> numbers = labels.stream().map(this::number).toList();
        labels.clear();
        labels.addAll(numbers);
    }

    private String number(String label) {
        if (!label.startsWith("@")) {
            return label;
        }
        List<String> given =
                use.getNumbers().isEmpty() ? Stream.ofNullable(use.getNumber()).toList() : use.getNumbers();
        int nth = Integer.parseInt(label.substring(1));
        return given.isEmpty() ? label.substring(1) : given.get(Math.min(nth, given.size()) - 1);
    }

    /** Writes on each step what it inherited from the fragment and the use. */
    private void cite(EObject element, @Nullable String specification, @Nullable String clause) {
        if (element instanceof Activity step) {
            step.setInferred(first(step.getInferred(), use.getInferred()));
            Optional<Routine> inner = step instanceof Invocation it && it.isInline()
                    ? Optional.of(program.routines().get(it.getRoutine()))
                    : Optional.empty();
            if (inner.map(Routine::getSpecification).isEmpty()) {
                step.setSpecification(first(step.getSpecification(), specification));
            }
            if (inner.map(Routine::getClause).isEmpty()) {
                step.setClause(first(step.getClause(), clause));
            }
            return;
        }
        String innerSpecification = element instanceof Phase it && it.getSpecification() != null ? null : specification;
        String innerClause = element instanceof Phase it && it.getClause() != null ? null : clause;
        Elements.steps(element).forEach(step -> cite(step, innerSpecification, innerClause));
        Elements.branches(element).forEach(branch -> cite(branch, innerSpecification, innerClause));
    }

    /** The step that is played first, in each of the alternatives that the steps open with. */
    private static Stream<Activity> openers(EObject element) {
        if (element instanceof Activity step) {
            return Stream.of(step);
        }
        if (element instanceof Alternative choice) {
            return choice.getBranches().stream().flatMap(Expansion::openers);
        }
        return Stream.concat(Elements.steps(element).stream(), Elements.branches(element).stream())
                .map(part -> openers(part).toList())
                .filter(found -> !found.isEmpty())
                .limit(1)
                .flatMap(List::stream);
    }

    /** What the use itself says goes to the first step. */
    private void introduce(Activity step) {
        step.setNumber(first(step.getNumber(), use.getNumber()));
        step.setExplanation(Code.orNull(
                Objects.toString(use.getExplanation(), "") + " " + Objects.toString(step.getExplanation(), "")));
        step.getNotes().addAll(0, use.getNotes());
        if (step.getAfter().isEmpty()) {
            step.getAfter().addAll(use.getAfter());
        }
    }

    private static @Nullable String first(@Nullable String one, @Nullable String other) {
        return one == null ? other : one;
    }
}
