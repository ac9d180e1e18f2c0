package org.baton.edit.gesture;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.baton.edit.Elements;
import org.baton.edit.design.Route;
import org.baton.edit.design.Spot;
import org.baton.edit.text.Code;
import org.baton.lang.BadInputException;
import org.baton.lang.Location;
import org.baton.lang.Printer;
import org.baton.lang.Program;
import org.baton.model.BatonFactory;
import org.baton.model.Branch;
import org.baton.model.ChoiceTest;
import org.baton.model.Definition;
import org.baton.model.Expression;
import org.baton.model.Fragment;
import org.baton.model.Invocation;
import org.baton.model.Literal;
import org.baton.model.Loop;
import org.baton.model.Node;
import org.baton.model.Query;
import org.baton.model.Reference;
import org.baton.model.Root;
import org.baton.model.Setup;
import org.baton.model.Step;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Puts a use's arguments in the place of a fragment's parameters, in a copy of its steps. */
final class Substitution {
    private final Program program;
    private final Invocation use;
    private final Fragment fragment;
    private final Map<Node, Node> nodes;
    private final Map<String, Node> nodesByName = new HashMap<>();
    private final Map<String, Definition> made = new LinkedHashMap<>();
    private final Pruning pruning = new Pruning();

    Substitution(Program program, Invocation use, Fragment fragment) {
        this.program = program;
        this.use = use;
        this.fragment = fragment;
        nodes = Spot.arguments(use, fragment);
        nodes.forEach((parameter, node) -> nodesByName.put(parameter.getName(), node));
    }

    /** The printer tells a value argument from a node argument by the place of its name. */
    static void keepSigns(Map<EObject, EObject> copies) {
        copies.forEach((original, copy) -> {
            if (original instanceof Definition) {
                Location.ofName(original).attachAsNameOf(copy);
            }
        });
    }

    List<Definition> definitions() {
        return List.copyOf(made.values());
    }

    void apply(Branch steps) {
        substitute(steps);
        pruning.prune(steps);
    }

    private void substitute(EObject whole) {
        List<EObject> parts = Elements.all(whole, EObject.class);
        // Inner before outer, so that what an argument brings in is left as it is.
        Collections.reverse(parts);
        for (EObject part : parts) {
            rebind(part);
            if (part instanceof Invocation inner) {
                pass(inner);
            } else if (part instanceof ChoiceTest test && isParameter(test.getSubject())) {
                test(test);
            } else if (part instanceof Reference it && it.getRoot() == Root.VARIABLE && !isLoopKey(it)) {
                valueOf(it.getName()).ifPresent(value -> replace(it, value));
            }
        }
    }

    private boolean isParameter(String name) {
        return fragment.getNodes().stream().anyMatch(it -> it.getName().equals(name));
    }

    private void rebind(EObject part) {
        List<Node> route = Route.of(part);
        if (!route.isEmpty()) {
            boolean ends = nodes.containsKey(route.get(0)) && nodes.containsKey(route.get(route.size() - 1));
            if (ends) {
                Route.set(
                        part,
                        route.stream()
                                .filter(nodes::containsKey)
                                .map(nodes::get)
                                .toList());
            } else {
                pruning.never(part);
            }
        } else if (part instanceof Setup || part instanceof Reference || part instanceof Query) {
            EStructuralFeature feature = part.eClass().getEStructuralFeature("node");
            if (nodes.containsKey(part.eGet(feature))) {
                part.eSet(feature, nodes.get(part.eGet(feature)));
            } else if (part.eIsSet(feature)) {
                pruning.never(part);
            }
        }
    }

    /** A node that is always there has its type once and for all. */
    private void test(ChoiceTest test) {
        Optional<Node> node = Optional.ofNullable(nodesByName.get(test.getSubject()));
        node.ifPresent(it -> test.setSubject(it.getName()));
        boolean fits = node.filter(it -> !Collections.disjoint(it.getTypes(), test.getValues()))
                .isPresent();
        boolean settled = node.filter(it -> it.eContainer() instanceof Fragment || fits && it.getPresence() != null)
                .isEmpty();
        if (settled) {
            EcoreUtil.replace(test, Pruning.literal(fits != test.isNegated()));
        }
    }

    /** Nodes that an inner use took for their names are given to it by those that they have now. */
    private void pass(Invocation inner) {
        for (Node parameter : program.routines().get(inner.getRoutine()).getNodes()) {
            Optional<Definition> given = inner.getArguments().stream()
                    .filter(it -> it.getName().equals(parameter.getName()))
                    .findFirst();
            String local =
                    given.map(it -> ((Reference) it.getValue()).getName()).orElse(parameter.getName());
            given.ifPresent(inner.getArguments()::remove);
            if (nodesByName.containsKey(local)) {
                String id = nodesByName.get(local).getName();
                if (!id.equals(parameter.getName())) {
                    inner.getArguments().add(definition(parameter.getName(), Code.typed(id)));
                }
            } else if (Elements.nodesAt(use).stream()
                    .anyMatch(it -> it.getName().equals(parameter.getName()))) {
                throw new BadInputException("its " + inner.getRoutine() + " would then involve the node "
                        + parameter.getName() + ", which the fragment keeps from it");
            }
        }
    }

    private static boolean isLoopKey(Reference variable) {
        for (EObject at = variable; at.eContainer() != null; at = at.eContainer()) {
            if (at instanceof Step
                    && at.eContainer() instanceof Loop loop
                    && loop.getVariable().equals(variable.getName())) {
                return true;
            }
        }
        return false;
    }

    /** What a variable stands for in the caller's terms; nothing if it means the same there. */
    private Optional<Expression> valueOf(String name) {
        Optional<Definition> parameter = named(fragment.getParameters(), name);
        Optional<Definition> argument = named(use.getArguments(), name).filter(it -> parameter.isPresent());
        Optional<Definition> written =
                parameter.or(() -> Optional.ofNullable(program.definitions().get(name)));
        if (written.isEmpty()) {
            return Optional.empty();
        }
        Definition copy = EcoreUtil.copy(argument.orElse(written.get()));
        if (argument.isEmpty()) {
            substitute(copy);
        }
        boolean same = parameter.isEmpty()
                ? EcoreUtil.equals(copy.getValue(), written.get().getValue())
                : Printer.print(copy.getValue()).equals("$" + name);
        return same ? Optional.empty() : Optional.of(copy.getValue());
    }

    private static Optional<Definition> named(List<Definition> all, String name) {
        return all.stream().filter(it -> it.getName().equals(name)).findFirst();
    }

    /** Only a reference can be followed by a field or a question mark, so anything else gets a definition for that. */
    private void replace(Reference variable, Expression value) {
        boolean bare = variable.getSegments().isEmpty() && (!variable.isOptional() || value instanceof Literal);
        if (bare) {
            EcoreUtil.replace(variable, value);
        } else if (value instanceof Reference path) {
            path.getSegments().addAll(List.copyOf(variable.getSegments()));
            path.setOptional(path.isOptional() || variable.isOptional());
            EcoreUtil.replace(variable, path);
        } else {
            variable.setName(made.computeIfAbsent(
                            variable.getName(),
                            name -> definition(
                                    Elements.freeName(
                                            fragment.getName() + "-" + name,
                                            program.definitions().keySet()),
                                    value))
                    .getName());
        }
    }

    private static Definition definition(String name, Expression value) {
        Definition definition = BatonFactory.eINSTANCE.createDefinition();
        definition.setName(name);
        definition.setValue(value);
        return definition;
    }
}
